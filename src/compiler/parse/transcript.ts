import { appended, NONE } from "../../source/arrays.ts";
import type { SourceFile } from "../../source/file.ts";
import type { Expression, Interpolation } from "./ast.ts";
import { interpolation, plainInterpolation } from "./nodes.ts";

/** An offset past the end of any text. */
const NEVER = 2 ** 30 - 1;

/**
 * Builds text that is mostly a copy of the source. A scanner runs ahead freely and reports only the stretches that
 * differ, so text with nothing to change costs one slice.
 */
export class Transcript {
  /** What follows the last of `parts`. */
  private tail = "";
  private parts: Interpolation["parts"] = NONE;

  constructor(
    private readonly file: SourceFile,
    readonly start: number,
    /** The source before this offset has been dealt with. */
    private copied: number = start,
  ) {}

  /** One that copies nothing, and holds only what is written or added. */
  static blank(file: SourceFile, start: number): Transcript {
    return new Transcript(file, start, NEVER);
  }

  write(text: string): void {
    this.tail += text;
  }

  add(expression: Expression): void {
    this.parts = appended(this.tail === "" ? this.parts : appended(this.parts, this.tail), expression);
    this.tail = "";
  }

  addAll({ plain, parts }: Interpolation): void {
    if (plain !== null) return this.write(plain);
    for (const part of parts) {
      if (typeof part === "string") this.tail += part;
      else this.add(part);
    }
  }

  /** Puts `text` in the place of a stretch of the source. Whatever is added next follows it. */
  replace(start: number, end: number, text: string): void {
    if (start > this.copied) this.tail += this.file.text.slice(this.copied, start);
    if (text !== "") this.tail += text;
    this.copied = end;
  }

  drop(start: number, end: number): void {
    if (end > start) this.replace(start, end, "");
  }

  /** Puts interpolated text in the place of the source from its start to `end`. */
  splice(text: Interpolation, end: number): void {
    this.drop(text.start, end);
    this.addAll(text);
  }

  /** The text up to `end`, for a transcript with no expression in it. */
  plainText(end: number): string {
    return end > this.copied ? this.tail + this.file.text.slice(this.copied, end) : this.tail;
  }

  finish(end: number): Interpolation {
    const { file, start, parts } = this;
    const tail = this.plainText(end);
    if (parts.length === 0) return plainInterpolation(file, start, end, tail);
    return interpolation(file, start, end, tail === "" ? parts : appended(parts, tail));
  }
}
