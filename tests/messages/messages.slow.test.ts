// What the compiler says about everyday mistakes, on the packed declarations. compile.ts explains how to add a mistake.
// Accept a message that you meant to change with `vitest run --mode slow tests/messages -u`.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, pack, PACKAGES } from '../packaging/consumer.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { areas, compileMistakes } from './compile.ts';

const project = scratch();
const installed = (name) => join(project.dir, 'node_modules', name);

const TYPE_DECLARATION = /^(?:export |declare |abstract )*(?:type|interface|class|enum|namespace) ([\w$]+)/gm;
const UNCLEAR = /\w\$\d|No overload matches|'this' (context|types)/;
const NOT_IN_MINI =
  /\b(AsyncResult|asyncResult|(andThen|all|gather|partition|ok|err)Async|attempt(Async)?Fn|fromResult)\b/;

/** What is wrong with the messages for a mistake, if anything. */
function faultIn(messages, { pattern, entry }) {
  if (!messages) return 'it compiles';
  const [firstLine] = messages[0].split('\n');
  if (!pattern.test(firstLine)) return `the first line does not match ${pattern}`;
  if (messages.some((message) => UNCLEAR.test(message))) return `the message matches ${UNCLEAR}`;
  if (entry === 'mini' && NOT_IN_MINI.test(firstLine) && !firstLine.includes('the full entry'))
    return 'the advice names an export that mini lacks';
  return undefined;
}

/** Each mistake with its whole message. A message that is the same on both entries is shown once. */
function snapshotOf(mistakes, messages) {
  const entriesByText = new Map();
  for (const { code, entry, place } of mistakes) {
    const text = [code, ...(messages.get(place) ?? [])].join('\n');
    entriesByText.set(text, [...(entriesByText.get(text) ?? []), entry]);
  }
  return [...entriesByText].map(([text, entries]) => `[${entries.join(', ')}] ${text}\n`).join('\n');
}

beforeAll(async () => {
  const tarballs = await pack(join(project.dir, 'tarballs'));
  for (const name of PACKAGES) {
    mkdirSync(installed(name), { recursive: true });
    const tarball = tarballs.find((path) => path.includes(`tarballs/${name}`));
    await output(['tar', '-xzf', tarball, '--strip-components=1', '-C', installed(name)]);
  }
});

// The bundler renames one of two declarations that have the same name. A message shows the name of a type, but never that
// of a function or an import.
test.each(PACKAGES)('%s declares no type under a name that the bundler made up', (name) => {
  const dist = join(installed(name), 'dist');
  const declared = readdirSync(dist)
    .filter((file) => /\.d\.c?ts$/.test(file))
    .flatMap((file) => [...readFileSync(join(dist, file), 'utf8').matchAll(TYPE_DECLARATION)])
    .map(([, type]) => type);
  expect(declared).not.toEqual([]);
  expect(declared.filter((type) => type.includes('$'))).toEqual([]);
});

describe.each(compilers)('TypeScript %s', (version, tsc) => {
  let messages;
  beforeAll(async () => {
    messages = await compileMistakes(project, tsc);
  });

  test('reports nothing but the mistakes', () => {
    const places = new Set(areas.flatMap(({ mistakes }) => mistakes.map(({ place }) => place)));
    expect([...messages].filter(([place]) => !places.has(place))).toEqual([]);
  });

  describe.each(areas)('$name', ({ name, mistakes }) => {
    test('names the culprit or the fix in the first line', () => {
      const faults = mistakes.flatMap((mistake) => {
        const found = messages.get(mistake.place);
        const fault = faultIn(found, mistake);
        return fault ? [`[${mistake.entry}] ${mistake.code}\n${fault}\n${found?.join('\n') ?? ''}`] : [];
      });
      expect(faults).toEqual([]);
    });

    // The wording differs a little between versions, so only the workspace's own compiler has snapshots.
    if (version !== '5.9') return;
    test('has the messages that are checked in', async () => {
      await expect(snapshotOf(mistakes, messages)).toMatchFileSnapshot(`snapshots/${name}.txt`);
    });
  });
});
