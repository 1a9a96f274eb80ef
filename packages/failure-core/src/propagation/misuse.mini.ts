// These mistakes do not compile, so here they get no advice. A body that is no generator fails at its first `next`.

export const misuseOf = (): Error => new TypeError('write yield*');

export function checkBody(): void {}
