// Reads the body of an error response, which is untrusted: it may be huge, stall or be cut off.
import { attempt, attemptAsync, timeout } from 'failure-core/mini';
import { read } from 'failure-internal';
import type { Reply } from './reply-types.ts';

const MAX_BYTES = 1_000_000;
const MAX_WAIT_MS = 5000;

type Reader = ReadableStreamDefaultReader<Uint8Array>;

/** The text of a stream, or `''` if it is too long. */
async function textOf(reader: Reader): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.byteLength;
    if (bytes > MAX_BYTES) return '';
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The parsed JSON of a response, or else its text, or `undefined` if there is none to be had. It closes the body. */
export async function readBody(response: Reply): Promise<unknown> {
  const reader = attempt(() => (read(response, 'body') as ReadableStream).getReader() as Reader).unwrapOr(
    undefined,
  );
  // React Native's responses have no stream.
  const reading = () => attemptAsync(() => (reader ? textOf(reader) : response.text()));
  const text = (await timeout(MAX_WAIT_MS, reading)).unwrapOr('');
  // This is not awaited, because a stream that has been split waits for its other half to be cancelled too.
  reader?.cancel().catch(() => {});
  return text && text.length <= MAX_BYTES
    ? attempt((): unknown => JSON.parse(text)).unwrapOr(text)
    : undefined;
}
