import { check } from './tester.ts';

// tests/boundaries/workers.test.ts runs this rule on Cloudflare's own types.
const WORKERS =
  'declare class DurableObject<Env = unknown> {} declare class RpcTarget {} declare class WorkflowStep { do<T>(name: string, run: () => Promise<T>): Promise<T> } declare const flow: WorkflowStep; ';

check('plain-at-boundary', {
  valid: [
    'export async function act() { return save(); }',
    "'use server'; async function helper() { return save(); } export async function act() { return (await helper()).ok; }",
    "'use server'; export const act = async () => ({ ok: true, value: save().unwrapOr(0) }); export type { Result };",
    WORKERS +
      'class A extends DurableObject { #a() { return save(); } private b() { return save(); } static c() { return save(); } d() { return 1; } }',
    'class Base {} class A extends Base { run() { return save(); } }',
    WORKERS + "flow.do('a', async () => save().unwrap()); ({ do: use }).do('a', save);",
  ],
  invalid: [
    ...[
      "'use server'; export async function act() { return save(); }",
      "'use server'; export const act = async () => ({ saved: [save()] });",
      "'use server'; export const act = genFn(async function* () { yield* save(); });",
      "'use server'; const act = async () => ok(1); export { act };",
      "'use server'; export default async function () { return save(); }",
      "function Page() { async function act() { 'use server'; return save(); } }",
      "use(async () => { 'use server'; return saveAsync(); });",
    ].map((code) => [code, 'serverAction']),
    ...[
      'class A extends DurableObject<{}> { run() { return saveAsync(); } }',
      'class Base<T> extends RpcTarget {} class A extends Base<1> { public async run() { return save(); } }',
      'use(class extends RpcTarget { get last() { return save(); } });',
    ].map((code) => [WORKERS + code, 'rpc']),
    [WORKERS + "flow.do('a', async () => ok(3));", 'workflowStep'],
    [WORKERS + "flow.do('a', savePromise);", 'workflowStep'],
  ],
});
