// The functions of sass:meta that look only at their arguments. Those that look at the program are the evaluator's.
import { argumentError } from "../../source/diagnostic.ts";
import { calculationArgumentToCss } from "../values/calculate.ts";
import { CalculationOperation } from "../values/calculation.ts";
import { expectCalculation, expectString, typeName } from "../values/expect.ts";
import { ListValue, Separator } from "../values/list.ts";
import { mapOf } from "../values/map.ts";
import { describe, EXPANDED, inspect } from "../values/serialize.ts";
import { StringValue, unquoted } from "../values/string.ts";
import { booleanValue, ValueKind } from "../values/value.ts";
import { builtIn, type BuiltInLibrary } from "./define.ts";

const FEATURES = [
  "global-variable-shadowing",
  "extend-selector-pseudoclass",
  "units-level-3",
  "at-error",
  "custom-property",
];

const featureExists = builtIn("feature-exists", ["feature"], (context, feature) => {
  context.deprecate("feature-exists", () => "feature-exists() is obsolete: every current Sass has all its features.");
  return booleanValue(FEATURES.includes(expectString(feature, "feature").text));
});

const inspectValue = builtIn("inspect", ["value"], ({ format }, value) =>
  // Dart Sass shows every digit, but the compilers that had a precision to set did not.
  unquoted(
    inspect(value, format === EXPANDED ? undefined : { ...format, exact: format.precision === EXPANDED.precision }),
  ),
);

const typeOf = builtIn("type-of", ["value"], (_, value) => unquoted(typeName(value)));

const keywords = builtIn("keywords", ["args"], (_, args) => {
  if (args.kind !== ValueKind.List || args.keywords === null) {
    throw argumentError(
      "args",
      `Expected an argument list, but got ${describe(args)}.`,
      "Pass a `$rest...` parameter.",
    );
  }
  args.keywords.wereRead = true;
  const { values } = args.keywords;
  return mapOf(Array.from(values.keys(), unquoted), [...values.values()]);
});

const calcName = builtIn(
  "calc-name",
  ["calc"],
  ({ dialect }, calc) => new StringValue(expectCalculation(calc, "calc").name, dialect.quotesNames),
);

const calcArgs = builtIn("calc-args", ["calc"], (_, calc) => {
  const args = expectCalculation(calc, "calc").args.map((argument) =>
    argument instanceof CalculationOperation ? unquoted(calculationArgumentToCss(argument)) : argument,
  );
  return new ListValue(args, Separator.Comma);
});

export const metaLibrary: BuiltInLibrary = {
  functions: [featureExists, inspectValue, typeOf, keywords, calcName, calcArgs],
  globals: [featureExists, inspectValue, typeOf, keywords].map((member) => member.asGlobal("meta")),
};
