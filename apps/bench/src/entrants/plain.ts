import { type Cases, lastCause, messageOf, threeLinks, twenty } from '../workloads.ts';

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

/** The floor for failures: classes that set the same fields, and do nothing else. */
const classes = twenty((index) => {
  const kind = `Problem${index}`;
  return class {
    declare name: string;
    declare kind: string;
    declare message: string;
    declare data: unknown;

    constructor(data: { id: number }) {
      this.name = kind;
      this.kind = kind;
      this.message = `problem ${index} with ${data.id}`;
      this.data = data;
    }
  };
});

class Explained {
  declare name: string;
  declare kind: string;
  declare message: string;
  declare data: unknown;
  declare cause: unknown;

  constructor(message: string, cause: { name: string }) {
    this.name = cause.name;
    this.kind = 'Context';
    this.message = message;
    this.data = message;
    this.cause = cause;
  }
}

const explainByClass = (result: Bare<number, { name: string }>, message: string): Bare<number, Explained> =>
  result.ok ? result : { ok: false, error: new Explained(message, result.error) };

async function call(n: number) {
  const result = await stepLater(n);
  return result.ok ? good(result.value) : result;
}

/** Only the last result is stored, so an engine need not allocate the other two. */
const earlyReturns = {
  run(n: number) {
    const first = step(n);
    if (!first.ok) return first;
    const second = step(first.value);
    return second.ok ? step(second.value) : second;
  },
  read,
};

const plainLinks = Array.from({ length: 1000 }, (_, id) => threeLinks(id));

export const cases: Cases = {
  service: {
    'plain await': {
      async run(n: number) {
        const first = await call(n);
        if (!first.ok) return explain(first, 'first call');
        const second = await call(first.value);
        if (!second.ok) return explain(second, 'second call');
        return explain(await call(second.value), 'third call');
      },
      read: (result: Bare<number, object>) => (result.ok ? result.value : lastCause(result.error)),
    },
  },
  json: { 'plain objects': { run: (id: number) => JSON.stringify(plainLinks[id]) } },
  return: {
    'plain values': {
      run(n: number) {
        const first = plainStep(n);
        if (typeof first === 'string') return first;
        const second = plainStep(first);
        return typeof second === 'string' ? second : plainStep(second);
      },
    },
    'bare objects': earlyReturns,
  },
  yield: {
    'bare objects': earlyReturns,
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
    'hand-written classes': {
      run(id: number) {
        const failed = { ok: false as const, error: new (classes(id))({ id }) };
        const explained = explainByClass(
          explainByClass(failed, 'could not load the profile'),
          'could not render the page',
        );
        return explained.ok ? explained.value : lastCause(explained.error);
      },
      read: messageOf,
    },
  },
};
