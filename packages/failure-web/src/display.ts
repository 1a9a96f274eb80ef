import { Context } from 'failure-core';
import { readText } from 'failure-readers';

/** The text of any value. The core is asked for one that has no message, so that a Worker holds one printer. */
export const display = (value: unknown): string => readText(value, 'message') ?? new Context(value).message;
