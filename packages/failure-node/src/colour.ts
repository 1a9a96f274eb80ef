import process from 'node:process';
import { WriteStream } from 'node:tty';
import { host, isPermitted } from 'failure-capture';

const sgr = (start: string) => (text: string) => `\x1b[${start}m${text}\x1b[0m`;
const red = sgr('1;31');
const yellow = sgr('1;33');
const dim = sgr('2');

/** Whether to colour stderr. The runtime decides, from `FORCE_COLOR`, `NO_COLOR`, `NODE_DISABLE_COLORS` and `TERM`. */
export function wantsColour(): boolean {
  // Deno would prompt for each variable, but reads `NO_COLOR` by itself.
  if (!isPermitted({ name: 'env' })) return !host.Deno?.noColor && process.stderr.isTTY;
  const { NO_COLOR, ...others } = process.env;
  // An empty `NO_COLOR` counts as unset, everywhere but on Node 20.
  const env = NO_COLOR ? process.env : others;
  return (process.stderr.isTTY || 'FORCE_COLOR' in env) && WriteStream.prototype.getColorDepth(env) > 1;
}

/**
 * Colours the headings and frames of a report. The lines of a user's message are indented further than those, so they
 * never match.
 */
export function colour(label: string, text: string): string {
  const painted = text
    .replace(
      /(?<=\n\n)(?:Caused by|Backtrace|Source|Syntax error in .*):$|(?<=\n\n)Stack of (?:".*?"|.*?):/gm,
      yellow,
    )
    .replace(/(?<=\n)Help:/g, yellow)
    .replace(/(?<=\n) {4}at .*|(?<=\n\n)Set FAILURE_BACKTRACE.*/g, dim)
    .replace(/(?<=\n {4} +\| +)\^$/gm, red);
  return `${red(label)} ${painted}`;
}
