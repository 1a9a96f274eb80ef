// Parts of operators that compiled code has to run apart from the rest, before a `yield*` among the operands.

/** `Reflect.apply`, under a name that the compiled file cannot have shadowed. */
export const apply = (method: () => unknown, self: unknown, args: unknown[]): unknown =>
  Reflect.apply(method, self, args);

/** The property key that `{ [value]: … }` makes of a value. */
export const keyOf = (value: PropertyKey): PropertyKey | undefined => Reflect.ownKeys({ [value]: 0 })[0];
