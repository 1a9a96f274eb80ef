// A Worker on `failure-core/mini`, the entry for the smallest bundles.
import { defineEnum, err, genFn, matchError } from 'failure-core/mini';

const QueryError = defineEnum('QueryError', {
  Missing: (name: string) => `the query has no ${name}`,
  NotANumber: (text: string) => `${text} is not a number`,
  DivisionByZero: 'cannot divide by zero',
});

const readNumber = genFn(function* (query: URLSearchParams, name: string) {
  const text = query.get(name) ?? (yield* err(new QueryError.Missing(name)));
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    return yield* err(new QueryError.NotANumber(text));
  return Number(text);
});

const divide = genFn(function* (query: URLSearchParams) {
  const a = yield* readNumber(query, 'a');
  const b = yield* readNumber(query, 'b');
  if (b === 0) return yield* err(new QueryError.DivisionByZero());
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
