/** The globals that tell runtimes apart. Any of them may be missing. */
interface Host {
  Bun?: unknown;
  Deno?: {
    noColor: boolean;
    env: { get(name: string): string | undefined };
    permissions: { querySync(query: object): { state: string } };
  };
  process?: { env?: Record<string, string | undefined> };
}

export const host = globalThis as Host;

/** Whether an action can be tried without making Deno prompt. Other runtimes never prompt. */
export function isPermitted(
  query: { name: 'env'; variable?: string } | { name: 'read'; path: string },
): boolean {
  return !host.Deno || host.Deno.permissions.querySync(query).state === 'granted';
}

/** An environment variable, or `undefined` where there is no environment or it is denied. */
export function readEnv(variable: string): string | undefined {
  try {
    if (!isPermitted({ name: 'env', variable })) return undefined;
    return host.Deno ? host.Deno.env.get(variable) : host.process?.env?.[variable];
  } catch {
    return undefined;
  }
}
