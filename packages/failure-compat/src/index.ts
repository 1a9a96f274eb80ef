export { DeserializeError } from './wire/reading/deserialize-error.ts';
export { deserialize, deserializeResult } from './wire/reading/deserialize.ts';
export { fromResult } from './foreign/from-result.ts';
export { fromError } from './native/from-error.ts';
export { serialize, type SerializeOptions, serializeResult } from './wire/writing/serialize.ts';
export { raise } from './native/raise.ts';
export { toError } from './native/to-error.ts';
export type { Serialized } from './wire/format.ts';
export {
  InvalidInput,
  type Issue,
  type LogRecord,
  type PlainError,
  type PlainResult,
  type RevivedError,
  type SentError,
  validate,
} from './mini.ts';
export { validateAsync } from './schemas/validate-async.ts';
export { fromPlain } from './plain/from-plain.ts';
export { toPlain } from './plain/to-plain.ts';
export { toLog } from './logs/to-log.ts';
