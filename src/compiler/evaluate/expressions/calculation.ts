// Calls to `calc()` and the other CSS math functions, whose arguments follow CSS's rules rather than SassScript's.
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
import { ValueKind } from "../../values/value.ts";
import { Site } from "../evaluation.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import { failing, prepareExpression } from "./expression.ts";
import { operatorSpan } from "./operation.ts";
import { asDivision, isSlashList } from "./slash-list.ts";

type EvaluateArgument = (frame: Frame) => CalculationArgument;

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
  const { positional, named, rest } = node.arguments;
  return named.length === 0 && rest === null && positional.every(fitsCalculation);
}

export function prepareCalculation(node: Call, scope: Scope): Evaluate {
  const calculation = prepareFunction(node, scope);
  if (node.name.toLowerCase() !== "calc") return calculation;
  return (frame) => {
    const { depth } = frame.run;
    try {
      return calculation(frame);
    } catch (error) {
      throw frame.run.depth === depth ? namingLegacy(error, node) : error;
    }
  };
}

/** Where `calc()` is text nothing in it can be wrong, though nothing but interpolation is evaluated. */
function namingLegacy(error: unknown, call: Call): unknown {
  if (!(error instanceof SassError) || /\$|#\{/.test(spanText(call)) || error.hint?.includes(" dialect ")) return error;
  return namingDialect(error, "legacy");
}

function prepareFunction(node: Call, scope: Scope): Evaluate {
  const name = node.name.toLowerCase();
  const { positional, named, rest } = node.arguments;
  if (named.length > 0 || rest !== null) return failing(`${name}() takes neither named nor rest arguments.`, node);

  const legacyFunction = SHARED_WITH_SASS.has(name) ? name : null;
  const site = new Site(node, scope, name);
  const args = positional.map((argument) => prepareArgument(argument, scope, legacyFunction));
  return (frame) => {
    const { run } = frame;
    const values: CalculationArgument[] = [];
    for (let i = 0; i < args.length; i++) values.push(args[i](frame));
    if (run.inSupportsDeclaration) return new CalculationValue(node.name, values);
    run.site = site;
    try {
      return calculate(name, values, run, legacyFunction);
    } catch (error) {
      throw locate(error, node);
    }
  };
}

function fitsCalculation(node: Expression): boolean {
  switch (node.kind) {
    case Kind.Literal:
      if (node.value.kind !== ValueKind.String) return node.value.kind === ValueKind.Number;
      return !node.value.quoted && isIdentifierLike(node.value.text);
    case Kind.String:
      return !node.quoted && (typeof node.text.parts[0] !== "string" || isIdentifierLike(node.text.parts[0]));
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

function prepareArgument(node: Expression, scope: Scope, legacyFunction: string | null): EvaluateArgument {
  if (node.kind === Kind.Binary) return prepareOperation(node, scope, legacyFunction);
  if (node.kind === Kind.List && isSlashList(node)) return prepareArgument(asDivision(node), scope, legacyFunction);
  if (node.kind === Kind.List && isSequence(node)) return prepareSequence(node, scope, legacyFunction);
  if (node.kind === Kind.Parenthesized) {
    const inner = prepareArgument(node.inner, scope, legacyFunction);
    return (frame) => {
      const result = inner(frame);
      return result instanceof StringValue ? unquoted(`(${result.text})`) : result;
    };
  }
  if (!fitsCalculation(node)) return failing("A calculation cannot hold this expression.", node);

  const constant =
    node.kind === Kind.Literal && node.value.kind === ValueKind.String
      ? CONSTANTS.get(node.value.text.toLowerCase())
      : undefined;
  if (constant !== undefined) return () => numberValue(constant);
  const evaluate = prepareExpression(node, scope);
  return (frame) => {
    const value = evaluate(frame);
    if (value.kind === ValueKind.Number || value.kind === ValueKind.Calculation) return value;
    if (value.kind === ValueKind.String && !value.quoted) return value;
    throw new SassError(`A calculation cannot hold ${describe(value)}.`, node, { hint: dialectHint(value) });
  };
}

const NEEDS_SPACES = "In a calculation, + and - need a space on both sides.";

function prepareOperation(node: Binary, scope: Scope, legacyFunction: string | null): EvaluateArgument {
  const operator = OPERATORS.get(node.operator);
  if (operator === undefined) return failing("A calculation cannot use this operator.", operatorSpan(node));
  if (operator === "+" || operator === "-") {
    // A slash here is the edge of a comment, which counts as space.
    const between = node.file.text.slice(node.left.end, node.right.start);
    if (!/^[\s/][^]*[\s/]$/.test(between)) return failing(NEEDS_SPACES, operatorSpan(node));
  }
  const site = new Site(node, scope, operator);
  const left = prepareArgument(node.left, scope, legacyFunction);
  const right = prepareArgument(node.right, scope, legacyFunction);
  return (frame) => {
    const { run } = frame;
    const a = left(frame);
    const b = right(frame);
    if (run.inSupportsDeclaration) return new CalculationOperation(operator, a, b);
    run.site = site;
    try {
      return operate(operator, a, b, run, legacyFunction);
    } catch (error) {
      throw locate(error, node);
    }
  };
}

/** Terms side by side, as in `calc(1 var(--plus-two))`: valid only where text might supply the operator. */
function prepareSequence(node: ListExpression, scope: Scope, legacyFunction: string | null): EvaluateArgument {
  const items = node.items.map((item) => prepareArgument(item, scope, legacyFunction));
  return (frame) => {
    const terms = items.map((item) => item(frame));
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
  };
}
