// Binary data, to and from hexadecimal text.

type View = new (buffer: ArrayBuffer) => ArrayBufferView;

const VIEWS =
  /^(?:DataView|Uint8ClampedArray|(?:Int|Uint)(?:8|16|32)Array|Float(?:16|32|64)Array|Big(?:Int|Uint)64Array)$/;

/** Text is built in pieces of this many bytes. A string for each byte would take thirty times the memory. */
const CHUNK = 4096;
const DIGITS = '0123456789abcdef';

export function toHex({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const pieces = [];
  for (let start = 0; start < bytes.length; start += CHUNK) {
    const codes = [];
    for (const byte of bytes.subarray(start, start + CHUNK)) {
      codes.push(DIGITS.charCodeAt(byte >> 4), DIGITS.charCodeAt(byte & 15));
    }
    pieces.push(String.fromCharCode(...codes));
  }
  return pieces.join('');
}

/** The value of a `Bytes` node. It is a `Uint8Array` if the class is unknown here, or does not fit the length. */
export function fromHex(text: string, type = ''): ArrayBufferView {
  const bytes = new Uint8Array(text.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = parseInt(text.slice(at * 2, at * 2 + 2), 16);
  try {
    return VIEWS.test(type) ? new (Reflect.get(globalThis, type) as View)(bytes.buffer) : bytes;
  } catch {
    return bytes;
  }
}
