// Errors over HTTP on the full entries.
import { InvalidInput, serialize, toLog, validate } from 'failure-compat';
import { AggregateFail, report, retry, timeout } from 'failure-core';
import { fromResponse, toResponse } from 'failure-web/response';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { Down, Impostor, NoUser, status } from './classes.ts';
import { testRoundTrips } from './round-trip.ts';

testRoundTrips({ fromResponse, toResponse, retry, timeout, print: report });

const classes = [NoUser, InvalidInput, AggregateFail];

test('an aggregate keeps the members that may be sent', async () => {
  const sent = new AggregateFail(['text', new NoUser({ id: 7n }).context('private'), new Down(1)]);
  const { errors } = await fromResponse(toResponse(sent, { classes, status: 400 }), classes).unwrapErr();
  expect(errors).toStrictEqual(['text', new NoUser({ id: '7' })]);
});

test('an aggregate with malformed data is revived, and can be printed', async () => {
  const body = { name: 'AggregateFail', kind: 'AggregateFail', detail: 'a', data: 1 };
  const response = Response.json(body, {
    status: 400,
    headers: { 'content-type': 'application/problem+json' },
  });
  const error = await fromResponse(response, classes).unwrapErr();
  expect([error.constructor, report(error)]).toEqual([AggregateFail, expect.stringContaining('status 400')]);
});

test('no output writes the body of an HttpError', async () => {
  const { error } = await fromResponse(new Response('hunter2', { status: 400 }));
  const outputs = [
    error,
    toLog(error),
    serialize(error),
    report(error),
    await toResponse(error, { expose: true }).text(),
  ];
  expect([error.body, JSON.stringify(outputs).includes('hunter2')]).toEqual(['hunter2', false]);
});

test('with classes, expose says more of an unlisted error, and leaves the issues of a listed one', async () => {
  const bodyOf = (error, expose) => toResponse(error, { classes, status, expose }).json();
  expect(await bodyOf(new Impostor(1), ['message'])).toMatchObject({ status: 500, detail: 'private' });
  expect((await bodyOf(validate(z.number('no'), 'x').error, true)).errors).toEqual([
    { detail: 'no', pointer: '#' },
  ]);
});
