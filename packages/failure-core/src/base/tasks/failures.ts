import { Fail, type FailOptions } from '../failures/fail.ts';
import type { Signal } from './signal-types.ts';

/** The error of `timeout` when its task has not finished in time. `data` is that time, in milliseconds. */
export class TimedOut extends Fail<'TimedOut', number> {
  constructor(ms: number, options?: FailOptions) {
    super('TimedOut', `timed out after ${ms} ms`, ms, options);
  }
}

/**
 * The error of work whose `signal` was aborted. Its cause is the signal's reason. From `retry`, it also holds the last
 * try's error, which `findCause`, `report` and `toLog` show.
 */
export class Cancelled extends Fail<'Cancelled', undefined> {
  constructor(options?: FailOptions) {
    super('Cancelled', 'the work was cancelled', undefined, options);
  }
}

/** `Cancelled` if the option `signal`, of the type `S`, may be a signal. */
export type CancelledBy<S> = [S] extends [undefined] ? never : Cancelled;

export const cancelledBy = ({ reason }: Signal): Cancelled => new Cancelled({ cause: reason });
