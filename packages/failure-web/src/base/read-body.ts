// Reads the body of an error response, which is untrusted: it may be huge, stall or be cut off.
import { attempt, attemptAsync, timeout } from 'failure-core/mini';
import { isPlain, read } from 'failure-internal';

const MAX_BYTES = 1_000_000;
const MAX_WAIT_MS = 5000;

type Chunk = { done: true } | { done?: false; value: Uint8Array };

/** The two things that are needed of a stream. */
interface Source {
  next(): Promise<Chunk>;
  close(): void;
}

type NodeStream = AsyncIterable<Uint8Array> & { destroy(): void };

/** Starts to read a web stream, or a Node stream such as node-fetch has. It throws for anything else. */
function open(stream: ReadableStream<Uint8Array> | NodeStream): Source {
  if ('getReader' in stream) {
    const reader = stream.getReader();
    // This is not awaited, because a stream that has been split waits for its other half to be cancelled too.
    return { next: () => reader.read(), close: () => void reader.cancel().catch(() => {}) };
  }
  const chunks = stream[Symbol.asyncIterator]();
  return { next: () => chunks.next(), close: () => stream.destroy() };
}

/** The text of a stream, or `''` if it is too long. */
async function textOf(source: Source): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await source.next(); !chunk.done; chunk = await source.next()) {
    bytes += chunk.value.byteLength;
    if (bytes > MAX_BYTES) return '';
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

async function readAndClose(response: unknown, body: unknown): Promise<string> {
  const source = attempt(() => open(body as NodeStream)).unwrapOr(undefined);
  // React Native's responses have no stream.
  const reading = () => attemptAsync(() => (source ? textOf(source) : (response as Response).text()));
  const text = (await timeout(MAX_WAIT_MS, reading)).unwrapOr('');
  source?.close();
  return text;
}

/**
 * The parsed JSON of a response, or else its text, or `undefined` if it has none that can be read. It closes the body.
 * A client that has read the body itself keeps it as `data`, on its rejection or on the response.
 */
export async function readBody(response: unknown, rejection?: unknown): Promise<unknown> {
  // node-fetch has a `data` getter that only prints a warning.
  const body =
    read(rejection, 'data') ?? read(response, Object.hasOwn(response as object, 'data') ? 'data' : 'body');
  if (isPlain(body) || Array.isArray(body)) return body;
  const text = typeof body === 'string' ? body : await readAndClose(response, body);
  return text && text.length <= MAX_BYTES
    ? attempt((): unknown => JSON.parse(text)).unwrapOr(text)
    : undefined;
}
