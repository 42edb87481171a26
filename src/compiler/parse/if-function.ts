// The two functions called if(): CSS's, and the three-argument one of Sass that it replaces.
import { Char } from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import { spanText } from "../../source/file.ts";
import { ArgumentsOf, parseArguments } from "./arguments.ts";
import { type Arguments, type Expression, type IfCondition, IfExpression, LegacyIf } from "./ast.ts";
import { Mode, parseExpression } from "./expression.ts";
import { atInterpolation, parseName, RAW_ARGUMENTS } from "./interpolation.ts";
import { soleExpression } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { RawRule, scanRawValue } from "./raw-text.ts";
import { Transcript } from "./transcript.ts";

type Branches = IfExpression["branches"];
type Junction = "and" | "or";

/** The words that a CSS condition usually starts with. They only decide which reading is tried first. */
const CONDITION_WORDS = ["sass", "media", "supports", "style", "else"];

/** Called at the `(` after `if`, in any case. */
export function parseIf(parser: Parser, start: number, name: string): Expression {
  if (name !== "if" || parser.isPlainCss) return cssIf(parser, start, parseBranches(parser));
  const open = parser.position++;
  parser.skipSpace();
  const first = parser.peek();
  const firstWord = parser.text.slice(parser.position, parser.nameEnd(parser.position));
  parser.position = open;
  if (first === Char.Dollar) return legacyIf(parser, start, parseLegacyArguments(parser));

  const early = CONDITION_WORDS.includes(firstWord) ? parser.attempt(parseBranches) : null;
  if (early !== null && !(early instanceof SassError)) return cssIf(parser, start, early);
  const args = parser.attempt(parseLegacyArguments);
  if (!(args instanceof SassError)) return legacyIf(parser, start, args);
  if (early !== null) throw early;
  return cssIf(parser, start, parseBranches(parser));
}

function parseLegacyArguments(parser: Parser): Arguments {
  return parseArguments(parser, ArgumentsOf.Function);
}

function legacyIf(parser: Parser, start: number, args: Arguments): LegacyIf {
  parser.deprecate("if-function", () => legacyIfMessage(args), start);
  return new LegacyIf(parser.file, start, parser.position, args);
}

function legacyIfMessage(args: Arguments): string {
  const isSimple = args.positional.length === 3 && args.named.length === 0 && args.rest === null;
  const [condition, ifTrue, ifFalse] = isSimple
    ? args.positional.map(spanText)
    : ["$condition", "$if-true", "$if-false"];
  return `The three-argument if() is giving way to the if() of CSS.\nWrite if(sass(${condition}): ${ifTrue}; else: ${ifFalse}).`;
}

function cssIf(parser: Parser, start: number, branches: Branches): IfExpression {
  return new IfExpression(parser.file, start, parser.position, branches);
}

function parseBranches(parser: Parser): Branches {
  const branches: Branches[number][] = [];
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  do {
    const condition = parser.eatKeyword("else") ? null : parseCondition(parser);
    parser.skipSpace();
    parser.expect(Char.Colon);
    parser.skipSpace();
    branches.push({ condition, value: parseExpression(parser, Mode.Multiline) });
    if (!parser.eat(Char.Semicolon)) break;
    parser.skipSpace();
  } while (parser.peek() !== Char.CloseParen);
  parser.expect(Char.CloseParen);
  return branches;
}

function eatOperator(parser: Parser, word: Junction | "not"): boolean {
  if (!parser.eatKeyword(word)) return false;
  if (parser.peek() === Char.OpenParen) parser.expected(`a space after "${word}"`);
  parser.skipSpace();
  return true;
}

/**
 * Reads tests joined by one operator. Beside a substitution such as `var()` the operator may be missing, since the
 * browser may find it there. Such a condition has no structure that Sass can know, so it is kept as text.
 */
function parseCondition(parser: Parser): IfCondition {
  if (eatOperator(parser, "not")) return { type: "not", operand: parseTest(parser) };
  const start = parser.position;
  let followsSubstitution = atSubstitution(parser);
  const operands = [parseTest(parser)];
  const joiners = [""];
  let junction: Junction | null = null;
  /** Where the first substitution that may hold an operator is. */
  let substitution = -1;
  let testStart = start;
  for (;;) {
    const end = parser.position;
    parser.skipSpace();
    const char = parser.peek();
    if (junction !== "or" && eatOperator(parser, "and")) {
      joiners.push(` ${(junction = "and")} `);
    } else if (junction !== "and" && eatOperator(parser, "or")) {
      joiners.push(` ${(junction = "or")} `);
    } else if (char !== Char.Colon && char !== Char.CloseParen && (followsSubstitution || atSubstitution(parser))) {
      joiners.push(" ");
      if (substitution < 0) substitution = followsSubstitution ? testStart : parser.position;
    } else if (substitution < 0) {
      return junction === null ? operands[0] : { type: junction, operands };
    } else {
      if (operands.some(usesSass)) {
        const hint = "Put the part with the substitution in parentheses of its own.";
        parser.fail("A substitution may hide an operator, so sass() cannot stand beside one.", substitution, end, hint);
      }
      const builder = Transcript.blank(parser.file, start);
      for (const [index, operand] of operands.entries()) writeCondition(builder, joiners[index], operand);
      return { type: "css", text: builder.finish(end) };
    }
    testStart = parser.position;
    followsSubstitution = atSubstitution(parser);
    operands.push(parseTest(parser));
  }
}

function atSubstitution(parser: Parser): boolean {
  if (atInterpolation(parser)) return true;
  const end = parser.nameEnd(parser.position);
  if (parser.codes[end] !== Char.OpenParen) return false;
  const name = parser.text.slice(parser.position, end).toLowerCase();
  return name === "var" || name === "attr" || name === "if" || name.startsWith("--");
}

function parseTest(parser: Parser): IfCondition {
  const start = parser.position;
  if (parser.eat(Char.OpenParen)) {
    parser.skipSpace();
    const operand = parseCondition(parser);
    parser.skipSpace();
    parser.expect(Char.CloseParen);
    return { type: "parentheses", operand };
  }

  const name = parseName(parser, RawRule.NormalizesEscapes);
  if (parser.peek() !== Char.OpenParen && soleExpression(name) !== null) return { type: "css", text: name };
  const word = name.plain?.toLowerCase();
  if (parser.peek() === Char.OpenParen && (word === "and" || word === "or" || word === "not")) {
    parser.expected(`a space after "${name.plain}"`);
  }
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  if (name.plain === "sass") {
    const expression = parseExpression(parser, Mode.Multiline);
    parser.expect(Char.CloseParen);
    if (parser.isPlainCss) parser.failInPlainCss("A sass() condition", start);
    return { type: "sass", expression };
  }

  const transcript = new Transcript(parser.file, start);
  transcript.splice(name, parser.position);
  transcript.write("(");
  scanRawValue(parser, transcript, RAW_ARGUMENTS | RawRule.NormalizesEscapes);
  parser.expect(Char.CloseParen);
  return { type: "css", text: transcript.finish(parser.position) };
}

function usesSass(condition: IfCondition): boolean {
  if ("operand" in condition) return usesSass(condition.operand);
  return "operands" in condition ? condition.operands.some(usesSass) : condition.type === "sass";
}

/** Writes `prefix`, then a condition that has no `sass()` in it. */
function writeCondition(builder: Transcript, prefix: string, condition: IfCondition): void {
  builder.write(prefix);
  if (condition.type === "css") {
    builder.addAll(condition.text);
  } else if (condition.type === "not") {
    writeCondition(builder, "not ", condition.operand);
  } else if (condition.type === "parentheses") {
    writeCondition(builder, "(", condition.operand);
    builder.write(")");
  } else if ("operands" in condition) {
    condition.operands.forEach((operand, index) =>
      writeCondition(builder, index > 0 ? ` ${condition.type} ` : "", operand),
    );
  }
}
