import type { SourceFile } from "../source/file.ts";
import { SYNTAXES, type ParseOptions, type Position, type Syntax } from "./types.ts";

/** Checks the arguments that every entry point takes, and gives the syntax to read. */
export function chosenSyntax(text: string, options: ParseOptions | undefined): Syntax {
  if (typeof text !== "string") throw new TypeError(`The stylesheet must be a string, not ${typeof text}.`);
  const syntax = options?.syntax ?? "scss";
  if (SYNTAXES.includes(syntax)) return syntax;
  throw new TypeError(`There is no syntax "${String(syntax)}". Choose one of ${SYNTAXES.join(", ")}.`);
}

export function positionAt(file: SourceFile, offset: number): Position {
  const line = file.lineAt(offset);
  return { offset, line: line + 1, column: offset - file.lineStart(line) + 1 };
}
