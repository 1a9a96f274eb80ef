// The command and ESLint must silence the same reports, whatever the comments say.
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { project, SAVE } from './support.ts';

const FILES = Number(process.env.SEEDS ?? 300);

const LABELS = [
  'disable',
  'disable',
  'enable',
  'enable',
  'disable-line',
  'disable-next-line',
  'disabled',
  'disable:',
];
const NAMES = [
  'failure/must-use',
  `'failure/must-use'`,
  '"failure/must-use',
  'must-use',
  'no-alert',
  'failure/*',
  '',
];
const SETTINGS = [
  'failure/must-use: off',
  '"failure/must-use": [0]',
  'failure/must-use: 2',
  'no-alert: 0',
  'a: [',
];
const ENDINGS = ['', '', '', ' -- why', ' --- failure/must-use', ' --', '-- why', ' -- a, b'];

function generate(seed) {
  let state = seed * 7919 + 1;
  const pick = (list) =>
    list[Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * list.length)];
  const some = (make, counts) => Array.from({ length: pick(counts) }, make);
  function body(spaces) {
    const names = some(() => pick(NAMES), [0, 0, 1, 1, 1, 2, 3]).join(
      pick([',', ',', ',', '']) + pick(spaces),
    );
    const directive = pick(
      [...LABELS, ...LABELS]
        .map((label) => `eslint-${label}${pick(spaces)}${names}`)
        .concat(`eslint ${pick(SETTINGS)}`),
    );
    return (
      pick(['', '', '', '', '', '', '*', '/', 'Never write ']) +
      pick(['', ...spaces]) +
      directive +
      pick(ENDINGS)
    );
  }
  const block = () => `/*${body([' ', ' ', ' ', '\t', '\n', '\r\n  ', '\n * ', '\u2028'])} */`;
  const line = () => `//${body([' ', ' ', '\t', '\u00a0'])}${pick(['\n', '\r\n', '\r'])}`;
  const comment = () => pick([block, line])();
  const drop = () => 'save();';
  const newline = () => '\n';
  const parts = [
    ...[drop, drop, drop, drop, newline, newline, newline, comment, comment, comment, comment],
    () => `// Never write ${JSON.stringify(block()).replace(/\u2028/g, '')}\n`,
    () => `/* a\n${line().replaceAll('*/', '')} */`,
    () => `use(${JSON.stringify(comment()).replace(/\u2028/g, '')}, ${comment()});`,
    () => `use(\`${comment()}\${1 ${comment()}}${comment()}\`);`,
    () => `use(/[/*]'/, /\\//, 4 / 2, 'é😀');`,
    () => `use(<a b="/*">// eslint-disable-line\n/* eslint-disable */{${comment()}}</a>);`,
  ];
  const start = pick(['', '', '\uFEFF', '#!/bin/env node /* eslint-disable */\n']);
  return `${start}${SAVE}\n${some(() => pick(parts)(), [8, 16, 32]).join(' ')}`;
}

// It reports the same statements as the real rule does here, and needs no types.
const rule = {
  create: (context) => ({
    'CallExpression[callee.name="save"]': (node) => context.report({ node, message: 'a' }),
  }),
};
const config = {
  files: ['*.tsx'],
  languageOptions: { parser: tseslint.parser },
  plugins: { failure: { rules: { 'must-use': rule } } },
  rules: { 'failure/must-use': 'error' },
};

test('generated comments silence what they silence in ESLint', async () => {
  const files = Array.from({ length: FILES }, (_, seed) => [`${seed}.tsx`, generate(seed)]);
  const { stdout, stderr } = await project({ 'tsconfig.json': {}, ...Object.fromEntries(files) }).check(
    '--format',
    'json',
  );
  expect(stderr).toBe('');
  const { problems } = JSON.parse(stdout);
  const placeOf = ({ line, column }) => `${line}:${column}`;
  const linter = new Linter();
  let silenced = 0;
  for (const [name, text] of files) {
    const expected = linter.verify(text, config, name).filter(({ message }) => message === 'a');
    silenced += linter.getSuppressedMessages().filter(({ message }) => message === 'a').length;
    expect(problems.filter(({ file }) => file === name).map(placeOf), JSON.stringify(text)).toEqual(
      expected.map(placeOf),
    );
  }
  // Both outcomes must be common, or the comparison would prove little.
  expect(Math.min(silenced, problems.length)).toBeGreaterThan(FILES / 3);
}, 120_000);

test('our own directives work in line comments too, and with or without the prefix', async () => {
  const lines = [
    SAVE,
    '// failure-check-disable lazy-context must-use',
    'save();',
    '// failure-check-enable failure/must-use',
    'save();',
    '// Never write failure-check-disable here.',
    'save(); // failure-check-disable-line lazy-context',
  ];
  expect(await project({ 'tsconfig.json': {}, 'a.ts': lines.join('\n') }).places()).toEqual([
    'a.ts:5',
    'a.ts:7',
  ]);
});
