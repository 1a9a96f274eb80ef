import { isError, readText } from 'failure-internal';
import { isErrorType } from '../format.ts';

/** A failure class, an enum from `defineEnum`, or a subclass of `Error`. */
export type ErrorClass = abstract new (...args: never) => Error;

/** Stands in for any argument: every property and call gives itself, and as text it is empty. */
const anything: unknown = /* @__PURE__ */ new Proxy(() => {}, {
  get: (_, key) =>
    key === Symbol.toPrimitive
      ? () => ''
      : key === Symbol.iterator
        ? () => [].values()
        : key === 'cause'
          ? undefined
          : anything,
  apply: () => anything,
});

/** A `static name = …` field, as `defineFail` writes one. The name that a minifier leaves is not enumerable. */
function declaredName(type: unknown): string | undefined {
  for (; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    if (Object.prototype.propertyIsEnumerable.call(type, 'name')) return readText(type, 'name');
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

const isErrorClass = (value: unknown): value is ErrorClass =>
  typeof value === 'function' && isError(value.prototype);

const known = /* @__PURE__ */ new WeakMap<ErrorClass, [string, object][]>();

function entriesOf(type: ErrorClass): [name: string, prototype: object][] {
  const variants = Object.values(Object.getOwnPropertyDescriptors(type))
    .map(({ value }): unknown => value)
    .filter(isErrorClass)
    .filter((variant) => Object.getPrototypeOf(variant) === type);
  const isEnum = variants.length > 0 && Object.getPrototypeOf(type) !== Error;
  return [...(isEnum ? [] : [type]), ...variants].flatMap((one): [string, object][] => {
    const name = declaredName(one) ?? probedName(one) ?? one.name;
    // A subclass that sets no name of its own must not claim every plain Error.
    return isErrorType(name) ? [] : [[name, one.prototype as object]];
  });
}

/** The prototype for each name that the listed classes and enums give their errors. */
export function prototypesByName(classes: readonly ErrorClass[]): Map<string, object> {
  return new Map(
    classes.flatMap((type: unknown, position) => {
      if (type === Error) return [];
      if (!isErrorClass(type))
        throw new TypeError(`classes[${position}] is not a failure class, enum or error class`);
      if (!known.has(type)) known.set(type, entriesOf(type));
      return known.get(type) ?? [];
    }),
  );
}
