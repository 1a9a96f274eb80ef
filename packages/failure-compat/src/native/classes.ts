// Finds the class of an error that has arrived as data, by the name that the class gives its instances.
import { readText } from 'failure-internal';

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

/** A hand-written class says its name only in its constructor, so that is run once, on no real input. */
function probedName(type: ErrorClass): string | undefined {
  for (const args of [[], Array<unknown>(8).fill(anything)]) {
    try {
      return readText(Reflect.construct(type, args), 'name');
    } catch {
      // It needs other arguments.
    }
  }
  return undefined;
}

const names = /* @__PURE__ */ new WeakMap<ErrorClass, string>();

/** The `name` of a class's instances. */
export function instanceName(type: ErrorClass): string {
  const name = names.get(type) ?? declaredName(type) ?? probedName(type) ?? type.name;
  names.set(type, name);
  return name;
}

/** The subclasses that a class holds as its own properties, as an enum holds its variants. */
export const variantsOf = (type: ErrorClass): ErrorClass[] =>
  Object.values(Object.getOwnPropertyDescriptors(type))
    .map(({ value }) => value as ErrorClass)
    .filter((value) => typeof value === 'function' && Object.getPrototypeOf(value) === type);
