// These run as static fields that are marked pure. A `static` block would keep its class in every bundle.

/**
 * Like `extends`, but the class does not have to run the constructor of its base. The classes are linked as well as
 * their prototypes, because `assert.throws` calls any function that does not descend from `Error`.
 */
export const inherit = (type: { prototype: object }, base: { prototype: object }): object => {
  Object.setPrototypeOf(type, base);
  return Object.setPrototypeOf(type.prototype, base.prototype) as object;
};

/** Makes the instances of a class `instanceof Error`, though the class never runs the native constructor. */
export const inheritFromError = (type: { prototype: Error & { [Symbol.toStringTag]?: string } }): object => {
  // Own defaults keep `this.name = …` working when Error.prototype is frozen.
  type.prototype.name = type.prototype.message = '';
  // Tools such as Node's worker threads recognise an error by this tag. It is writable so that lodash, which unsets the
  // tag to find the real type, sees a plain object. Otherwise lodash would clone a failure to `{}`, and compare only
  // its name and message.
  type.prototype[Symbol.toStringTag] = 'Error';
  return inherit(type, Error);
};
