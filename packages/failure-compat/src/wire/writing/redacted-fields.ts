// The fields that are redacted in an object that another library made. The user's own data is never checked.
import { read } from 'failure-internal';

interface Rule {
  /** The field's name, in lower case and without `_` and `-`. */
  readonly name: RegExp;
  /** Whether the field is of this kind, where its name does not settle it. */
  readonly when?: (holder: object, value: unknown) => boolean;
}

const hasAny = (value: unknown, ...keys: string[]) => keys.some((key) => read(value, key) !== undefined);
const isObject = (value: unknown) => typeof value === 'object';

const RULES: Record<string, Rule> = {
  credentials: {
    name: /^(?:(?:proxy)?auth(?:orization)?|pass|pwd)$|(?:credentials?|pass(?:word|wd|phrase)|secret|.token|(?:api|access|private|secret)key)$/,
  },
  // A parser's error names the token at which it stopped, and where that was.
  token: { name: /^token$/, when: (holder) => !hasAny(holder, 'line', 'pos', 'position', 'offset', 'loc') },
  cookies: { name: /cookies?$|^cookiejar$/ },
  headers: { name: /headers$|^(?:raw)?trailers$/ },
  // A CSV parser's `header` is a line of text. Node's is the head of a request.
  header: {
    name: /^header$/,
    when: (_, value) => isObject(value) || (typeof value === 'string' && value.includes('\r\n')),
  },
  request: { name: /^req(?:uest)?$/, when: (_, value) => isObject(value) },
  settings: {
    name: /(?:config|options|opts|init|settings)$/,
    when: (_, value) => hasAny(value, 'headers', 'method', 'auth', 'body', 'url', 'uri'),
  },
  body: { name: /^request(?:body|data)/ },
  sent: {
    name: /^(?:body|data|json|form|payload|params|searchparams|search|query|qs)$/,
    when: (holder) => hasAny(holder, 'method'),
  },
  commandArguments: { name: /^args$/ },
  queryArguments: {
    name: /^(?:parameters|params|bindings|bind|values|replacements)$/,
    when: (holder) => hasAny(holder, 'sql', 'query', 'text'),
  },
  // A driver that keeps no arguments beside a statement has formatted them into it.
  statement: {
    name: /^sql$/,
    when: (holder) => !hasAny(holder, 'parameters', 'params', 'bindings', 'bind', 'values'),
  },
};

const nameOf = (key: string) => key.toLowerCase().replace(/[_-]/g, '');

/** Whether a field is a credential, a cookie, a header, a part of a request or an argument of a command. */
export function isRedacted(holder: object, key: string, value: unknown): boolean {
  if (value === undefined || value === null) return false;
  const field = nameOf(key);
  return Object.values(RULES).some(({ name, when }) => name.test(field) && (when?.(holder, value) ?? true));
}

/** Whether a field holds the URL of a request, of which any part of the query may be a secret. */
export const isUrlField = (holder: object, key: string): boolean =>
  /(?:url|uri|href)$/.test(nameOf(key)) || (key === 'path' && hasAny(holder, 'method'));

export const STATUS_FIELDS = ['status', 'statusCode', 'statusText', 'statusMessage'];
/** Where clients keep the body that they received. */
export const BODY_FIELDS = ['data', 'body', 'text'];
