import { display, escapeControls } from 'failure-internal';
import { chain } from '../chains/chain.ts';

/** The message of every link on one line, without the members of an aggregate. */
export const formatChain = (error: unknown): string => escapeControls(chain(error).map(display).join(': '));
