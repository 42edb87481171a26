import { compact } from "../../source/arrays.ts";
import type { SourceFile } from "../../source/file.ts";
import type { Expression, Interpolation } from "./ast.ts";

export function plainInterpolation(file: SourceFile, start: number, end: number, text: string): Interpolation {
  return { file, start, end, parts: text === "" ? [] : [text], plain: text };
}

/** Builds an interpolation piece by piece. */
export class InterpolationBuilder {
  /** What follows the last of `parts`. */
  protected tail = "";
  private parts: (string | Expression)[] | null = null;

  constructor(
    protected readonly file: SourceFile,
    readonly start: number,
  ) {}

  write(text: string): void {
    this.tail += text;
  }

  add(expression: Expression): void {
    if (this.parts === null) this.parts = this.tail === "" ? [expression] : [this.tail, expression];
    else if (this.tail === "") this.parts.push(expression);
    else this.parts.push(this.tail, expression);
    this.tail = "";
  }

  addAll(text: Interpolation): void {
    for (const part of text.parts) {
      if (typeof part === "string") this.tail += part;
      else this.add(part);
    }
  }

  finish(end: number): Interpolation {
    const { file, start, parts, tail } = this;
    if (parts === null) return plainInterpolation(file, start, end, tail);
    if (tail !== "") parts.push(tail);
    return { file, start, end, parts: compact(parts), plain: null };
  }
}

/**
 * Builds text that is mostly a copy of the source. A scanner runs ahead freely and reports only the stretches that
 * differ, so text with nothing to change costs one slice.
 */
export class Transcript extends InterpolationBuilder {
  /** The source before this offset has been dealt with. */
  private copied = this.start;

  /** Puts `text` in the place of a stretch of the source. Whatever is added next follows it. */
  replace(start: number, end: number, text: string): void {
    if (start > this.copied) this.tail += this.file.text.slice(this.copied, start);
    this.tail += text;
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
    this.replace(end, end, "");
    return this.tail;
  }

  override finish(end: number): Interpolation {
    this.replace(end, end, "");
    return super.finish(end);
  }
}
