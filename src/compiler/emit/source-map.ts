import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { appended, arrayOf, NONE } from "../../source/arrays.ts";
import type { SourceFile, Span } from "../../source/file.ts";

export interface RawSourceMap {
  readonly files: SourceFile[];
  /** In the format of version 3 source maps, with sources numbered as in `files`. */
  readonly mappings: string;
}

/** Where stretches of the output came from. They are in order, and do not overlap. */
export class Origins {
  count = 0;
  readonly spans = arrayOf<Span>();
  /** For each span, the offsets in the output at which its stretch starts and ends. */
  bounds = new Int32Array(1024);

  add(span: Span, start: number, end: number): void {
    const index = this.count++;
    if (2 * index === this.bounds.length) {
      const larger = new Int32Array(8 * index);
      larger.set(this.bounds);
      this.bounds = larger;
    }
    this.spans[index] = span;
    this.bounds[2 * index] = start;
    this.bounds[2 * index + 1] = end;
  }

  /** Forgets what lies at or after `offset`. */
  truncate(offset: number): void {
    while (this.count > 0 && this.bounds[2 * this.count - 2] >= offset) this.count--;
  }

  /** Passes each offset, in order, through `move`. */
  relocate(move: (offset: number) => number): void {
    for (let i = 0; i < 2 * this.count; i++) this.bounds[i] = move(this.bounds[i]);
  }
}

type Segment = readonly number[];

/** Lines are encoded this many at a time, so that their arrays die young. */
const BATCH_LINES = 256;

class Mappings {
  /** Those of the current line. */
  segments: readonly Segment[] = NONE;
  latest: Segment | null = null;
  private encoded = "";
  /** The first is no line of the output. It holds the segment that the batch's numbers are relative to, if any. */
  private batch = arrayOf<readonly Segment[]>(NONE);

  add(segment: Segment): void {
    this.segments = appended(this.segments, (this.latest = segment));
  }

  endLine(): void {
    if (this.batch.push(this.segments) > BATCH_LINES) this.flush();
    this.segments = NONE;
  }

  finish(): string {
    this.batch.push(this.segments);
    this.flush();
    return this.encoded.slice(";".length);
  }

  private flush(): void {
    const text = encode(this.batch as SourceMapSegment[][]);
    this.encoded += text.slice(text.indexOf(";"));
    this.batch = arrayOf(this.latest === null ? NONE : arrayOf(this.latest));
  }
}

/**
 * Browsers only use the line, so unless `mapsEverySpan`, a run of output with one line number gets one segment, as it
 * does in Dart Sass.
 */
export function encodeMap(css: string, { count, spans, bounds }: Origins, mapsEverySpan: boolean): RawSourceMap {
  const fileIndexes = new Map<SourceFile, number>();
  const mappings = new Mappings();
  let lineStart = 0;
  let lineEnd = endOfLine(css, 0);
  // The line of source that the latest span was on, which the next is often on too.
  let file: SourceFile | null = null;
  let line = 0;
  let from = 0;
  let to = 0;
  for (let i = 0; i < count; i++) {
    const { file: own, start } = spans[i];
    if (own !== file || start < from || start >= to) {
      file = own;
      line = own.lineAt(start);
      from = own.lineStart(line);
      to = own.lineStart(line + 1);
    }
    for (; lineEnd < bounds[2 * i]; lineEnd = endOfLine(css, (lineStart = lineEnd + 1))) mappings.endLine();
    if (mapsEverySpan || mappings.segments.length === 0 || mappings.latest![2] !== line) {
      if (!fileIndexes.has(own)) fileIndexes.set(own, fileIndexes.size);
      mappings.add(arrayOf(bounds[2 * i] - lineStart, fileIndexes.get(own)!, line, start - from));
    }
    for (; lineEnd < bounds[2 * i + 1]; lineEnd = endOfLine(css, (lineStart = lineEnd + 1))) {
      mappings.endLine();
      mappings.add(mappings.latest!.with(0, 0));
    }
  }
  return { files: Array.from(fileIndexes.keys()), mappings: mappings.finish() };
}

function endOfLine(css: string, start: number): number {
  const end = css.indexOf("\n", start);
  return end < 0 ? css.length : end;
}
