// A library that leaves every type to inference, and must still be able to emit declarations.
import {
  allAsync,
  attempt,
  attemptAsync,
  attemptFn,
  defineEnum,
  defineFail,
  err,
  fallible,
  gather,
  genFn,
  type InContext,
  ok,
  type Result,
  type Variants,
} from 'failure-core';

export class NotFound extends defineFail('NotFound', (data: { id: number }) => `no user ${data.id}`) {}
export class Io extends defineFail('Io', (path: string, cause: Error) => `${path}: ${cause.message}`) {}
export const Closed = defineFail('Closed', 'closed');
export const Port = defineEnum('Port', { Missing: 'no port', Range: (port: number) => `${port} is too big` });
export type Port = Variants<typeof Port>;

export const parsePort = (port: number): Result<number, Port> =>
  port < 65536 ? ok(port) : err(new Port.Range(port));
export const parseAll = (ports: number[]) => gather(ports.map(parsePort));

export const load = genFn(function* (id: number) {
  yield* attempt(() => id).wrapErr(Io, 'users.json');
  if (id < 0) return err(new NotFound({ id }));
  return yield* parsePort(id).context('bad port');
});

export const loadLater = fallible(async function* (id: number) {
  return yield* load(yield* attemptAsync(Promise.resolve(id)));
});

export const twice = genFn(function* <T, E>(result: Result<T, E>) {
  return [yield* result, yield* result];
});

export const declared = (id: number): Result<number, InContext<NotFound | Io | Port>> =>
  load(id).context('loading');
export const recovered = genFn(function* (id: number) {
  return yield* declared(id)
    .context('again')
    .catchKind(Port.Range, ({ data }) => ok(data));
});
export const parseJson = attemptFn((text: string): unknown => JSON.parse(text));
export const loadAll = (ids: number[]) =>
  allAsync(
    ids.map((id) => () => loadLater(id)),
    { concurrency: 2 },
  );
