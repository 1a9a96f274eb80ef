// These run as static fields that are marked pure. A `static` block would keep its class in every bundle.

type ErrorLike = { prototype: Error & { [Symbol.toStringTag]?: string } };

/** Makes the instances of a class `instanceof Error`, though the class never runs the native constructor. */
export const inheritFromError = ({ prototype }: ErrorLike): object => {
  // Own defaults keep `this.name = …` working when Error.prototype is frozen.
  prototype.name = prototype.message = '';
  // Tools such as Node's worker threads recognise an error by this tag. It is writable so that lodash, which unsets the
  // tag to find the real type, sees a plain object. Otherwise lodash would clone a failure to `{}`, and compare only
  // its name and message.
  prototype[Symbol.toStringTag] = 'Error';
  return Object.setPrototypeOf(prototype, Error.prototype) as object;
};

/** As `extends`, but the class does not have to run the constructor of its base. */
export const inherit = (type: { prototype: object }, base: { prototype: object }): object => {
  Object.setPrototypeOf(type, base);
  return Object.setPrototypeOf(type.prototype, base.prototype) as object;
};
