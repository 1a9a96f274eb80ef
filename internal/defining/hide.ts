/**
 * Sets a property that equality, cloning and printing pass over, even above a frozen prototype. A frozen
 * target is left as it is.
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

/** Node takes a rejection for an error only if `stack` is its own property. This one is still lazy. */
export const ownStack = (failure: object): void => {
  if (!Object.hasOwn(failure, 'stack')) Reflect.defineProperty(failure, 'stack', OWN_STACK);
};
