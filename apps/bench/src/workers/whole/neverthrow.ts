import { DurableObject } from 'cloudflare:workers';
import { err, ok, ResultAsync, safeTry } from 'neverthrow';
import { answer, BAD_JSON, chargeOnce, invalid, noShow, type Problem, soldOut } from './helpers.ts';
import { Booking, type Env, pay, SHOWS } from './shared.ts';

export class Seats extends DurableObject {
  reserve(show: string, seats: number): { value: number } | { error: Problem } {
    const left = this.ctx.storage.kv.get<number>('left') ?? SHOWS.get(show);
    if (left !== undefined && seats <= left) this.ctx.storage.kv.put('left', left - seats);
    return left === undefined
      ? { error: noShow(show) }
      : seats > left
        ? { error: soldOut(left) }
        : { value: left - seats };
  }
}

type Stub = { reserve(show: string, seats: number): Promise<ReturnType<Seats['reserve']>> };

const retry = (task: () => Promise<void>, attempt = 1): ResultAsync<void, Error> =>
  ResultAsync.fromPromise(task(), (cause) => new Error('could not charge', { cause })).orElse((error) => {
    if (attempt === 3) return err(error);
    const waited = new Promise((resolve) => setTimeout(resolve, 25 * 2 ** attempt * (1 + Math.random())));
    return ResultAsync.fromSafePromise(waited).andThen(() => retry(task, attempt + 1));
  });

const book = (request: Request, env: Env<Stub>) =>
  safeTry(async function* () {
    const parsed = Booking.safeParse(yield* ResultAsync.fromPromise(request.json(), () => BAD_JSON));
    if (!parsed.success) return err(invalid(parsed.error));
    const booking = parsed.data;
    const reserving = env.SEATS.getByName(booking.show).reserve(booking.show, booking.seats);
    const reply = yield* ResultAsync.fromPromise(reserving, (thrown) => thrown as Error);
    if ('error' in reply) return err(reply.error);
    yield* retry(() => chargeOnce((signal) => pay(env, booking, signal)));
    return ok({ left: reply.value });
  });

export default {
  fetch: (request: Request, env: Env<Stub>) =>
    book(request, env).match((value) => Response.json(value), answer),
};
