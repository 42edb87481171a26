/** A zero-based place in a file. Offsets and columns count UTF-16 code units. */
export interface Location {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A stretch of a file, end exclusive. Every syntax node is one, so naming a place allocates nothing. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** A stylesheet's text. Lines are counted only when someone asks for a location. */
export class SourceFile {
  private lineStarts: number[] | null = null;

  constructor(
    readonly text: string,
    /** The canonical URL, or null for text that has none. */
    readonly url: string | null,
  ) {}

  span(start: number, end: number): Span {
    return { file: this, start, end };
  }

  lineAt(offset: number): number {
    const starts = this.lines();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The offset at which `line` starts, or the text's length for a line past the last. */
  lineStart(line: number): number {
    return this.lines()[line] ?? this.text.length;
  }

  location(offset: number): Location {
    const line = this.lineAt(offset);
    return { offset, line, column: offset - this.lineStart(line) };
  }

  private lines(): number[] {
    if (this.lineStarts !== null) return this.lineStarts;
    const starts = [0];
    const { text } = this;
    if (text.includes("\r")) for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
    else for (let start = text.indexOf("\n") + 1; start > 0; start = text.indexOf("\n", start) + 1) starts.push(start);
    return (this.lineStarts = starts);
  }
}

/** For a span that outlives a compilation: the next one may move a node of its entry to another file. */
export function copySpan({ file, start, end }: Span): Span {
  return { file, start, end };
}

export function spanText(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}
