// Finds the class of an error that has arrived as data, by the name that the class gives its instances.
import { readText } from '../values/properties.ts';

/** A failure class, an enum from `defineEnum`, or a subclass of `Error`. */
export type ErrorClass = abstract new (...args: never) => Error;

/** A substitute for any argument: every property and call gives itself, and as text it is empty. */
const anything: unknown = /* @__PURE__ */ new Proxy(() => {}, {
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => '';
    if (key === Symbol.iterator) return () => [].values();
    return key === 'cause' ? undefined : anything;
  },
  apply: () => anything,
});

/** A `static name = …` field, as `defineFail` writes one. The name that a minifier leaves is not enumerable. */
function declaredName(type: unknown): string | undefined {
  for (; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    if (Object.keys(type).includes('name')) return type.name;
  }
  return undefined;
}

/** A hand-written class says its name and kind only in its constructor, so that is run once, on no real input. */
function probe(type: ErrorClass): unknown {
  for (const args of [[], Array<unknown>(8).fill(anything)]) {
    try {
      return Reflect.construct(type, args);
    } catch {
      // It needs other arguments.
    }
  }
  return undefined;
}

interface Facts {
  /** The `name` of its instances. A base class that takes the kind as an argument has none. */
  readonly name: string | undefined;
  /** The kind of its instances, if it is hand-written. */
  readonly kind: string | undefined;
  /** The subclasses that it holds as its own properties, as an enum holds its variants. */
  readonly variants: ErrorClass[];
}

const known = /* @__PURE__ */ new WeakMap<ErrorClass, Facts>();

/** What can be learnt of a class without an instance of it. */
export function factsOf(type: ErrorClass): Facts {
  let facts = known.get(type);
  if (!facts) {
    const name = declaredName(type);
    const sample = name === undefined && probe(type);
    const variants = Object.values(Object.getOwnPropertyDescriptors(type))
      .map(({ value }) => value as ErrorClass)
      .filter((value) => typeof value === 'function' && Object.getPrototypeOf(value) === type);
    facts = { name: name ?? readText(sample, 'name'), kind: readText(sample, 'kind'), variants };
    known.set(type, facts);
  }
  return facts;
}
