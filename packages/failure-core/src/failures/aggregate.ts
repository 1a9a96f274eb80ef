import { Fail, type FailOptions } from './fail.ts';

/** Several failures reported together, as `gather` gives them. `report` shows them as a tree. */
export class AggregateFail<E = unknown> extends Fail<'AggregateFail', undefined> {
  /** The failures, in the order in which they were given. */
  declare errors: E[];

  constructor(errors: readonly E[], options?: FailOptions) {
    super('AggregateFail', `${errors.length} failure${errors.length === 1 ? '' : 's'}`, undefined, options);
    this.errors = [...errors];
  }
}
