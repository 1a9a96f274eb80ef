import { read } from 'failure-internal';

/**
 * pino-http calls a serializer with a flattened copy of the error, which has no cause and no class, and keeps the error
 * itself in `raw`. This returns that error, or any other value unchanged. Errors such as Stripe's have a `raw` field
 * too, so the copy is recognized by the symbol under which pino-std-serializers stores it.
 */
export const rawError = (value: unknown): unknown => {
  try {
    const raw = read(value, 'raw');
    const isCopy =
      raw && Object.getOwnPropertySymbols(value).some((key) => key.description === 'pino-raw-err-ref');
    // A serializer that was wrapped twice gets a copy of a copy.
    return isCopy ? rawError(raw) : value;
  } catch {
    return value; // A proxy whose keys cannot be listed.
  }
};
