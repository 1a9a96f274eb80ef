export interface Env {
  readonly KV: { get(key: string): Promise<string | null> };
}
