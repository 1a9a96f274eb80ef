import { readFileSync } from 'node:fs';
import {
  attempt,
  defineEnum,
  defineFail,
  ensure,
  err,
  gather,
  genFn,
  ok,
  type Result,
  type Variants,
} from 'failure-node';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const;

export interface Settings {
  host: string;
  port: number;
  logLevel: (typeof LOG_LEVELS)[number];
}

export const SettingError = defineEnum('SettingError', {
  NotAnObject: 'the file must hold a JSON object',
  Missing: 'it is missing',
  Unknown: (known: string[]) => `there is no such setting, only ${known.join(', ')}`,
  WrongType: (data: { expected: string; found: unknown }) =>
    `${JSON.stringify(data.found)} is not ${data.expected}`,
  OutOfRange: (port: number) => `${port} is not between 1 and 65535`,
});
export type SettingError = Variants<typeof SettingError>;

export class Unreadable extends defineFail('Unreadable', (path: string) => `could not read ${path}`, {
  help: (path) => `copy good.json to ${path}, and edit it`,
}) {}

function parseHost(found: unknown): Result<string, SettingError> {
  if (found === undefined || found === '') return err(new SettingError.Missing());
  return typeof found === 'string'
    ? ok(found)
    : err(new SettingError.WrongType({ expected: 'a string', found }));
}

function parsePort(found: unknown): Result<number, SettingError> {
  if (found === undefined) return err(new SettingError.Missing());
  if (typeof found !== 'number' || !Number.isInteger(found)) {
    return err(new SettingError.WrongType({ expected: 'a whole number', found }));
  }
  return found >= 1 && found <= 65535 ? ok(found) : err(new SettingError.OutOfRange(found));
}

function parseLogLevel(found: unknown = 'info'): Result<Settings['logLevel'], SettingError> {
  const level = LOG_LEVELS.find((name) => name === found);
  return level
    ? ok(level)
    : err(new SettingError.WrongType({ expected: `one of ${LOG_LEVELS.join(', ')}`, found }));
}

const parseSettings = genFn(function* parseSettings(text: string) {
  const json = yield* attempt((): unknown => JSON.parse(text)).context('it is not JSON');
  const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
  yield* ensure(isObject, () => new SettingError.NotAnObject());

  const { host, port, logLevel, ...others } = json as Record<string, unknown>;
  const known = {
    host: parseHost(host).context('host'),
    port: parsePort(port).context('port'),
    logLevel: parseLogLevel(logLevel).context('logLevel'),
  };
  const unknown = Object.keys(others).map(
    (name) => [name, err(new SettingError.Unknown(Object.keys(known))).context(name)] as const,
  );
  // Unlike `all`, `gather` goes on after an error, so one run reports every mistake.
  const settings: Settings = yield* gather({ ...Object.fromEntries(unknown), ...known });
  return settings;
});

export const loadSettings = genFn(function* loadSettings(path: string) {
  const bytes = yield* attempt(() => readFileSync(path)).wrapErr(Unreadable, path);
  // The decoder drops the byte-order mark that some editors write, and refuses bytes that are not UTF-8.
  const text = yield* attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)).context(
    `${path} is not UTF-8`,
  );
  return yield* parseSettings(text).context(`${path} is invalid`);
});
