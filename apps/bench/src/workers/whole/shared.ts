// What the three whole Workers have in common. The schema library is left out of their sizes.
import { z } from 'zod';

export const Booking = z.object({ show: z.string(), seats: z.number().int().min(1), key: z.string() });
export type Booking = z.infer<typeof Booking>;

/** The seats that each show starts with. */
export const SHOWS = new Map([['hamlet', 5]]);

export interface Env<Stub> {
  readonly SEATS: { getByName(name: string): Stub };
  readonly PAYMENTS: { fetch(url: string, init: RequestInit): Promise<Response> };
  readonly PAYMENTS_URL: string;
}

export const pay = (env: Env<unknown>, { seats, key }: Booking, signal: AbortSignal) =>
  env.PAYMENTS.fetch(env.PAYMENTS_URL, {
    method: 'POST',
    headers: { 'idempotency-key': key },
    body: String(seats),
    signal,
  });
