import { DurableObject } from 'cloudflare:workers';
import { Result } from 'better-result';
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

const book = (request: Request, env: Env<Stub>) =>
  Result.gen(async function* () {
    const parsed = Booking.safeParse(
      yield* Result.await(Result.tryPromise({ try: () => request.json(), catch: () => BAD_JSON })),
    );
    if (!parsed.success) return Result.err(invalid(parsed.error));
    const booking = parsed.data;
    const reply = yield* Result.await(
      Result.tryPromise(() => env.SEATS.getByName(booking.show).reserve(booking.show, booking.seats)),
    );
    if ('error' in reply) return Result.err(reply.error);
    const charging = {
      try: () => chargeOnce((signal) => pay(env, booking, signal)),
      catch: (cause: unknown) => new Error('could not charge', { cause }),
    };
    yield* Result.await(
      Result.tryPromise(charging, { retry: { times: 2, delayMs: 100, backoff: 'exponential' } }),
    );
    return Result.ok({ left: reply.value });
  });

export default {
  fetch: async (request: Request, env: Env<Stub>) =>
    (await book(request, env)).match({ ok: (value) => Response.json(value), err: answer }),
};
