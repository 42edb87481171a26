// sass:math
import { argumentError, ScriptError } from "../../source/diagnostic.ts";
import { divideNumbers, numberGreater, numberGreaterOrEqual, numberLess } from "../values/arithmetic.ts";
import { keepsAbsolutePercentage } from "../values/calculate.ts";
import { CalculationValue } from "../values/calculation.ts";
import { expectInt, expectNumber, expectUnitless } from "../values/expect.ts";
import { roundHalfAway } from "../values/fuzzy.ts";
import { fromRadians, hypotenuse, logarithm, toRadians, toWhole } from "../values/math.ts";
import { type NumberValue, numberValue } from "../values/number.ts";
import { divide } from "../values/operators.ts";
import { describe } from "../values/serialize.ts";
import { quoted } from "../values/string.ts";
import { areComparable, strictValueInUnitsOf, unitString } from "../values/units.ts";
import { booleanValue, NULL, type Value, ValueKind } from "../values/value.ts";
import { builtIn, type BuiltInFunction, type BuiltInLibrary, optional, overloaded, restOverload } from "./define.ts";

function unitless(value: Value, name: string): number {
  return expectUnitless(expectNumber(value, name), name);
}

function absolute(number: NumberValue): NumberValue {
  return number.withValue(Math.abs(number.value));
}

function noNumbers(name: string): ScriptError {
  return new ScriptError(`${name}() needs at least one number.`);
}

function rounding(name: string, round: (amount: number) => number): BuiltInFunction {
  return builtIn(name, ["number"], (_, number) => toWhole(expectNumber(number, "number"), round, "number"));
}

function extreme(name: string, loses: typeof numberLess): BuiltInFunction {
  return overloaded(
    name,
    restOverload([], "numbers", (_, numbers) => {
      if (numbers.length === 0) throw noNumbers(name);
      let best = expectNumber(numbers.at(0), null);
      for (let i = 1; i < numbers.length; i++) {
        const number = expectNumber(numbers.at(i), null);
        if (loses(best, number)) best = number;
      }
      return best;
    }),
  );
}

function trigonometric(name: "sin" | "cos" | "tan"): BuiltInFunction {
  const ratio = Math[name];
  return builtIn(name, ["number"], (_, angle) =>
    numberValue(ratio(toRadians(expectNumber(angle, "number"), "number"))),
  );
}

function inverseTrigonometric(name: "asin" | "acos" | "atan"): BuiltInFunction {
  const angle = Math[name];
  return builtIn(name, ["number"], (_, ratio) => fromRadians(angle(unitless(ratio, "number"))));
}

const ceil = rounding("ceil", Math.ceil);
const floor = rounding("floor", Math.floor);
const round = rounding("round", roundHalfAway);
const max = extreme("max", numberLess);
const min = extreme("min", numberGreater);

const abs = builtIn("abs", ["number"], (_, number) => absolute(expectNumber(number, "number")));

// It warns for itself, since a percentage gets a different warning.
const globalAbs = builtIn("abs", ["number"], (context, value) => {
  const number = expectNumber(value, "number");
  if (number.unit === "%")
    return keepsAbsolutePercentage(context, number) ? new CalculationValue("abs", [number]) : absolute(number);
  context.deprecate("global-builtin", () => "The global abs() is going away. Call math.abs() from sass:math.");
  return absolute(number);
});

const atan2 = builtIn("atan2", ["y", "x"], (_, yValue, xValue) => {
  const y = expectNumber(yValue, "y");
  return fromRadians(Math.atan2(y.value, strictValueInUnitsOf(expectNumber(xValue, "x"), y, "x")));
});

const clamp = builtIn("clamp", ["min", "number", "max"], (_, minValue, value, maxValue) => {
  const lowest = expectNumber(minValue, "min");
  const number = expectNumber(value, "number");
  const highest = expectNumber(maxValue, "max");
  // Comparison alone would let a unitless number mix with the others.
  strictValueInUnitsOf(number, lowest, "number");
  strictValueInUnitsOf(highest, lowest, "max");
  if (numberGreaterOrEqual(lowest, highest) || numberGreaterOrEqual(lowest, number)) return lowest;
  return numberGreaterOrEqual(number, highest) ? highest : number;
});

const compatible = builtIn("compatible", ["number1", "number2"], (_, a, b) =>
  booleanValue(areComparable(expectNumber(a, "number1"), expectNumber(b, "number2"))),
);

const div = builtIn("div", ["number1", "number2"], (context, a, b) => {
  if (a.kind === ValueKind.Number && b.kind === ValueKind.Number) return divideNumbers(a, b);
  context.warn("math.div() is meant for numbers, and will refuse anything else.\nFor a slash, call list.slash().");
  return divide(a, b, context.format);
});

const hypot = overloaded(
  "hypot",
  restOverload([], "numbers", (_, numbers) => {
    if (numbers.length === 0) throw noNumbers("hypot");
    const sides = numbers.items.map((side) => expectNumber(side, null));
    return hypotenuse(sides, "numbers");
  }),
);

const isUnitless = builtIn("is-unitless", ["number"], (_, number) =>
  booleanValue(expectNumber(number, "number").unit === ""),
);

const log = builtIn("log", ["number", optional("base", NULL)], (_, number, base) =>
  numberValue(logarithm(unitless(number, "number"), base === NULL ? null : unitless(base, "base"))),
);

const percentage = builtIn("percentage", ["number"], (_, number) => numberValue(unitless(number, "number") * 100, "%"));

const pow = builtIn("pow", ["base", "exponent"], (_, base, exponent) =>
  numberValue(Math.pow(unitless(base, "base"), unitless(exponent, "exponent"))),
);

const random = builtIn("random", [optional("limit", NULL)], (context, value) => {
  if (value === NULL) return numberValue(context.random());
  const limit = expectNumber(value, "limit");
  const keepsUnits = context.dialect.removed.has("function-units");
  if (limit.unit !== "" && !keepsUnits) {
    context.deprecate(
      "function-units",
      () => `$limit: math.random() ignores the units of ${describe(limit)}.\nPass a number without units.`,
    );
  }
  const highest = expectInt(limit, "limit");
  if (highest < 1) throw argumentError("limit", `Expected 1 or more, but got ${describe(limit)}.`);
  const chosen = Math.floor(context.random() * highest) + 1;
  return keepsUnits ? limit.withValue(chosen) : numberValue(chosen);
});

const sqrt = builtIn("sqrt", ["number"], (_, number) => numberValue(Math.sqrt(unitless(number, "number"))));

const unit = builtIn("unit", ["number"], (_, number) => quoted(unitString(expectNumber(number, "number"))));

export const mathLibrary: BuiltInLibrary = {
  functions: [
    abs,
    inverseTrigonometric("acos"),
    inverseTrigonometric("asin"),
    inverseTrigonometric("atan"),
    atan2,
    ceil,
    clamp,
    trigonometric("cos"),
    compatible,
    floor,
    hypot,
    isUnitless,
    log,
    max,
    min,
    percentage,
    pow,
    random,
    round,
    trigonometric("sin"),
    sqrt,
    trigonometric("tan"),
    unit,
    div,
  ],
  variables: {
    e: numberValue(Math.E),
    pi: numberValue(Math.PI),
    epsilon: numberValue(Number.EPSILON),
    "max-safe-integer": numberValue(Number.MAX_SAFE_INTEGER),
    "min-safe-integer": numberValue(Number.MIN_SAFE_INTEGER),
    "max-number": numberValue(Number.MAX_VALUE),
    "min-number": numberValue(Number.MIN_VALUE),
  },
  globals: [
    globalAbs,
    ...[ceil, floor, max, min, percentage, random, round, unit].map((member) => member.asGlobal("math")),
    compatible.asGlobal("math", "comparable"),
    isUnitless.asGlobal("math", "unitless"),
  ],
};
