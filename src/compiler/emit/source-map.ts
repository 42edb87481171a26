import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceFile, Span } from "../../source/file.ts";

export interface RawSourceMap {
  readonly files: SourceFile[];
  /** In the format of version 3 source maps, with sources numbered as in `files`. */
  readonly mappings: string;
}

/** Where stretches of the output came from. They are in order, and do not overlap. */
export class Origins {
  readonly spans: Span[] = [];
  /** For each span, the offsets in the output at which its stretch starts and ends. */
  readonly bounds: number[] = [];

  add(span: Span, start: number, end: number): void {
    this.spans.push(span);
    this.bounds.push(start, end);
  }

  /** Forgets what lies at or after `offset`. */
  truncate(offset: number): void {
    let count = this.spans.length;
    while (count > 0 && this.bounds[2 * count - 2] >= offset) count--;
    this.spans.length = count;
    this.bounds.length = 2 * count;
  }

  /** Passes each offset, in order, through `move`. */
  relocate(move: (offset: number) => number): void {
    for (let i = 0; i < this.bounds.length; i++) this.bounds[i] = move(this.bounds[i]);
  }
}

/**
 * Browsers only use the line, so unless `mapsEverySpan`, a run of output with one line number gets one segment, as it
 * does in Dart Sass.
 */
export function encodeMap(css: string, { spans, bounds }: Origins, mapsEverySpan: boolean): RawSourceMap {
  const fileIndexes = new Map<SourceFile, number>();
  let segments: SourceMapSegment[] = [];
  const lines = [segments];
  let lineStart = 0;
  let lineEnd = endOfLine(css, 0);
  function nextLine(): void {
    lineStart = lineEnd + 1;
    lineEnd = endOfLine(css, lineStart);
    lines.push((segments = []));
  }

  let place: readonly [source: number, line: number, column: number] = [0, 0, 0];
  for (let i = 0; i < spans.length; i++) {
    const { file, start } = spans[i];
    const line = file.lineAt(start);
    while (lineEnd < bounds[2 * i]) nextLine();
    if (mapsEverySpan || segments.at(-1)?.[2] !== line) {
      if (!fileIndexes.has(file)) fileIndexes.set(file, fileIndexes.size);
      place = [fileIndexes.get(file) as number, line, start - file.lineStart(line)];
      segments.push([bounds[2 * i] - lineStart, place[0], place[1], place[2]]);
    }
    while (lineEnd < bounds[2 * i + 1]) {
      nextLine();
      segments.push([0, ...place]);
    }
  }
  return { files: Array.from(fileIndexes.keys()), mappings: encode(lines) };
}

function endOfLine(css: string, start: number): number {
  const end = css.indexOf("\n", start);
  return end < 0 ? css.length : end;
}
