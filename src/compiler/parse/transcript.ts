import type { SourceFile } from "../../source/file.ts";
import type { Expression, Interpolation } from "./ast.ts";

export function plainInterpolation(file: SourceFile, start: number, end: number, text: string): Interpolation {
  return { file, start, end, parts: text === "" ? [] : [text], plain: text };
}

/**
 * Builds text that is mostly a copy of the source. A scanner runs ahead freely and reports only the stretches that
 * differ, so text with nothing to change costs one slice.
 */
export class Transcript {
  /** The source before this offset has been dealt with. */
  private copied: number;
  /** What follows the last of `parts`. */
  private tail = "";
  private parts: (string | Expression)[] | null = null;

  constructor(
    private readonly file: SourceFile,
    readonly start: number,
  ) {
    this.copied = start;
  }

  /** A separate transcript from `start` on, for text that may turn out to be something else. */
  branch(start: number): Transcript {
    return new Transcript(this.file, start);
  }

  /** Puts `text` in the place of a stretch of the source. */
  replace(start: number, end: number, text: string): void {
    if (start > this.copied) this.tail += this.file.text.slice(this.copied, start);
    this.tail += text;
    this.copied = end;
  }

  /** Puts an expression in the place of a stretch of the source. */
  embed(start: number, end: number, expression: Expression): void {
    this.replace(start, end, "");
    if (this.parts === null) this.parts = this.tail === "" ? [expression] : [this.tail, expression];
    else if (this.tail === "") this.parts.push(expression);
    else this.parts.push(this.tail, expression);
    this.tail = "";
  }

  /** Puts interpolated text in the place of a stretch of the source. */
  splice(start: number, end: number, text: Interpolation): void {
    this.replace(start, end, "");
    for (const part of text.parts) {
      if (typeof part === "string") this.tail += part;
      else this.embed(end, end, part);
    }
  }

  /** The text up to `end`, for a transcript with no expression in it. */
  plainText(end: number): string {
    this.replace(end, end, "");
    return this.tail;
  }

  finish(end: number): Interpolation {
    const { file, start, parts } = this;
    const tail = this.plainText(end);
    if (parts === null) return plainInterpolation(file, start, end, tail);
    if (tail !== "") parts.push(tail);
    return { file, start, end, parts, plain: null };
  }
}
