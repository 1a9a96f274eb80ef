// Reads the source maps of earlier tools, and writes ours for later ones.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import remapping from '@jridgewell/remapping';

export interface SourceMap {
  version: 3;
  /** Absolute paths. */
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  code: string;
  map: SourceMap;
}

const COMMENT = /\/\/[#@] sourceMappingURL=(\S+)\s*$/;

export function readFile(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined; // A virtual module.
  }
}

/** Any tool's map for the file at `path`, with its sources as absolute paths. */
export function normalize(given: unknown, path: string, folder = dirname(path)): SourceMap | undefined {
  const map = (typeof given === 'string' ? JSON.parse(given) : given) as Partial<
    SourceMap & { sourceRoot: string }
  > | null;
  if (!map?.mappings || !map.sources) return undefined;
  const sources = map.sources
    // A webpack loader may name the whole request, with the loaders before the path.
    .map((source) => (source ?? '').replace(/^.*!(?=\/|[A-Z]:)/, ''))
    .map((source) =>
      source.startsWith('file:') ? fileURLToPath(source) : resolve(folder, map.sourceRoot ?? '', source),
    );
  // Tools disagree on what a source is relative to. With only one, it can only be this file.
  const isLost =
    sources.length === 1 && !existsSync(sources[0] as string) && folder === dirname(path) && existsSync(path);
  const { sourcesContent = [], names = [], mappings } = map;
  return {
    version: 3,
    sources: isLost && !sourcesContent[0] ? [path] : sources,
    sourcesContent,
    names,
    mappings,
  };
}

/** The map that the last comment of a file holds or names, and the text before that comment. */
export function mapInComment(code: string, path: string): Compiled | undefined {
  const start = code.lastIndexOf('sourceMappingURL=') - '//# '.length;
  const url = start >= 0 ? COMMENT.exec(code.slice(start))?.[1] : undefined;
  if (!url) return undefined;
  try {
    const data = /^data:[^,]*?(;base64)?,(.*)/.exec(url);
    const file = data ? path : resolve(dirname(path), decodeURIComponent(url));
    const text = data?.[1]
      ? Buffer.from(data[2] ?? '', 'base64').toString()
      : data && decodeURIComponent(data[2] ?? '');
    const map = normalize(text ?? readFile(file), path, dirname(file));
    return map && { code: code.slice(0, start), map };
  } catch {
    return undefined; // A map that is no JSON says nothing.
  }
}

/** One map for two steps. */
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
    JSON.stringify({ ...map, sources: map.sources.map((source) => toSource(source)) }),
  );
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data.toString('base64')}`;
}
