/**
 * Whether a value is a function to call, and not a promise to await. On Cloudflare Workers, the promise of an RPC call
 * is callable, and an RPC method has a `then`, so only the object's tag tells them apart.
 */
export const isCallable = (value: unknown): value is () => unknown =>
  typeof value === 'function' && !{}.toString.call(value).includes('Promise');
