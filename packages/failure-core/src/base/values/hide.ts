/**
 * Defines a non-enumerable property, which equality, cloning and printing skip. Unlike an assignment, it works when a
 * prototype is frozen. A frozen target is left as it is.
 */
export const hide = <T>(target: T, key: string, value: unknown): T => {
  Reflect.defineProperty(target as object, key, { value, writable: true, configurable: true });
  return target;
};

const OWN_STACK = {
  get(this: object): unknown {
    return Reflect.get(Object.getPrototypeOf(this) as object, 'stack', this);
  },
  set(this: object, value: unknown) {
    hide(this, 'stack', value);
  },
  configurable: true,
};

/**
 * Gives a failure its own `stack` property, which is still computed only when read. Node reports an unhandled rejection
 * as an error only if `stack` is an own property.
 */
export const ownStack = (failure: object): void => {
  if (!Object.hasOwn(failure, 'stack')) Reflect.defineProperty(failure, 'stack', OWN_STACK);
};
