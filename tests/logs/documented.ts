import { namedBlocks } from '../docs/pages.ts';

/** The pino options that docs/logging.md shows, without the lines that go on to log to stdout. */
export async function documentedOptions({ write }) {
  const [options] = namedBlocks('docs/logging.md')['logging.ts'].split('export const logger ');
  return (await import(write('logging.ts', options))).logging;
}
