import { extname } from "node:path";
import { SassError } from "../../source/diagnostic.ts";
import { SourceFile } from "../../source/file.ts";
import { parse, type ParseError, type Tree } from "../../syntax/index.ts";
import type { FormatSyntax } from "./config.ts";
import { FormatError, urlOf } from "./error.ts";
import { Printer } from "./printer.ts";
import type { Settings } from "./settings.ts";

const SYNTAXES: readonly FormatSyntax[] = ["css", "scss", "sass", "less"];
const BYTE_ORDER_MARK = "\ufeff";

/** The syntax that a file's extension names, if it is a stylesheet's. */
export function syntaxOfFile(path: string): FormatSyntax | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return SYNTAXES.find((syntax) => syntax === extension);
}

export interface Reading {
  readonly syntax: FormatSyntax;
  /** For messages. */
  readonly path?: string | undefined;
  /** Chooses faults to overlook. */
  readonly overlooks?: (error: ParseError, tree: Tree) => boolean;
}

/** A text without faults, parsed without its byte order mark and with "\n" at the end of every line. */
export class Stylesheet {
  readonly tree: Tree;
  private readonly mark: string;
  private readonly lineEnd: string;

  constructor(text: string, { syntax, path, overlooks }: Reading) {
    if (typeof text !== "string") throw new TypeError(`The stylesheet must be a string, not ${typeof text}.`);
    if (!SYNTAXES.includes(syntax)) {
      throw new TypeError(`There is no syntax "${String(syntax)}". Choose one of ${SYNTAXES.join(", ")}.`);
    }
    this.mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.lineEnd = commonestLineEnd(text);
    const source = text.slice(this.mark.length).replace(/\r\n?/g, "\n");
    const tree = (this.tree = parse(source, { syntax }));
    const error = tree.errors.find((fault) => !overlooks?.(fault, tree));
    if (error === undefined) return;
    throw new FormatError(
      new SassError(error.message, new SourceFile(source, urlOf(path)).span(error.start, error.end)),
    );
  }

  format(settings: Settings): string {
    const text = new Printer(this.tree, settings).print();
    return this.mark + (this.lineEnd === "\n" ? text : text.replaceAll("\n", this.lineEnd));
  }
}

function commonestLineEnd(text: string): string {
  return text.includes("\r") ? (commonest(text.match(/\r\n?|\n/g) ?? []) ?? "\n") : "\n";
}

/** The first of the values that occur most often. */
export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let winner: Value | undefined;
  let most = 0;
  for (const [value, count] of counts) if (count > most) [winner, most] = [value, count];
  return winner;
}
