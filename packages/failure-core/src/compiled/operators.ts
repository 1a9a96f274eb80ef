// Helpers for expressions that the compile step splits into several statements because an operand contains `yield*`.

/** `Reflect.apply`, under a name that the compiled file cannot have shadowed. */
export const apply = (method: () => unknown, self: unknown, args: unknown[]): unknown =>
  Reflect.apply(method, self, args);

/** Converts a value to a property key, exactly as `{ [value]: … }` does. */
export const keyOf = (value: PropertyKey): PropertyKey | undefined => Reflect.ownKeys({ [value]: 0 })[0];
