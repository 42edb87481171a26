import type { Node, ParseError } from "../../syntax/index.ts";

/** A syntax error in the text, or something in it that the target syntax cannot express. */
export class ConvertError extends Error {
  override readonly name = "ConvertError";
  /** UTF-16 offsets in the text, end exclusive. */
  readonly start: number;
  readonly end: number;
  /** Counted from 1. */
  readonly line: number;
  readonly column: number;

  /** @internal */
  constructor({ message, start, end, line, column }: ParseError) {
    super(message);
    this.start = start;
    this.end = end;
    this.line = line;
    this.column = column;
  }
}

export function fail(message: string, node: Node): never {
  const { line, column } = node.position.start;
  throw new ConvertError({ message, start: node.start, end: node.block?.start ?? node.end, line, column });
}
