// New CSS out of stretches of finished CSS, with a source map to match.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { countLeading } from "./arrays.ts";
import type { SourceFile, Span } from "./file.ts";

export interface MappedCss {
  readonly css: string;
  readonly map: { readonly files: SourceFile[]; readonly mappings: string } | null;
}

/** Replaces a stretch of the CSS. The new text takes over the stretch's origin in the source map. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The edits are in order, and without overlaps. */
export function applyEdits(sheet: MappedCss, edits: readonly Edit[]): MappedCss {
  if (edits.length === 0) return sheet;
  const splicer = new Splicer(sheet.map !== null);
  let done = 0;
  for (const { start, end, text } of edits) {
    splicer.copy(sheet, done, start);
    splicer.copy(sheet, start, end, text);
    done = end;
  }
  splicer.copy(sheet, done, sheet.css.length);
  return splicer.finish();
}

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
  private readonly marks = new Map<MappedCss, readonly Mark[]>();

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
  copy(from: MappedCss, start: number, end: number, text?: string): void {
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

  finish(): MappedCss {
    return { css: this.css, map: this.makesMap ? { files: this.files, mappings: encode(this.lines) } : null };
  }

  private mark({ file, line, column }: Mark): void {
    const name = file.url ?? file.text;
    if (!this.places.has(name)) this.places.set(name, this.files.push(file) - 1);
    this.lines.at(-1)!.push([this.css.length - this.lineStart, this.places.get(name)!, line, column]);
  }

  private marksOf(output: MappedCss): readonly Mark[] {
    if (!this.marks.has(output)) this.marks.set(output, decodeMarks(output));
    return this.marks.get(output)!;
  }
}

/** The point in a source that an offset of the CSS came from, if the map tells. */
export function originsOf(sheet: MappedCss): (offset: number) => Span | null {
  const marks = decodeMarks(sheet);
  return (offset) => {
    const mark = marks[firstAfter(marks, offset) - 1];
    if (mark === undefined) return null;
    const start = mark.file.lineStart(mark.line) + mark.column;
    return mark.file.span(start, start);
  };
}

function decodeMarks({ css, map }: MappedCss): Mark[] {
  if (map === null) return [];
  const marks: Mark[] = [];
  let lineStart = 0;
  for (const segments of decode(map.mappings)) {
    for (const [start, source, line, column] of segments) {
      const file = map.files[source ?? -1];
      if (file !== undefined) marks.push({ offset: lineStart + start, file, line: line!, column: column! });
    }
    lineStart = css.indexOf("\n", lineStart) + 1;
  }
  return marks;
}

function firstAfter(marks: readonly Mark[], offset: number): number {
  return countLeading(marks, (mark) => mark.offset <= offset);
}
