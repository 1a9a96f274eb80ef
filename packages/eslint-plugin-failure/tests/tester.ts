import { fileURLToPath } from 'node:url';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';

Object.assign(RuleTester, { afterAll, describe, it });

const tsconfigRootDir = fileURLToPath(new URL('project', import.meta.url));
const tester = new RuleTester({
  languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir } },
});

const IMPORTS = `
import { all, asyncResult, partition, partitionAsync, attempt, attemptAsync, attemptAsyncFn, attemptFn, bail, Context, downcastRef, ensure, err, errAsync, fallible, gen, genFn, ok, type Result } from 'failure-core';
import * as f from 'failure-node';
import { err as fail } from 'failure-node';
import { aliased, bare, DbDown, explained, ids, IoError, isAdmin, maybe, NoUser, repo, save, saveAsync, savePromise, step, theirs, tryIt, use, x } from './app.js';`;

const program = (code) => `${code}${IMPORTS}`;

export const inBody = (code) => `genFn(function* () { ${code} });`;
export const inAsyncBody = (code) => `genFn(async function* () { ${code} });`;

/** An invalid case is `[code, messageId]`, and may end in `{ fix }` or `{ suggest: [messageId, output] }`. */
export function check(name, rule, { valid, invalid }) {
  tester.run(name, rule, {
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
