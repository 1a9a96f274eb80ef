// Runs each case through the plugin and through failure-check, which have the same rules on different compilers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { failureCheck } from '../../../tests/support/check.ts';
import { scratch } from '../../../tests/support/scratch.ts';
import plugin from '../src/index.ts';

Object.assign(RuleTester, { afterAll, describe, it });

const tsconfigRootDir = fileURLToPath(new URL('project', import.meta.url));
const tester = new RuleTester({
  languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir } },
});

const IMPORTS = `
import { all, asyncResult, partition, partitionAsync, attempt, attemptAsync, attemptAsyncFn, attemptFn, bail, Context, downcastRef, ensure, err, errAsync, fallible, gen, genFn, inContext, ok, type Result } from 'failure-core';
import * as f from 'failure-node';
import { err as fail } from 'failure-node';
import { aliased, bare, DbDown, explained, ids, IoError, isAdmin, maybe, names, NoUser, release, repo, save, saveAsync, savePromise, step, theirs, tryIt, use, x } from './app.js';`;

const program = (code) => `${code}${IMPORTS}`;

export const inBody = (code) => `genFn(function* () { ${code} });`;
export const inAsyncBody = (code) => `genFn(async function* () { ${code} });`;

/** An invalid case is `[code, messageId]`, and may end in `{ fix }` or `{ suggest: [messageId, output] }`. */
export function check(name, cases) {
  checkPlugin(name, cases);
  describe(`${name} in failure-check`, () => checkCommand(name, cases));
}

function checkCommand(name, { valid, invalid }) {
  const { dir, write } = scratch(fileURLToPath(new URL('.scratch', import.meta.url)));
  const cases = [...valid.map((code) => [code]), ...invalid].map(([code, messageId], index) => [
    code,
    `${index}.ts`,
    messageId,
  ]);
  let problems;
  beforeAll(async () => {
    for (const file of ['app.ts', 'tsconfig.json']) write(file, readFileSync(join(tsconfigRootDir, file)));
    for (const [code, file] of cases) write(file, program(code));
    ({ problems } = JSON.parse((await failureCheck(dir, '--format', 'json')).stdout));
  });
  it.each(cases)('%s', (_, path, messageId) => {
    const found = problems.filter(({ file, rule }) => file === path && rule === name);
    const parts = plugin.rules[name].meta.messages[messageId]?.split(/\{\{\w+\}\}/);
    expect(found.map(({ message }) => parts?.every((part) => message.includes(part)))).toEqual(
      messageId ? [true] : [],
    );
  });
}

function checkPlugin(name, { valid, invalid }) {
  tester.run(name, plugin.rules[name], {
    valid: valid.map((code) => ({ name: code, filename: 'case.ts', code: program(code) })),
    invalid: invalid.map(([code, messageId, { fix, suggest } = {}]) => ({
      name: code,
      filename: 'case.ts',
      code: program(code),
      output: fix ? program(fix) : null,
      errors: [
        { messageId, suggestions: suggest ? [{ messageId: suggest[0], output: program(suggest[1]) }] : [] },
      ],
    })),
  });
}
