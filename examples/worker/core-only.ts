// A Worker that imports only the core, and so carries no capture or parsing code.
import { defineEnum, ensure, genFn, matchError, okOr } from 'failure-core';

const QueryError = defineEnum('QueryError', {
  Missing: (name: string) => `the query has no ${name}`,
  NotANumber: (text: string) => `${text} is not a number`,
  DivisionByZero: 'cannot divide by zero',
});

const readNumber = genFn(function* (query: URLSearchParams, name: string) {
  const text = yield* okOr(query.get(name), () => new QueryError.Missing(name));
  yield* ensure(text.trim() !== '' && Number.isFinite(Number(text)), () => new QueryError.NotANumber(text));
  return Number(text);
});

const divide = genFn(function* (query: URLSearchParams) {
  const a = yield* readNumber(query, 'a');
  const b = yield* readNumber(query, 'b');
  yield* ensure(b !== 0, () => new QueryError.DivisionByZero());
  return a / b;
});

export default {
  fetch(request: Request): Response {
    return divide(new URL(request.url).searchParams).match({
      ok: (quotient) => Response.json({ quotient }),
      err(error) {
        const status = matchError(error, {
          Missing: () => 400,
          NotANumber: () => 400,
          DivisionByZero: () => 422,
        });
        return Response.json({ error: error.message }, { status });
      },
    });
  },
};
