import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { align } from './align.ts';
import { readFile, type SourceMap } from './maps.ts';
import { type Position, Source } from './source.ts';

export interface Location extends Position {
  readonly path: string;
}

const withoutMark = (text: string) => text.replace(/^\uFEFF/, '');

/**
 * Maps the text that is being compiled back to the author's file. The two differ when another tool, such as tsx, has
 * run first.
 */
export class Written {
  /** The author's file, if there is one and it differs from the text that we are given. */
  readonly original: { readonly path: string; readonly source: Source } | undefined;
  private readonly source: Source;
  private readonly path: string;
  private readonly map: TraceMap | undefined;
  private offsets: Map<number, number> | undefined;

  /** `mapOf` is called only if the text differs from the file on disk. */
  constructor(source: Source, path: string, map: SourceMap | undefined, mapOf?: () => SourceMap | undefined) {
    this.source = source;
    this.path = path;
    const onDisk = map ? undefined : readFile(path);
    const isChanged = onDisk !== undefined && withoutMark(onDisk) !== withoutMark(source.text);
    const offered = isChanged ? mapOf?.() : undefined;
    // A bundler with no source map supplies an identity map.
    const earlier = map ?? (offered?.sourcesContent?.[0] === source.text ? undefined : offered);
    this.map = earlier && new TraceMap(earlier);

    const [file = path, ...others] = earlier?.sources ?? [];
    const text = earlier ? (earlier.sourcesContent?.[0] ?? readFile(file)) : isChanged ? onDisk : undefined;
    this.original =
      text && others.length === 0 ? { path: file, source: new Source(withoutMark(text)) } : undefined;
  }

  /** Where the author wrote what is at an offset. */
  locate(offset: number): Location {
    const { map, original, path, source } = this;
    const position = source.positionOf(offset);
    if (map) {
      const found = originalPositionFor(map, position);
      if (found.source !== null) return { path: found.source, line: found.line, column: found.column };
    } else if (original) {
      const written = (this.offsets ??= align(source.text, original.source.text)).get(offset);
      if (written !== undefined) return { path, ...original.source.positionOf(written) };
    }
    // Editors do not count a byte order mark.
    if (position.line === 1 && source.text.startsWith('\uFEFF')) position.column--;
    return { path, ...position };
  }
}
