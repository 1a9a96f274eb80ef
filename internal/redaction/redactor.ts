// The one redactor. It removes the credentials of URLs in what a native error said, wherever that text was copied
// to. It changes no other text, so a URL that the author of a failure wrote stays as it is.
import { isNative } from '../reading/guards.ts';
import { readText } from '../reading/properties.ts';
import { contentsOf } from '../walking/parts.ts';
import { walk } from '../walking/walk.ts';
import { formsOf, replacerFor } from './search.ts';
import { isFromClient, withoutCredentials } from './urls.ts';

/** Each text of a native error under `root` that holds a credential, with its redacted form. */
const secretsUnder = (root: unknown): Map<string, string> => {
  const secrets = new Map<string, string>();
  for (const error of walk(root, contentsOf)) {
    if (!isNative(error)) continue;
    for (const form of formsOf(readText(error, 'message') ?? '')) {
      const safe = withoutCredentials(form, isFromClient(error));
      if (safe !== form) secrets.set(form, safe);
    }
  }
  return secrets;
};

/** The redactor for every text in one output of `root`. It walks the error only once a text has a URL in it. */
export const redactorFor = (root: unknown): ((text: string) => string) => {
  let replace: ((text: string) => string) | undefined;
  return (text) => {
    if (!text.includes('://')) return text;
    replace ??= replacerFor(secretsUnder(root));
    // The second pass finds the message of a client's error inside that of another native error.
    return replace(replace(text));
  };
};
