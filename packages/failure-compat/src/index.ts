export { DeserializeError } from './deserialize-error.ts';
export { deserialize, deserializeResult } from './deserialize.ts';
export { fromError } from './from-error.ts';
export { serialize, type SerializeOptions, serializeResult } from './serialize.ts';
export { toError } from './to-error.ts';
export type { Serialized } from './wire.ts';
export { InvalidInput, type Issue, validate, validateAsync } from './validate.ts';
