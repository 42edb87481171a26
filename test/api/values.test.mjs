import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { List, OrderedMap } from "immutable";
import * as sasskit from "sasskit";
import { sameAsReference } from "../support/reference.mjs";
import { attempt, insideFunction } from "../support/values.mjs";

const NUMBERS = ["0", "1", "-2", "1.5", "0.999999999999", "96px", "1in", "2em", "3s", "math.div(1px, 2s)", "1in * 1in"];
const STRINGS = ['""', "word", '"word"', '"a👭b"'];
const SAMPLES = [
  ...NUMBERS,
  ...STRINGS,
  ..."null|true|false|red|hsl(0 100% 50%)|lab(50% 1 none)|calc(1px + 2%)|min(1px, var(--a))".split("|"),
  ..."()|[]|[a]|(a,)|(a b c)|(a, b, c)|list.slash(a, b)|(a: 1, b: 2)|(b: 2, a: 1)".split("|"),
  ...['meta.get-function("rgb")', 'meta.get-mixin("m")', 'meta.get-module("math")'],
];
const INDEXES = [-4, -3, -1.5, -1, 0, 0.5, 1, 2, 3, 4];
const UNITS = [
  [[], []],
  [["in"], []],
  [["px", "cm"], []],
  [["in"], ["ms"]],
  [[], ["s"]],
];

const getters = (...names) => names.map((name) => [name, (value) => value[name], [null]]);
const methods = (names, inputs = [[]]) => names.map((name) => [name, (value, args) => value[name](...args), inputs]);
const byIndex = (name) => [name, (value, index, sass) => value[name](new sass.SassNumber(index)), INDEXES];
const types = ["Boolean", "Calculation", "Color", "Function", "Map", "Mixin", "Module", "Number", "String"];

/** Rows of `[member, use, inputs]`: each sample is put through `use` with each input. */
function testMembers(className, samples, rows) {
  for (const [member, use, inputs] of rows) {
    test(`${className}.${member}`, async () => {
      const { result } = await sameAsReference((sass, note) =>
        insideFunction(sass, note, samples, (values) =>
          values.map((value) => inputs.map((input) => attempt(sass, () => use(value, input, sass, values)))),
        ),
      );
      assert.ok(result.flat().some((outcome) => outcome !== "throws"));
    });
  }
}

testMembers("Value", SAMPLES, [
  ...getters("asList", "hasBrackets", "isTruthy", "realNull", "separator"),
  ...methods(["tryMap", "toString", ...types.map((type) => `assert${type}`)]),
  ["get", (value, index) => value.get(index), INDEXES],
  ["get, by key", (value, _, sass) => value.tryMap().get(new sass.SassString("a")), [null]],
  byIndex("sassIndexToListIndex"),
  ["equals", (value, i, _, values) => value.equals(values[i]), [...SAMPLES.keys()]],
]);

testMembers("SassNumber", NUMBERS, [
  ...getters("value", "isInt", "asInt", "hasUnits"),
  ...methods(["assertInt", "assertNoUnits"]),
  ...methods(["assertUnit", "hasUnit", "compatibleWithUnit"], [["px"], ["in"], ["em"], ["ms"]]),
  ["assertInRange", (value, min) => value.assertInRange(min, min + 1), [-2, 0, 1]],
  ...methods(["convert", "convertValue", "coerce", "coerceValue"], UNITS),
  ...["convertToMatch", "convertValueToMatch", "coerceToMatch", "coerceValueToMatch"].map((name) => [
    name,
    (value, i, _, values) => value[name](values[i]),
    [...NUMBERS.keys()],
  ]),
]);

testMembers("SassString", STRINGS, [...getters("text", "hasQuotes", "sassLength"), byIndex("sassIndexToStringIndex")]);

const constructions = [
  ({ SassString }) => [new SassString(), new SassString({ quotes: false }), new SassString("a", { quotes: false })],
  ({ SassString }) => new SassString(1),
  ({ SassNumber }) => [new SassNumber(Infinity, "px"), new SassNumber(1, {})],
  ({ SassNumber }) => new SassNumber(1, { numeratorUnits: ["px", "s"], denominatorUnits: ["in", "em"] }),
  ({ SassList }) => [new SassList(), new SassList({ separator: null, brackets: true }), new SassList([])],
  ({ SassList, sassTrue }) => new SassList(List([sassTrue, sassTrue]), { separator: "/" }),
  ({ SassList, sassTrue }) => new SassList([sassTrue, sassTrue], { separator: null }),
  ({ SassList }) => new SassList([], { separator: ";" }),
  ({ SassList }) => new SassList([1]),
  ({ SassList, sassTrue, SassNumber }) => new SassList([sassTrue]).sassIndexToListIndex(new SassNumber(1, "px")),
  ({ SassMap, sassTrue, sassNull }) => [new SassMap(), new SassMap(OrderedMap([[sassTrue, sassNull]]))],
  ({ SassArgumentList, sassTrue }) => new SassArgumentList([sassTrue], { a_b: sassTrue }).keywords,
  ({ SassArgumentList, sassTrue }) => new SassArgumentList([sassTrue], {}, " "),
  ({ SassCalculation, SassNumber }) => SassCalculation.calc(new SassNumber(1)),
  ({ SassCalculation, SassNumber }) => SassCalculation.max([new SassNumber(1), new SassNumber(2)]),
  ({ SassCalculation, SassString }) => SassCalculation.min([new SassString("quoted")]),
  ({ SassCalculation, sassTrue }) => SassCalculation.calc(sassTrue),
  ({ SassCalculation, SassNumber }) => SassCalculation.clamp(new SassNumber(1), new SassNumber(2)),
  ({ SassCalculation, CalculationInterpolation }) => SassCalculation.clamp(new CalculationInterpolation("1, 2, 3")),
  ({ CalculationOperation, SassNumber }) => new CalculationOperation("/", new SassNumber(1), new SassNumber(2)),
  ({ CalculationOperation, SassNumber }) => new CalculationOperation("%", new SassNumber(1), new SassNumber(2)),
  ({ CalculationInterpolation: Text }) => [new Text("a").equals(new Text("a")), new Text("a").equals(new Text("b"))],
  ({ SassFunction, sassNull }) => new SassFunction("twice($n)", () => sassNull),
  ({ SassFunction, sassNull }) => new SassFunction("twice", () => sassNull),
  ({ SassCalculation }) => new SassCalculation(),
  ({ SassBoolean }) => new SassBoolean(true),
  ({ SassMixin }) => new SassMixin(),
  ({ SassModule }) => new SassModule(),
];

for (const construct of constructions) {
  test(String(construct).replace(/^.*?=>|\s+/gs, " "), () =>
    sameAsReference((sass, note) => insideFunction(sass, note, [], () => attempt(sass, () => construct(sass)))),
  );
}

test("equal values have one hash", () => {
  const values = insideFunction(sasskit, assert.fail, [...SAMPLES, ...SAMPLES], (all) => all);
  const pairs = values.flatMap((a) => values.filter((b) => a !== b && a.equals(b)).map((b) => [a, b]));
  assert.ok(pairs.length > values.length);
  for (const [a, b] of pairs) assert.equal(a.hashCode(), b.hashCode(), `${a} and ${b}`);
});

test("immutable's collections stand for arrays and objects", () => {
  const { SassArgumentList, SassCalculation, SassNumber } = sasskit;
  const speed = new SassNumber(96, { numeratorUnits: List(["px"]), denominatorUnits: List(["s"]) });
  assert.equal(speed.convertValue(List(["in"]), List(["s"])), 1);
  assert.equal(SassCalculation.max(List([speed])).arguments.first(), speed);
  const list = new SassArgumentList(List([speed]), OrderedMap({ speed }));
  assert.ok(list.asList.equals(List([speed])) && list.keywords.equals(OrderedMap({ speed })));
});

test("an assertion names its argument", () => {
  assert.throws(() => sasskit.sassNull.assertNumber("width"), { message: "$width: Expected a number, but got null." });
});

test("a value is logged as Sass", () => {
  assert.equal(inspect([new sasskit.SassNumber(2, "px"), sasskit.sassNull]), "[ 2px, null ]");
});

test("keywords may be named like the members of an object", () => {
  const { keywords } = new sasskit.SassArgumentList([], { ["__proto__"]: sasskit.sassTrue });
  assert.equal(keywords.get("__proto__"), sasskit.sassTrue);
});
