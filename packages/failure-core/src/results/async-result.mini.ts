type Step<T> = (input: T) => unknown;

/** There is no `AsyncResult` here, so the next step after a promise gives a plain promise. */
export const follow = <T>(source: Promise<T>, onValue: Step<T>): Promise<unknown> => source.then(onValue);
