// Removes credentials from the URLs in a native error's message, and from every copy of that message. It changes no
// other text, so a URL that the author of a failure wrote is kept.
import { isNative } from '../base/values/guards.ts';
import { readText } from '../base/values/properties.ts';
import { dataIn, linksUnder } from '../base/chains/parts.ts';
import { walk } from '../base/chains/walk.ts';
import { formsOf, replacerFor } from '../base/clients/search.ts';
import { isFromClient, withoutCredentials } from './credentials.ts';

/** Redacts the strings of one output. It does not walk the output's errors until a string contains a URL. */
export class Redactor {
  /** The errors that have yet to be walked. */
  readonly #roots: unknown[];
  #met: Set<unknown> | undefined;
  /** Each line of a native error's message that contains a credential, with its redacted form. */
  #secrets: Map<string, string> | undefined;
  #replace: ((text: string) => string) | undefined;

  constructor(root: unknown) {
    this.#roots = [root];
  }

  /** Adds an error that the walk may not reach, such as one that a `toJSON` method returned. */
  add(root: unknown): void {
    this.#roots.push(root);
  }

  #learnFrom(value: unknown): void {
    if (!isNative(value)) return;
    for (const form of formsOf(readText(value, 'message') ?? '')) {
      const safe = withoutCredentials(form, isFromClient(value));
      if (safe === form || this.#secrets?.get(form) === safe) continue;
      (this.#secrets ??= new Map()).set(form, safe);
      this.#replace = undefined;
    }
  }

  readonly redact = (text: string): string => {
    if (!text.includes('://')) return text;
    const learn = (value: unknown) => {
      this.#learnFrom(value);
      return [...linksUnder(value), ...dataIn(value)];
    };
    for (const root of this.#roots.splice(0)) this.#met = walk(root, learn, this.#met);
    if (!this.#secrets) return text;
    this.#replace ??= replacerFor(this.#secrets);
    // The second pass finds the message of a client's error inside that of another native error.
    return this.#replace(this.#replace(text));
  };
}
