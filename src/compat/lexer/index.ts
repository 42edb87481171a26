import { SourceFile } from "../../source/file.ts";
import { tokenize as tokenizeTree, type Token as TreeToken } from "../../syntax/index.ts";

export type TokenType =
  | "atrule"
  | "color_hex"
  | "comment"
  | "identifier"
  | "number"
  | "operator"
  | "punctuation"
  | "space"
  | "string"
  | "variable";

/** The value leaves out sigils, quotes and comment marks; the length counts them. Lines and columns count from 1. */
export type Token = [type: TokenType, value: string, length: number, line: number, column: number];

export interface Tokens {
  next(): Token | null;
  peek(offset?: number): Token | null;
  eof(): boolean;
  err(message: string): never;
}

/** A token's type, its text and, where that differs, its value. */
type Piece = [type: TokenType, text: string, value?: string];

/** sass-lexer's tokens are finer than the tree's: a unit, for one, stands apart from its number. */
function piecesOf({ type, text }: TreeToken): Piece[] {
  switch (type) {
    case "Space":
      return [["space", text]];
    case "LineComment":
      return [["comment", text, text.slice(2)]];
    case "Comment":
      return [["comment", text, text.slice(2).replace(/\*\/$/, "")]];
    case "String":
      return [["string", text, text.slice(1, text.endsWith(text[0]) ? -1 : undefined)]];
    case "AtKeyword":
      return [["atrule", text, text.slice(1)]];
    case "Variable":
      return [["variable", text, text.slice(1)]];
    case "Hash":
      if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return [["color_hex", text, text.slice(1)]];
      return [
        ["punctuation", "#"],
        ["identifier", text.slice(1)],
      ];
    case "Number": {
      const unit = text.replace(/^\d*\.?\d+(?:e[+-]?\d+)?/i, "");
      return [
        ["number", text.slice(0, text.length - unit.length)],
        [unit === "%" ? "operator" : "identifier", unit],
      ];
    }
    case "Url": {
      const open = text.indexOf("(");
      const url = text.slice(open + 1, -1);
      return [
        ["identifier", text.slice(0, open)],
        ["punctuation", "("],
        ["string", url],
        ["punctuation", ")"],
      ];
    }
    case "InterpolationStart":
      return [
        ["punctuation", "#"],
        ["punctuation", "{"],
      ];
    case "Punctuation":
      return [["punctuation", text]];
    case "Operator":
      return [["operator", text]];
    case "Identifier":
    case "UnicodeRange":
      return [["identifier", text]];
  }
}

export default function tokenize(input: string): Tokens {
  const stream = tokenizeTree(input, { syntax: "scss" });
  const file = new SourceFile(input, null);
  const tokens: Token[] = [];
  let taken = 0;

  function positionAt(offset: number): [line: number, column: number] {
    const { line, column } = file.location(offset);
    return [line + 1, column + 1];
  }

  function peek(offset: number = 0): Token | null {
    while (tokens.length <= taken + offset) {
      const token = stream.next();
      if (token === null) break;
      let { start } = token;
      for (const [type, text, value = text] of piecesOf(token)) {
        if (text !== "") tokens.push([type, value, text.length, ...positionAt(start)]);
        start += text.length;
      }
    }
    return tokens[taken + offset] ?? null;
  }

  return {
    peek,
    next: () => (peek() === null ? null : tokens[taken++]),
    eof: () => peek() === null,
    err(message: string): never {
      const [line, column] = peek()?.slice(3) ?? positionAt(input.length);
      throw Object.assign(new SyntaxError(`${message} (${line}:${column})`), { line, column });
    },
  };
}
