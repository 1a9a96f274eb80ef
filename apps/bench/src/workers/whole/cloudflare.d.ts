// All that these Workers use of the runtime's own module. Its full types do not mix with those of Node.
declare module 'cloudflare:workers' {
  export class DurableObject {
    protected ctx: {
      storage: { kv: { get<T>(key: string): T | undefined; put(key: string, value: unknown): void } };
    };
  }
}
