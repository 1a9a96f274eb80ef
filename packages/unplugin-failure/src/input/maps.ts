// Reads the source maps of earlier tools, and writes ours for later ones.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import remapping from '@jridgewell/remapping';

export interface SourceMap {
  version: 3;
  /** Absolute paths, or URLs of any scheme but `file:`. The files need not exist. */
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  code: string;
  map: SourceMap;
}

/** The comment that names a map. Only other comments may follow it, such as `//# debugId=…`. */
const COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)(?=\s*(?:\/\/.*\s*)*$)/;

/** Whether a source is a URL such as `webpack://shop/src/app.ts`, rather than a path. One letter is a Windows drive. */
export const isUrl = (source: string): boolean => /^[a-z][\w+.-]+:/i.test(source);

export function readFile(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined; // A virtual module.
  }
}

type RawMap = Partial<SourceMap & { sourceRoot: string }> | null;

/** A source of a map that lies in `folder`. It should be a URL, but many tools write a path and escape nothing. */
function resolveSource(source: string, sourceRoot: string, folder: string): string {
  const whole = isUrl(source) || !sourceRoot ? source : sourceRoot.replace(/\/?$/, '/') + source;
  if (isUrl(whole)) return whole.startsWith('file:') ? fileURLToPath(whole) : whole;
  const path = resolve(folder, whole);
  try {
    return existsSync(path) ? path : resolve(folder, decodeURIComponent(whole));
  } catch {
    return path; // It has a `%` that starts no escape.
  }
}

function resolved(given: unknown, folder: string): SourceMap | undefined {
  const map = (typeof given === 'string' ? JSON.parse(given) : given) as RawMap;
  if (!map?.mappings || !map.sources) return undefined;
  const { sourceRoot, sourcesContent = [], names = [], mappings } = map;
  const sources = map.sources
    // A webpack loader may name the whole request, with the loaders before the path.
    .map((source) => (source ?? '').replace(/^.*!(?=\/|[A-Z]:)/, ''))
    .map((source) => resolveSource(source, sourceRoot ?? '', folder));
  return { version: 3, sources, sourcesContent, names, mappings };
}

/** The map that an earlier step of a bundler has made of the file at `path`, with its sources resolved. */
export function normalize(given: unknown, path: string): SourceMap | undefined {
  const map = resolved(given, dirname(path));
  const [only = '', ...others] = map?.sources ?? [];
  // Such steps disagree on what a source is relative to. If the only one has this file's name, it is this file.
  const isLost =
    others.length === 0 && !existsSync(only) && basename(only) === basename(path) && !isUrl(only);
  return map && isLost ? { ...map, sources: [path] } : map;
}

/** The map that a comment at the end of a file holds or names, and the text without that comment. */
export function mapInComment(code: string, path: string): Compiled | undefined {
  const start = code.lastIndexOf('sourceMappingURL=') - '//# '.length;
  const [comment, url] = (start >= 0 && COMMENT.exec(code.slice(start))) || [];
  if (!comment || !url) return undefined;
  try {
    const data = /^data:[^,]*?(;base64)?,(.*)/.exec(url);
    const file = data ? path : resolveSource(url, '', dirname(path));
    const text = data?.[1]
      ? Buffer.from(data[2] ?? '', 'base64').toString()
      : data && decodeURIComponent(data[2] ?? '');
    const map = resolved(text ?? readFile(file), dirname(file));
    return map && { code: code.slice(0, start) + code.slice(start + comment.length), map };
  } catch {
    return undefined; // Ignore a map that is not valid JSON.
  }
}

/** Composes the source maps of two transforms into one. */
export function compose(later: SourceMap, earlier: SourceMap): SourceMap {
  const { sources, sourcesContent, names, mappings } = remapping([later, earlier], () => null);
  return { version: 3, sources, sourcesContent, names, mappings } as SourceMap;
}

/** Compiled code with its map in a comment. The sources are relative to `path`, unless `toSource` says otherwise. */
export function withInlineMap(
  { code, map }: Compiled,
  path: string,
  toSource = (source: string) => relative(dirname(path), source).replaceAll(sep, '/'),
): string {
  const data = Buffer.from(
    JSON.stringify({
      ...map,
      sources: map.sources.map((source) => (isUrl(source) ? source : toSource(source))),
    }),
  );
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data.toString('base64')}`;
}
