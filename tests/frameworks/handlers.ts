// Each case is one handler written twice: with `throw`, and with results.
import { raise } from 'failure-compat';
import { attempt, attemptAsync, defineFail, err, errAsync, ok, okAsync } from 'failure-node';

class Refused extends defineFail('Refused', (_facts) => 'the payment was refused') {
  statusCode = 402;
}
class NativeRefused extends Error {
  name = 'Refused';
  statusCode = 402;
  facts = FACTS;
}
const FACTS = { rule: 'velocity-7' };

const pay = () => err(new Refused(FACTS));
const payLater = () => errAsync(new Refused(FACTS));
const payOrThrow = () => {
  throw new NativeRefused('the payment was refused');
};
const explained = (run) => () => {
  try {
    run();
  } catch (cause) {
    throw new Error('could not check out', { cause });
  }
};
const later = (run) => async () => {
  await null;
  return run();
};

/** `own` throws the framework's own error, and `signal` what it throws to steer, if it has such a thing. */
export function casesFor(own, signal) {
  const pairs = {
    success: [() => 'paid', () => ok('paid').unwrapOrElse(raise), () => okAsync('paid').unwrapOrElse(raise)],
    'a failure': [payOrThrow, () => pay().unwrapOrElse(raise), () => payLater().unwrapOrElse(raise)],
    'a failure under context': [
      explained(payOrThrow),
      () => pay().context('could not check out').unwrapOrElse(raise),
      () => payLater().context('could not check out').unwrapOrElse(raise),
    ],
    "the framework's error": [
      own,
      () => attempt(own).unwrapOrElse(raise),
      () => attemptAsync(own).unwrapOrElse(raise),
    ],
  };
  const inContext = [
    () =>
      attempt(signal ?? own)
        .context('could not check out')
        .unwrapOrElse(raise),
    () =>
      attemptAsync(signal ?? own)
        .context('could not check out')
        .unwrapOrElse(raise),
  ];
  pairs['what the framework threw, under context'] = [signal ?? explained(own), ...inContext];
  return Object.entries(pairs).flatMap(([name, [throwing, sync, async]]) => [
    [`${name}, sync`, throwing, sync],
    [`${name}, async`, later(throwing), async],
  ]);
}

/** Two operations that fail on one root, of which Sentry must drop neither. */
export function twoCallers() {
  const shared = payLater();
  return [
    function avatar() {
      pay().context('no avatar').unwrapOrElse(raise);
    },
    function receipt() {
      pay().context('no receipt').unwrapOrElse(raise);
    },
    async function avatarLater() {
      await shared.context('no avatar later').unwrapOrElse(raise);
    },
    async function receiptLater() {
      await shared.context('no receipt later').unwrapOrElse(raise);
    },
    () => shared.context('no avatar returned').unwrapOrElse(raise),
    () => shared.context('no receipt returned').unwrapOrElse(raise),
  ];
}
