// The one redactor. It removes the credentials of URLs in what a native error said, wherever that text was copied
// to. It changes no other text, so a URL that the author of a failure wrote stays as it is.
import { isNative } from '../base/values/guards.ts';
import { readText } from '../base/values/properties.ts';
import { dataIn, linksUnder } from '../base/chains/parts.ts';
import { walk } from '../base/chains/walk.ts';
import { formsOf, replacerFor } from '../base/clients/search.ts';
import { isFromClient, withoutCredentials } from './credentials.ts';

/** Redacts the texts of one output. It walks the errors of that output only once a text has a URL in it. */
export class Redactor {
  /** The errors that have yet to be walked. */
  private readonly roots: unknown[];
  private met: Set<unknown> | undefined;
  /** Each text of a native error that holds a credential, with its redacted form. */
  private secrets: Map<string, string> | undefined;
  private replace: ((text: string) => string) | undefined;

  constructor(root: unknown) {
    this.roots = [root];
  }

  /** Takes in a further error, which a `toJSON` has come up with and a walk may not reach. */
  add(root: unknown): void {
    this.roots.push(root);
  }

  private learnFrom(value: unknown): void {
    if (!isNative(value)) return;
    for (const form of formsOf(readText(value, 'message') ?? '')) {
      const safe = withoutCredentials(form, isFromClient(value));
      if (safe === form || this.secrets?.get(form) === safe) continue;
      (this.secrets ??= new Map()).set(form, safe);
      this.replace = undefined;
    }
  }

  readonly redact = (text: string): string => {
    if (!text.includes('://')) return text;
    const learn = (value: unknown) => {
      this.learnFrom(value);
      return [...linksUnder(value), ...dataIn(value)];
    };
    for (const root of this.roots.splice(0)) this.met = walk(root, learn, this.met);
    if (!this.secrets) return text;
    this.replace ??= replacerFor(this.secrets);
    // The second pass finds the message of a client's error inside that of another native error.
    return this.replace(this.replace(text));
  };
}
