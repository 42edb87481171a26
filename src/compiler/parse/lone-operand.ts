// Most values, arguments and map keys are one variable, word or string. Reading those here spares a descent through
// every level of the grammar, which is most of a parse until V8 has optimised it.
import { Char, characterSet } from "../../source/characters.ts";
import { StringValue } from "../values/string.ts";
import { type Expression, Kind } from "./ast.ts";
import { literal } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { stringRunEnd } from "./raw-text.ts";
import { keywordValue } from "./word.ts";

/** Leaves out `_`, which a variable's name would have to respell. */
const PLAIN_NAME = characterSet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");
const ENDS_EXPRESSION = characterSet(";,:)}");

/** Returns null, having consumed nothing, for any other expression. */
export function parseLoneOperand(parser: Parser): Expression | null {
  const { codes, position: start } = parser;
  const char = codes[start];
  if (char === Char.DoubleQuote || char === Char.SingleQuote) {
    const close = stringRunEnd(codes, start + 1);
    if (codes[close] !== char || ENDS_EXPRESSION[codes[close + 1]] === 0) return null;
    parser.position = close + 1;
    return literal(parser, start, new StringValue(parser.text.slice(start + 1, close), true));
  }

  const nameStart = char === Char.Dollar ? start + 1 : start;
  if (codes[nameStart] < Char.LowerA || codes[nameStart] > Char.LowerZ || parser.isPlainCss) return null;
  let end = nameStart + 1;
  while (PLAIN_NAME[codes[end]] === 1) end++;
  if (ENDS_EXPRESSION[codes[end]] === 0) return null;
  const name = parser.text.slice(nameStart, end);
  if (char !== Char.Dollar && isReserved(name, codes[end])) return null;
  parser.position = end;
  if (char === Char.Dollar) return { kind: Kind.Variable, file: parser.file, start, end, name, namespace: null };
  return literal(parser, start, keywordValue(name) ?? new StringValue(name, false));
}

function isReserved(word: string, next: number): boolean {
  if (word.length <= 3) return word === "not" || word === "and" || word === "or";
  return next === Char.Colon && word.toLowerCase() === "progid";
}
