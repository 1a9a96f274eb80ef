/**
 * Whether a value that may be a function or a promise is to be called. On Cloudflare Workers, the promise of an RPC
 * call can be called, and an RPC method has a `then`, so only the object's tag tells the two apart.
 */
export const isCallable = (value: unknown): value is () => unknown =>
  typeof value === 'function' && !{}.toString.call(value).includes('Promise');
