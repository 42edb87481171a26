// CSS's math functions, reduced to a number wherever that needs nothing that only a browser knows.
import { ScriptError } from "../../source/diagnostic.ts";
import type { CallContext } from "../builtins/define.ts";
import {
  addNumbers,
  divideNumbers,
  moduloNumbers,
  multiplyNumbers,
  numberGreater,
  numberGreaterOrEqual,
  numberLess,
  numberLessOrEqual,
  subtractNumbers,
} from "./arithmetic.ts";
import {
  type CalculationArgument,
  CalculationOperation,
  type CalculationOperator,
  CalculationValue,
} from "./calculation.ts";
import { expectUnitless } from "./expect.ts";
import { INSPECTED } from "./format.ts";
import { fuzzyLess, roundHalfAway } from "./fuzzy.ts";
import {
  fromRadians,
  hypotenuse,
  logarithm,
  remainder,
  type RoundingStrategy,
  roundToStep,
  toRadians,
  toWhole,
} from "./math.ts";
import { NumberValue, numberValue } from "./number.ts";
import { termToCss } from "./serialize-calculation.ts";
import { inspectNumber } from "./serialize-number.ts";
import { StringValue, unquoted } from "./string.ts";
import { measureDifferentThings } from "./unit-table.ts";
import { areComparable, haveCompatibleUnits, strictValueInUnitsOf } from "./units.ts";
import type { Value } from "./value.ts";

type Terms = readonly CalculationArgument[];

/** Text that is made in the middle of a calculation keeps every digit. */
export function calculationArgumentToCss(argument: CalculationArgument): string {
  return termToCss(argument, INSPECTED);
}

/**
 * One operation in a calculation. `legacyFunction` names the enclosing function if Sass has a global one of that name,
 * in which a unitless number may still be added to one with units.
 */
export function operate(
  operator: CalculationOperator,
  leftOperand: CalculationArgument,
  rightOperand: CalculationArgument,
  context: CallContext,
  legacyFunction: string | null,
): CalculationArgument {
  const left = unwrap(leftOperand);
  const right = unwrap(rightOperand);
  if (isNumber(left) && isNumber(right)) {
    if (operator === "*") return multiplyNumbers(left, right);
    if (operator === "/") return divideNumbers(left, right);
    const isValidCss = haveCompatibleUnits(left, right);
    if (isValidCss || (legacyFunction !== null && areComparable(left, right))) {
      if (!isValidCss) warnOfSassMath(context, legacyFunction, "cannot mix numbers with and without units");
      return operator === "+" ? addNumbers(left, right) : subtractNumbers(left, right);
    }
  }
  if (operator === "*" || operator === "/") return new CalculationOperation(operator, left, right);
  checkUnits([left, right]);
  if (isNumber(right) && fuzzyLess(right.value, 0)) {
    return new CalculationOperation(operator === "+" ? "-" : "+", left, right.withValue(-right.value));
  }
  return new CalculationOperation(operator, left, right);
}

/** A call of the math function `name`, in lower case. */
export function calculate(name: string, args: Terms, context: CallContext, legacyFunction: string | null): Value {
  checkCount(name, args);
  const terms = name === "pow" ? args : args.map(unwrap);
  if (name === "calc") return isNumber(terms[0]) || terms[0] instanceof CalculationValue ? terms[0] : keep(name, terms);
  if (name === "round") return round(terms, context, legacyFunction) ?? new CalculationValue(name, terms);
  return (terms.every(isNumber) ? reduce(name, terms, context) : null) ?? keep(name, terms);
}

function isNumber(term: CalculationArgument): term is NumberValue {
  return term instanceof NumberValue;
}

function isString(term: CalculationArgument): term is StringValue {
  return term instanceof StringValue;
}

/** A `calc()` inside a calculation is only a pair of parentheses, which most terms do not need. */
function unwrap(term: CalculationArgument): CalculationArgument {
  if (!(term instanceof CalculationValue) || term.name !== "calc") return term;
  const inner = term.args[0];
  return isString(inner) && /^var\(|[ \t\n\r\f*/]/i.test(inner.text) ? unquoted(`(${inner.text})`) : inner;
}

/** The fewest and most arguments that a function takes. */
function arity(name: string): readonly [fewest: number, most: number] {
  switch (name) {
    case "min":
    case "max":
    case "hypot":
      return [1, Infinity];
    case "log":
      return [1, 2];
    case "round":
      return [1, 3];
    case "pow":
    case "atan2":
    case "mod":
    case "rem":
    case "calc-size":
      return [2, 2];
    case "clamp":
      return [3, 3];
    default:
      return [1, 1];
  }
}

function checkCount(name: string, args: Terms): void {
  if (args.length === 1 && name === "calc") return;
  const [fewest, most] = arity(name);
  // Text such as var(--both) may expand to several arguments.
  if (args.length <= most && (args.length >= fewest || args.map(unwrap).some(isString))) return;
  const limit = args.length > most ? most : fewest;
  const bound = fewest === most ? "" : args.length > most ? "at most " : "at least ";
  throw new ScriptError(`${name}() takes ${bound}${limit} argument${limit === 1 ? "" : "s"}, but got ${args.length}.`);
}

/** The call as it is, for the browser. */
function keep(name: string, terms: Terms): CalculationValue {
  if (terms.length > 1 && name !== "pow" && name !== "log" && name !== "calc-size") checkUnits(terms);
  return new CalculationValue(name, terms);
}

/** Rejects numbers that are meant to measure the same thing if no browser could agree. */
function checkUnits(terms: Terms): void {
  const seen: NumberValue[] = [];
  for (const term of terms) {
    if (!isNumber(term)) continue;
    if (term.compound !== null) {
      throw new ScriptError(`${inspectNumber(term)} has compound units, so CSS cannot add or compare it.`);
    }
    if (seen.some((other) => other.unit === term.unit)) continue;
    const rival = seen.find(({ unit }) => unit === "" || term.unit === "" || measureDifferentThings(unit, term.unit));
    if (rival !== undefined) {
      throw new ScriptError(`${inspectNumber(rival)} and ${inspectNumber(term)} do not measure the same thing.`, {
        hint: rival.unit === "" || term.unit === "" ? "In a calculation, even zero needs its unit." : null,
      });
    }
    seen.push(term);
  }
}

/** The result of a function of numbers, or null if it depends on the page. */
function reduce(name: string, numbers: readonly NumberValue[], context: CallContext): NumberValue | null {
  const first = numbers[0];
  switch (name) {
    case "min":
      return extreme(numbers, numberGreater);
    case "max":
      return extreme(numbers, numberLess);
    case "abs":
      return first.unit === "%" && keepsAbsolutePercentage(context, first)
        ? null
        : first.withValue(Math.abs(first.value));
    case "sign":
      return first.unit === "%" && Math.abs(first.value) > 0 ? null : first.withValue(Math.sign(first.value));
    case "sqrt":
    case "exp":
    case "pow":
    case "log":
      return numberValue(exponential(name, numbers));
    case "sin":
    case "cos":
    case "tan":
      return numberValue(Math[name](toRadians(first, null)));
    case "asin":
    case "acos":
    case "atan":
      return fromRadians(Math[name](expectUnitless(first, null)));
    case "calc-size":
      return null;
    default:
      return numbers.every((n) => haveCompatibleUnits(n, first)) ? reduceCompatible(name, numbers) : null;
  }
}

function extreme(numbers: readonly NumberValue[], loses: typeof numberLess): NumberValue | null {
  let best = numbers[0];
  for (let i = 1; i < numbers.length; i++) {
    if (!areComparable(best, numbers[i])) return null;
    if (loses(best, numbers[i])) best = numbers[i];
  }
  return best;
}

function exponential(name: string, numbers: readonly NumberValue[]): number {
  const [first, second] = numbers.map((n) => expectUnitless(n, null));
  if (name === "sqrt") return Math.sqrt(first);
  if (name === "log") return logarithm(first, second ?? null);
  return name === "exp" ? Math.pow(Math.E, first) : Math.pow(first, second);
}

/** `clamp`, `hypot`, `atan2`, `mod` or `rem` of numbers whose units convert. */
function reduceCompatible(name: string, numbers: readonly NumberValue[]): NumberValue | null {
  const [first, second, third] = numbers;
  if (name === "clamp") {
    if (numberLessOrEqual(second, first)) return first;
    return numberGreaterOrEqual(second, third) ? third : second;
  }
  checkUnits(numbers);
  if (name === "mod") return moduloNumbers(first, second);
  if (name === "rem") return first.withValue(remainder(first.value, strictValueInUnitsOf(second, first, null)));
  // A percentage may be of something negative, which would change the result.
  if (first.unit === "%") return null;
  if (name === "hypot") return hypotenuse(numbers, null);
  return fromRadians(Math.atan2(first.value, strictValueInUnitsOf(second, first, null)));
}

function strategyOf(term: CalculationArgument): RoundingStrategy | null {
  const text = isString(term) ? term.text : "";
  return text === "nearest" || text === "up" || text === "down" || text === "to-zero" ? text : null;
}

function round(terms: Terms, context: CallContext, legacyFunction: string | null): NumberValue | null {
  const first = terms[0];
  const strategy = strategyOf(first);
  if (strategy !== null && terms.length < 3) {
    if (terms.length === 2 && isString(terms[1])) return null;
    throw new ScriptError(`round() needs a number and a step after ${strategy}.`);
  }
  if (terms.length === 1) {
    if (!isNumber(first) || (first.unit !== "" && legacyFunction === null)) return null;
    if (first.unit !== "") warnOfSassMath(context, "round", "needs a step for a number with units");
    return toWhole(first, roundHalfAway, null);
  }
  if (terms.length === 3 && strategy === null) {
    if (isString(first) && /^(?:var|attr|if)\(/i.test(first.text)) return null;
    throw new ScriptError(`${calculationArgumentToCss(first)} is not a way of rounding.`, {
      hint: "The first of three arguments is nearest, up, down or to-zero.",
    });
  }
  const [number, step] = terms.slice(-2);
  if (!isNumber(number) || !isNumber(step)) return null;
  checkUnits(terms);
  if (!haveCompatibleUnits(number, step)) return null;
  return number.withValue(roundToStep(strategy ?? "nearest", number.value, strictValueInUnitsOf(step, number, null)));
}

function warnOfSassMath(context: CallContext, name: string | null, limit: string): void {
  context.deprecate(
    "global-builtin",
    () => `${name}() will become the CSS function, which ${limit}.\nFor Sass's own, call math.${name}().`,
  );
}

/** Whether `abs()` of a percentage is left for the browser. A dialect that resolves it warns. */
export function keepsAbsolutePercentage(context: CallContext, percentage: NumberValue): boolean {
  if (context.dialect.removed.has("abs-percent")) return true;
  context.deprecate("abs-percent", () => {
    const text = inspectNumber(percentage);
    return (
      `abs(${text}) will be left for the browser, since a percentage may be of something negative.\n` +
      `Write math.abs(${text}) to resolve it now, or abs(#{${text}}) to leave it.`
    );
  });
  return false;
}
