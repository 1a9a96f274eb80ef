import { Fail, type FailOptions } from 'failure-core/mini';
import { hide, lineOfIssue } from 'failure-internal';
import { type Issue, plainIssue } from './issues.ts';

function issuesToJson(this: Issue[]): unknown {
  return this.map(plainIssue);
}

/**
 * Input that a schema rejected. `data` holds the library's own issues, and `report` shows each with its path. Every
 * output writes them as plain JSON, without the fields that hold the input.
 */
export class InvalidInput extends Fail<'InvalidInput', readonly Issue[]> {
  constructor(issues: readonly Issue[], options?: FailOptions) {
    // The copy is a plain array, whatever subclass the library uses. Outputs go by its `toJSON`, wherever it is put.
    super('InvalidInput', 'the input is invalid', hide([...issues], 'toJSON', issuesToJson), options);
    Object.defineProperty(this, 'errors', {
      value: this.errors,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }

  /** Each issue as a line of text, which makes this an aggregate to every reader. */
  // It is a getter for an instance that has come across a boundary, for which no constructor has run.
  get errors(): readonly string[] {
    return Array.isArray(this.data) ? this.data.map(lineOfIssue) : [];
  }
}
