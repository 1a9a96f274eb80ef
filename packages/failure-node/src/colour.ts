import process from 'node:process';
import { readEnv } from 'failure-capture';

const sgr = (start: string) => (text: string) => `\x1b[${start}m${text}\x1b[0m`;
const red = sgr('1;31');
const yellow = sgr('1;33');
const dim = sgr('2');

/** As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`, and both over what stderr is. */
export function wantsColour(): boolean {
  const force = readEnv('FORCE_COLOR');
  if (force !== undefined) return force !== '0' && force !== 'false';
  return !readEnv('NO_COLOR') && readEnv('TERM') !== 'dumb' && process.stderr.isTTY;
}

/** Colours the parts of a report that are ours. A message's lines are indented further than any of them. */
export function colour(label: string, text: string): string {
  const painted = text
    .replace(/(?<=\n\n)(?:Caused by|Backtrace|Source|Stack of .*):$/gm, yellow)
    .replace(/(?<=\n) {4}at .*|(?<=\n\n)Set FAILURE_BACKTRACE.*/g, dim)
    .replace(/(?<=\n {4} +\| +)\^$/gm, red);
  return `${red(label)} ${painted}`;
}
