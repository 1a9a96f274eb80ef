import { read, readText } from 'failure-internal';
import { linksBy } from './chain.mini.ts';

/** The error that another matches as: the first that is neither a `Failure` nor mere context. */
export const subjectOf = (error: unknown): unknown =>
  linksBy(error, (link) => {
    if (read(link, 'kind') !== 'Context') return undefined;
    const value = read(link, 'data');
    return readText(value, 'kind') && readText(value, 'message') !== undefined ? value : read(link, 'cause');
  }).pop();
