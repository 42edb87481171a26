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

export function encodeMap(css: string, { spans, bounds }: Origins): RawSourceMap {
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

  for (let i = 0; i < spans.length; i++) {
    const { file, start } = spans[i];
    let source = fileIndexes.get(file);
    if (source === undefined) fileIndexes.set(file, (source = fileIndexes.size));
    const line = file.lineAt(start);

    while (lineEnd < bounds[2 * i]) nextLine();
    // Browsers only use the line, so a run of output from one line of source needs one segment.
    const last = segments.at(-1);
    const isRun = last !== undefined && last[1] === source && last[2] === line;
    const column = isRun ? (last[3] as number) : start - file.lineStart(line);
    if (!isRun) segments.push([bounds[2 * i] - lineStart, source, line, column]);
    while (lineEnd < bounds[2 * i + 1]) {
      nextLine();
      segments.push([0, source, line, column]);
    }
  }
  return { files: Array.from(fileIndexes.keys()), mappings: encode(lines) };
}

function endOfLine(css: string, start: number): number {
  const end = css.indexOf("\n", start);
  return end < 0 ? css.length : end;
}
