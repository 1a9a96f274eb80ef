// Holds two lists of names to the real code: the table that the three tools share, and the `~` names.
import * as compat from 'failure-compat';
import * as core from 'failure-core';
import { FUNCTIONS, METHODS } from 'failure-names';
import * as web from 'failure-web/response';
import { expect, test } from 'vitest';
import { sources } from './docs/pages.ts';

const namesIn = (table) => [...new Set(Object.values(table).flat())].sort();

/** The functions that neither take nor give a result, or that no tool has to know. */
const UNKNOWN_TO_TOOLS =
  `backtraceOf causes chain defineEnum defineFail downcastRef errMsg findCause formatChain
  fromError isFail isResult isTransient raise report rootCause serialize serializeResult setBacktraceProvider toError toLog toPlain toResponse
  withoutContext`.split(/\s+/);

test('each function is in the table, or is known to be of no concern to the tools', () => {
  const functions = Object.keys({ ...core, ...compat, ...web }).filter((name) => /^[a-z]/.test(name));
  expect([...namesIn(FUNCTIONS), ...UNKNOWN_TO_TOOLS].sort()).toEqual(functions.sort());
});

test('the table has just the methods of a result', () => {
  const untyped = ['constructor', 'entries', 'toJSON', '~role'];
  const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(core.ok())).filter(
    (name) => !untyped.includes(name),
  );
  expect(namesIn(METHODS)).toEqual(methods.sort());
});

test('protocol.ts lists every ~ name that the source uses, and no other', () => {
  const usedIn = (files) =>
    new Set(files.flatMap(({ text }) => text.match(/(?<=')~[a-z][\w.]*(?=')/g) ?? []));
  const isList = ({ path }) => path.endsWith('/protocol.ts');
  const used = usedIn(sources.filter((file) => !isList(file)));
  used.delete('~standard'); // That one is Standard Schema's.
  expect(usedIn(sources.filter(isList))).toEqual(used);
});
