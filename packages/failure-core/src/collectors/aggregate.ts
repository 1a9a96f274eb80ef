import { Fail, type FailOptions } from '../base/failures/fail.ts';
import { countOf } from '../base/text/link-text.ts';

/** Several errors reported together, as `gather` returns them. `report` shows them as a tree. */
export class AggregateFail<E = unknown> extends Fail<'AggregateFail', undefined> {
  /** The errors, in the order in which they were passed in. */
  declare errors: E[];

  constructor(errors: readonly E[], options?: FailOptions) {
    super('AggregateFail', countOf(errors), undefined, options);
    this.errors = [...errors];
  }
}
