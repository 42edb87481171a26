import { test } from "node:test";
import { sameRendering } from "../support/legacy.mjs";

/** A body that calls a setter of its argument, and returns the argument. */
const set = (setter, args) => (types, value) => {
  value[setter](...args(types));
  return value;
};
/** A body that returns what the getters of its argument give, as text. */
const get =
  (...getters) =>
  (types, value) =>
    new types.String([value.constructor.name, ...getters.map((getter) => value[getter]())].join(" "));

/** Rows of `[feature, argument, body]`. The body gets `types` and the argument. */
const rows = [
  ["reads a number", "math.div(1px * 2em, 4s)", get("getValue", "getUnit")],
  ["sets an amount", "1px", set("setValue", () => [2.5])],
  ...["", "em", "/s", "px*s/in*em", "px/", "*px", "a/b/c"].map((unit) => [
    `sets the unit "${unit}"`,
    "1px",
    set("setUnit", () => [unit]),
  ]),
  ["makes a number", "0", (types) => new types.Number(3, "px")],
  ["reads a string", '"a b"', get("getValue")],
  ["keeps quotes", '"a b"', (_, value) => value],
  ["sets a string", '"a"', set("setValue", () => ["b"])],
  ["reads a color", "hsla(50, 10%, 10%, 0.5)", get("getR", "getG", "getB", "getA")],
  ["reads a modern color", "lab(50% 1 2)", get("getR")],
  ...["setR", "setG", "setB", "setA"].flatMap((setter) =>
    [-1, 0.6, 300].map((value) => [`calls ${setter}(${value})`, "#123456", set(setter, () => [value])]),
  ),
  ["makes a color", "0", (types) => new types.Color(300, -1, 2.5, 0.5)],
  ["makes a color from one number", "0", (types) => new types.Color(0xcc123456)],
  ["reads a list", "(1, 2)", get("getLength", "getSeparator")],
  ["sets an item", "[1 2]", set("setValue", (types) => [1, types.Boolean.TRUE])],
  ["sets an item to a plain value", "(1 2)", set("setValue", () => [1, "a"])],
  ["sets an item out of range", "(1 2)", set("setValue", (types) => [5, types.Null.NULL])],
  ["sets a separator", "(1 2)", set("setSeparator", () => [true])],
  ["changes a copy of an item", "(1 2)", (_, list) => (list.getValue(0).setValue(5), list)],
  ["makes a list", "0", (types) => new types.List(2, false)],
  ["reads a key", "(a: 1, b: 2)", (_, map) => map.getKey(map.getLength() - 1)],
  ["reads a value out of range", "(a: 1)", (_, map) => map.getValue(1)],
  ["sets a key", "(a: 1, b: 2)", set("setKey", (types) => [0, new types.String("c")])],
  ["repeats a key", "(a: 1, b: 2)", set("setKey", (types) => [0, new types.String("b")])],
  ["sets a value", "(a: 1, b: 2)", set("setValue", (types) => [1, new types.Map(2)])],
  [
    "reads a boolean",
    "true",
    (types, value) => new types.String(`${value instanceof types.Boolean} ${value.getValue()}`),
  ],
  [
    "reads null",
    "null",
    (types, value) => new types.String(`${value instanceof types.Null} ${value === types.Null.NULL}`),
  ],
  ["makes a boolean", "0", (types) => new types.Boolean(true)],
  ["makes a null", "0", (types) => new types.Null()],
  ["passes a function along", 'meta.get-function("rgb")', (_, value) => value],
  ["gives an error", "0", (types) => new types.Error("no luck")],
  ["gives a plain value", "0", () => 1],
];

const styles = [
  ["renderSync", (result) => result],
  ["render", (result, done) => void setImmediate(done, result)],
];

for (const [feature, argument, body] of rows) {
  for (const [method, deliver] of styles) {
    test(`a function in ${method} ${feature}`, () =>
      sameRendering(method, ({ types }) => ({
        data: `@use "sass:math"; @use "sass:meta"; $a: ${argument};\na { result: meta.inspect(f($a)); was: meta.inspect($a) }`,
        functions: { "f($a)": (value, done) => deliver(body(types, value), done) },
      })));
  }
}

for (const [signature, call] of [
  ["f", "f()"],
  ["f", "f(1)"],
  ["  f($a, $b: 2)", "f(1)"],
  ["f($rest...)", "f(1, 2, 3)"],
  ["f(", "f()"],
]) {
  for (const [method] of styles) {
    test(`${method} with the signature "${signature}" and the call ${call}`, () =>
      sameRendering(method, (sass, note) => ({
        data: `a { b: ${call} }`,
        functions: {
          [signature](...args) {
            note(args.length, Object.keys(this), this.options.context === this);
            return sass.TRUE;
          },
        },
      })));
  }
}
