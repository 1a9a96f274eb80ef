// A whole Worker: it validates a body, calls a Durable Object, retries a payment, logs, and answers with problem details.
import { DurableObject } from 'cloudflare:workers';
import { fromPlain, InvalidInput, toLog, toPlain, validate } from 'failure-compat/mini';
import {
  attemptAsync,
  defineFail,
  ensure,
  err,
  genFn,
  ok,
  retry,
  timeout,
  toResponse,
} from 'failure-web/mini';
import { Booking, type Env, pay, SHOWS } from './shared.ts';

class BadJson extends defineFail('BadJson', 'the body is not JSON') {}
class NoShow extends defineFail('NoShow', (show: string) => `there is no show called ${show}`) {}
class SoldOut extends defineFail('SoldOut', (left: number) => `only ${left} seats are left`) {}
class Unpaid extends defineFail('Unpaid', (status: number) => `the payment failed with ${status}`) {}

const classes = { 400: BadJson, 404: NoShow, 409: SoldOut, 422: InvalidInput };

export class Seats extends DurableObject {
  reserve(show: string, seats: number) {
    const left = this.ctx.storage.kv.get<number>('left') ?? SHOWS.get(show);
    if (left !== undefined && seats <= left) this.ctx.storage.kv.put('left', left - seats);
    const reserved =
      left === undefined ? err(new NoShow(show)) : seats > left ? err(new SoldOut(left)) : ok(left - seats);
    return toPlain(reserved, classes);
  }
}

type Stub = { reserve(show: string, seats: number): Promise<ReturnType<Seats['reserve']>> };

const charge = async (env: Env<Stub>, booking: Booking, signal: AbortSignal) =>
  (await attemptAsync(() => pay(env, booking, signal))).andThen((reply) =>
    ensure(reply.ok, () => new Unpaid(reply.status)),
  );

const book = genFn(async function* (request: Request, env: Env<Stub>) {
  const body: unknown = yield* (await attemptAsync(request.json())).wrapErr(BadJson);
  const booking = yield* validate(Booking, body);
  const reply = yield* await attemptAsync(() =>
    env.SEATS.getByName(booking.show).reserve(booking.show, booking.seats),
  );
  const left = yield* fromPlain(reply, classes);
  const paid = await retry(() => timeout(1000, ({ signal }) => charge(env, booking, signal)));
  yield* paid.context('could not charge');
  return { left };
});

export default {
  async fetch(request: Request, env: Env<Stub>) {
    const booked = (await book(request, env)).context('could not book');
    if (booked.ok) return Response.json(booked.value);
    const response = toResponse(booked.error, { classes });
    if (response.status >= 500) console.error(toLog(booked.error));
    return response;
  },
};
