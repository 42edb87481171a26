import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions(
  "sass:string",
  [
    ['string.length("gap") string.length("g🌱p")', "3 3"],
    ['string.index("margin", "gin") string.index("🌱🌱x", x) meta.inspect(string.index(x, y))', "4 3 null"],
    ['string.slice("margin", 2, -2) string.slice(margin, -3) string.slice("margin", 4, 2)', '"argi" gin ""'],
    ['string.slice("x🌱y🌱", 2, 3) string.slice("xy", -9, 9) string.slice("xy", 1, -9)', '"🌱y" "xy" ""'],
    ['string.insert("xz", y, 2) string.insert(xy, "z", -1) string.insert("🌱🌱", x, -2)', '"xyz" xyz "🌱x🌱"'],
    ['string.to-upper-case("straße é") string.to-lower-case(ÉCRAN)', '"STRAßE é" Écran'],
    ['string.split("x.y.z", ".", 1) string.split(x🌱, "") string.split("", x)', '["x", "y.z"] [x, 🌱] []'],
    ['string.quote(x) string.unquote("y z")', '"x" y z'],
    ["string.unique-id() == string.unique-id()", "false"],
    ["str-length(xyz) str-index(xyz, z) str-slice(xyz, 2) str-insert(x, y, 1)", "3 3 yz yx"],
  ],
  { charset: false },
);

testExpressionErrors([
  ["string.length(12)", /\$string: Expected a string, but got the number 12/],
  ["string.slice(xy, 1px)", /\$start-at: Expected a number without units/],
  ["string.split(xy, x, 0)", /\$limit: Expected 1 or more/],
]);
