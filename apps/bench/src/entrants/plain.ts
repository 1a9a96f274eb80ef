import { type Cases, lastCause, messageOf, twenty } from '../workloads.ts';

type Bare<T, E> = { ok: true; value: T } | { ok: false; error: E };

const plainStep = (n: number) => (n < 0 ? 'negative' : n + 1);
const good = (value: number) => ({ ok: true as const, value });
const bad = (error: string) => ({ ok: false as const, error });
const step = (n: number): Bare<number, string> => (n < 0 ? bad('negative') : good(n + 1));
const stepLater = async (n: number) => step(n);
const read = (result: Bare<number, string>) => (result.ok ? result.value : result.error);

const explain = <E>(result: Bare<number, E>, message: string): Bare<number, object> =>
  result.ok ? result : { ok: false, error: { message, cause: result.error } };
const rootOf = (result: Bare<number, object>) => {
  const explained = explain(explain(result, 'could not load the profile'), 'could not render the page');
  return explained.ok ? explained.value : lastCause(explained.error);
};
const kinds = twenty((index) => (id: number) => ({
  kind: `Problem${index}`,
  message: `problem ${index} with ${id}`,
  id,
}));

export const cases: Cases = {
  return: {
    'plain values': {
      run(n: number) {
        const first = plainStep(n);
        if (typeof first === 'string') return first;
        const second = plainStep(first);
        return typeof second === 'string' ? second : plainStep(second);
      },
    },
    'bare objects': {
      run(n: number) {
        const first = step(n);
        if (!first.ok) return first;
        const second = step(first.value);
        return second.ok ? step(second.value) : second;
      },
      read,
    },
  },
  async: {
    'plain await': {
      async run(n: number) {
        const first = await stepLater(n);
        if (!first.ok) return first;
        const second = await stepLater(first.value);
        return second.ok ? await stepLater(second.value) : second;
      },
      read,
    },
  },
  error: {
    'bare objects': {
      run: (id: number) => rootOf({ ok: false, error: { kind: 'NotFound', message: `no user ${id}`, id } }),
      read: messageOf,
    },
  },
  classes: {
    'bare objects': { run: (id: number) => rootOf({ ok: false, error: kinds(id)(id) }), read: messageOf },
  },
};
