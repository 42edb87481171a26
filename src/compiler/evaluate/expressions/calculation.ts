// Calls to `calc()` and the other CSS math functions, whose arguments follow CSS's rules rather than SassScript's.
import { Char, isWhitespace } from "../../../source/characters.ts";
import { locate, SassError } from "../../../source/diagnostic.ts";
import { spanText } from "../../../source/file.ts";
import { namingDialect } from "../../dialect.ts";
import { type Binary, BinaryOperator, type Call, type Expression, Kind, type ListExpression } from "../../parse/ast.ts";
import { calculate, calculationArgumentToCss, operate } from "../../values/calculate.ts";
import { type CalculationArgument, CalculationOperation, CalculationValue } from "../../values/calculation.ts";
import { dialectHint } from "../../values/expect.ts";
import { Separator } from "../../values/list.ts";
import { numberValue } from "../../values/number.ts";
import { describe } from "../../values/serialize.ts";
import { StringValue, unquoted } from "../../values/string.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Frame } from "../frame.ts";
import { evaluate } from "./expression.ts";
import { operatorSpan } from "./operation.ts";
import { asDivision, isSlashList } from "./slash-list.ts";

const CALCULATIONS: ReadonlySet<string> = new Set(
  "calc calc-size clamp hypot sin cos tan asin acos atan atan2 sqrt exp sign mod rem pow log".split(" "),
);
/** Also global Sass functions, which they remain when an argument is not valid in a calculation. */
const SHARED_WITH_SASS: ReadonlySet<string> = new Set(["min", "max", "round", "abs"]);

const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
  ["infinity", Infinity],
  ["-infinity", -Infinity],
  ["nan", NaN],
]);

const OPERATORS: ReadonlyMap<BinaryOperator, CalculationOperation["operator"]> = new Map([
  [BinaryOperator.Plus, "+"],
  [BinaryOperator.Minus, "-"],
  [BinaryOperator.Times, "*"],
  [BinaryOperator.Divide, "/"],
] as const);

export function isCalculationName(lowerCaseName: string): boolean {
  return CALCULATIONS.has(lowerCaseName);
}

/** Whether a call is a calculation, provided that no Sass function has its name. */
export function isCalculation(node: Call): boolean {
  const name = node.name.toLowerCase();
  if (!SHARED_WITH_SASS.has(name)) return CALCULATIONS.has(name);
  const { positional, named, rest } = node.args;
  return named.length === 0 && rest === null && positional.every(fitsCalculation);
}

export function evaluateCalculation(node: Call, frame: Frame): Value {
  const { run } = frame;
  const { depth } = run;
  const name = node.name.toLowerCase();
  const { positional, named, rest } = node.args;
  try {
    if (named.length > 0 || rest !== null)
      throw new SassError(`${name}() takes neither named nor rest arguments.`, node);
    const legacyFunction = SHARED_WITH_SASS.has(name) ? name : null;
    const values = new Array<CalculationArgument>(positional.length);
    for (let i = 0; i < values.length; i++) values[i] = evaluateArgument(positional[i], frame, legacyFunction);
    if (run.inSupportsDeclaration) return new CalculationValue(node.name, values);
    run.site = { span: node, member: name, dialect: frame.layout.dialect };
    return calculate(name, values, run, legacyFunction);
  } catch (error) {
    throw name === "calc" && run.depth === depth ? namingLegacy(locate(error, node), node) : locate(error, node);
  }
}

/** Where `calc()` is text nothing in it can be wrong, though nothing but interpolation is evaluated. */
function namingLegacy(error: unknown, call: Call): unknown {
  if (!(error instanceof SassError) || /\$|#\{/.test(spanText(call)) || error.hint?.includes(" dialect ")) return error;
  return namingDialect(error, "legacy");
}

function fitsCalculation(node: Expression): boolean {
  switch (node.kind) {
    case Kind.Literal:
      if (node.value.kind !== ValueKind.String) return node.value.kind === ValueKind.Number;
      return !node.value.quoted && isIdentifierLike(node.value.text);
    case Kind.String:
      return !node.quoted && (typeof node.parts[0] !== "string" || isIdentifierLike(node.parts[0]));
    case Kind.Parenthesized:
      return fitsCalculation(node.inner);
    case Kind.Binary:
      return OPERATORS.has(node.operator) && fitsCalculation(node.left) && fitsCalculation(node.right);
    case Kind.List:
      return (isSequence(node) || isSlashList(node)) && node.items.every(fitsCalculation);
    case Kind.Variable:
    case Kind.Call:
    case Kind.InterpolatedCall:
    case Kind.LegacyIf:
    case Kind.If:
      return true;
    default:
      return false;
  }
}

/** Unquoted strings also hold `!important`, ids, unicode ranges and URLs, none of which is math. */
function isIdentifierLike(text: string): boolean {
  return !/^(?:[!# ]|.\+|...\()/.test(text);
}

function isSequence(list: ListExpression): boolean {
  return list.separator === Separator.Space && !list.bracketed && list.items.length > 1;
}

function evaluateArgument(node: Expression, frame: Frame, legacyFunction: string | null): CalculationArgument {
  const { kind } = node;
  if (kind === Kind.Binary) return evaluateOperation(node, frame, legacyFunction);
  if (kind === Kind.List && isSlashList(node)) return evaluateArgument(asDivision(node), frame, legacyFunction);
  if (kind === Kind.List && isSequence(node)) return evaluateSequence(node, frame, legacyFunction);
  if (kind === Kind.Parenthesized) {
    const result = evaluateArgument(node.inner, frame, legacyFunction);
    return result instanceof StringValue ? unquoted(`(${result.text})`) : result;
  }
  if (kind !== Kind.Variable && !fitsCalculation(node))
    throw new SassError("A calculation cannot hold this expression.", node);

  const value = evaluate(node, frame, false);
  if (value.kind === ValueKind.Number || value.kind === ValueKind.Calculation) return value;
  if (value.kind !== ValueKind.String || value.quoted)
    throw new SassError(`A calculation cannot hold ${describe(value)}.`, node, { hint: dialectHint(value) });
  const constant = kind === Kind.Literal ? CONSTANTS.get(value.text.toLowerCase()) : undefined;
  return constant === undefined ? value : numberValue(constant);
}

const NEEDS_SPACES = "In a calculation, + and - need a space on both sides.";

/** A slash here is the edge of a comment, which counts as space. */
function isSpaceAt(text: string, offset: number): boolean {
  const char = text.charCodeAt(offset);
  return isWhitespace(char) || char === Char.Slash;
}

function evaluateOperation(node: Binary, frame: Frame, legacyFunction: string | null): CalculationArgument {
  const operator = OPERATORS.get(node.operator);
  if (operator === undefined) throw new SassError("A calculation cannot use this operator.", operatorSpan(node));
  const { text } = node.file;
  if (
    (operator === "+" || operator === "-") &&
    !(isSpaceAt(text, node.left.end) && isSpaceAt(text, node.right.start - 1))
  )
    throw new SassError(NEEDS_SPACES, operatorSpan(node));
  const { run } = frame;
  const a = evaluateArgument(node.left, frame, legacyFunction);
  const b = evaluateArgument(node.right, frame, legacyFunction);
  if (run.inSupportsDeclaration) return new CalculationOperation(operator, a, b);
  run.site = { span: node, member: operator, dialect: frame.layout.dialect };
  try {
    return operate(operator, a, b, run, legacyFunction);
  } catch (error) {
    throw locate(error, node);
  }
}

/** Terms side by side, as in `calc(1 var(--plus-two))`: valid only where text might supply the operator. */
function evaluateSequence(node: ListExpression, frame: Frame, legacyFunction: string | null): CalculationArgument {
  const terms = node.items.map((item) => evaluateArgument(item, frame, legacyFunction));
  const texts = terms.map((term, i) => {
    const item = node.items[i];
    if (i > 0 && !(term instanceof StringValue) && !(terms[i - 1] instanceof StringValue)) {
      if (/[-+]/.test(node.file.text[item.start])) throw new SassError(NEEDS_SPACES, item);
      throw new SassError("An operator is missing between these.", node.file.span(node.items[i - 1].start, item.end));
    }
    const text = calculationArgumentToCss(term);
    return term instanceof CalculationOperation && item.kind === Kind.Parenthesized ? `(${text})` : text;
  });
  return unquoted(texts.join(" "));
}
