// New CSS out of stretches of finished CSS, with a source map to match.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Output } from "../api/compilation.ts";
import type { SourceFile } from "../source/file.ts";

/** A segment of a map, by its offset in the CSS. */
interface Mark {
  readonly offset: number;
  readonly file: SourceFile;
  readonly line: number;
  readonly column: number;
}

export class Splicer {
  private css = "";
  private readonly lines: SourceMapSegment[][] = [[]];
  private lineStart = 0;
  private readonly files: SourceFile[] = [];
  /** By URL, or by text for want of one: each compile has its own object for a shared partial. */
  private readonly places = new Map<string, number>();
  private readonly marks = new Map<Output, readonly Mark[]>();

  constructor(private readonly makesMap: boolean) {}

  /** Adds text that has no origin. */
  write(text: string): void {
    if (this.makesMap) {
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
        this.lines.push([]);
        this.lineStart = this.css.length + end + 1;
      }
    }
    this.css += text;
  }

  /** Adds a stretch of `from`, or `text` in its stead. */
  copy(from: Output, start: number, end: number, text?: string): void {
    if (text === undefined ? start === end : text === "") return;
    const marks = this.marksOf(from);
    let next = firstAfter(marks, start);
    // A segment holds until the next one, or the end of its line.
    if (next > 0 && !from.css.slice(marks[next - 1].offset, start).includes("\n")) this.mark(marks[next - 1]);
    if (text !== undefined) return this.write(text);
    let done = start;
    for (; next < marks.length && marks[next].offset < end; next++) {
      this.write(from.css.slice(done, (done = marks[next].offset)));
      this.mark(marks[next]);
    }
    this.write(from.css.slice(done, end));
  }

  finish(): Output {
    return { css: this.css, map: this.makesMap ? { files: this.files, mappings: encode(this.lines) } : null };
  }

  private mark({ file, line, column }: Mark): void {
    const name = file.url ?? file.text;
    if (!this.places.has(name)) this.places.set(name, this.files.push(file) - 1);
    this.lines.at(-1)!.push([this.css.length - this.lineStart, this.places.get(name)!, line, column]);
  }

  private marksOf(output: Output): readonly Mark[] {
    if (!this.marks.has(output)) this.marks.set(output, decodeMarks(output));
    return this.marks.get(output)!;
  }
}

function decodeMarks({ css, map }: Output): Mark[] {
  if (map === null) return [];
  const marks: Mark[] = [];
  let lineStart = 0;
  for (const segments of decode(map.mappings)) {
    for (const [start, source, line, column] of segments) {
      marks.push({ offset: lineStart + start, file: map.files[source!], line: line!, column: column! });
    }
    lineStart = css.indexOf("\n", lineStart) + 1;
  }
  return marks;
}

function firstAfter(marks: readonly Mark[], offset: number): number {
  let low = 0;
  for (let high = marks.length; low < high;) {
    const middle = (low + high) >> 1;
    if (marks[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
