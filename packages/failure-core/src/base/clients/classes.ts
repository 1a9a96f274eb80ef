// Finds the class of an error that has arrived as data, by the name that the class gives its instances.
import { nameOf, read, readText } from '../values/properties.ts';

/** A failure class, an enum from `defineEnum`, or a subclass of `Error`. */
export type ErrorClass = abstract new (...args: never) => Error;

/** A substitute for any argument: every property and call returns itself, and as text it is empty. */
const anything: unknown = /* @__PURE__ */ new Proxy(() => {}, {
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => '';
    if (key === Symbol.iterator) return () => [].values();
    return key === 'cause' ? undefined : anything;
  },
  apply: () => anything,
});

/** A `static name = …` field, as `defineFail` writes one. The name that a minifier leaves is not enumerable. */
const declaredName = (type: unknown): string | undefined => {
  for (; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    if (Object.keys(type).includes('name')) return type.name;
  }
  return undefined;
};

/** A hand-written class sets its name and kind only in its constructor, so that is run, with and without arguments. */
const samplesOf = (type: ErrorClass): unknown[] =>
  [[], Array<unknown>(8).fill(anything)].flatMap((args) => {
    try {
      return [Reflect.construct(type, args) as unknown];
    } catch {
      return []; // It needs other arguments.
    }
  });

interface Facts {
  /** The `name` of its instances. A base class that takes the kind as an argument has none. */
  readonly name: string | undefined;
  /** The subclasses that it holds as its own properties, as an enum holds its variants. */
  readonly variants: ErrorClass[];
  /** The kinds of its samples, once a reader has needed them. */
  kinds?: (string | undefined)[];
}

const known = /* @__PURE__ */ new WeakMap<ErrorClass, Facts>();

/** What can be learned of a class without an instance of it. */
export const factsOf = (type: ErrorClass): Facts => {
  let facts = known.get(type);
  if (!facts) {
    const name = declaredName(type) ?? nameOf(samplesOf(type)[0]);
    const variants = Object.values(Object.getOwnPropertyDescriptors(type))
      .map(({ value }) => value as ErrorClass)
      .filter((value) => typeof value === 'function' && Object.getPrototypeOf(value) === type);
    facts = { name, variants };
    known.set(type, facts);
  }
  return facts;
};

/** Whether a class from `defineFail` or `defineEnum`, or a subclass of one, has a kind. */
const isDefinedWith = (type: ErrorClass, kind: string): boolean => {
  const parent = Object.getPrototypeOf(type) as ErrorClass;
  if (!Object.hasOwn(type, '~help')) return isDefinedWith(parent, kind);
  // A class that extends `Fail` itself is named after its kind. An enum holds each variant under its kind.
  return Object.hasOwn(parent.prototype as object, '~role')
    ? type.name === kind
    : read(parent, kind) === type;
};

/** Whether an instance of a class can have a kind. An enum has no instances but those of its variants. */
export const canHaveKind = (type: ErrorClass, kind: string): boolean => {
  if ('~help' in type) return isDefinedWith(type, kind);
  const facts = factsOf(type);
  if (facts.variants.some((variant) => '~help' in variant)) return false;
  facts.kinds ??= samplesOf(type).map((sample) => readText(sample, 'kind'));
  const [first] = facts.kinds;
  const dependsOnArguments = first === undefined || facts.kinds.some((other) => other !== first);
  // A constructor may choose between kinds in a way that the samples do not show, but then its source has them.
  return dependsOnArguments || first === kind || String(type).split(/['"`]/).includes(kind);
};
