import { test } from "node:test";
import { sameAsReference } from "../support/reference.mjs";
import { attempt, insideFunction } from "../support/values.mjs";

const SPACES = `rgb hsl hwb lab lch oklab oklch srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb
  rec2020 xyz xyz-d50 xyz-d65 cmyk`.split(/\s+/);
const CHANNELS = "red green blue hue saturation lightness whiteness blackness a b chroma x y z alpha".split(" ");
const COLORS = [
  { red: 18.6, green: 52, blue: 86 },
  { red: 300, green: null, blue: -20, alpha: 0.5, space: "rgb" },
  { red: 90, green: 90, blue: 90, alpha: null, space: "rgb" },
  { hue: 400, saturation: 60, lightness: 30 },
  { hue: null, saturation: 0, lightness: 120, space: "hsl" },
  { hue: 200, whiteness: 70, blackness: 50, alpha: 0.25 },
  { lightness: 50, a: 110, b: null, space: "lab" },
  { lightness: 0.7, chroma: -0.35, hue: 20, space: "oklch" },
  { lightness: 40, chroma: 0, hue: 90, alpha: null, space: "lch" },
  { red: 1, green: 0.2, blue: 0, space: "display-p3" },
  { x: 0.3, y: null, z: 0.4, space: "xyz-d50" },
];

const inSpaces = (names) => names.flatMap((name) => [undefined, "hsl", "oklch"].map((space) => [name, { space }]));
const changes = CHANNELS.flatMap((name) =>
  [0.5, null, undefined].flatMap((value) => [undefined, "hwb", "lab"].map((space) => [{ [name]: value, space }])),
);

/** Rows of `[method, argument lists]`. */
const calls = [
  ["toSpace", SPACES.map((space) => [space])],
  ["isInGamut", [[], ...SPACES.map((space) => [space])]],
  ["toGamut", ["clip", "local-minde", "none"].flatMap((method) => [[{ method }], [{ method, space: "srgb" }]])],
  ["channel", inSpaces(CHANNELS)],
  ["isChannelMissing", CHANNELS.map((name) => [name])],
  ["isChannelPowerless", inSpaces(CHANNELS)],
  ["change", [...changes, [{}], [{ alpha: 2 }], [{ hue: 1, red: 1 }], [{ hue: 1, blackness: 1 }], [{ tint: 1 }]]],
  ["toString", [[]]],
];

/** Each color is put through `use` with each input. */
function compare(inputs, use) {
  return sameAsReference((sass, note) =>
    insideFunction(
      sass,
      () => {},
      [],
      () => {
        const colors = COLORS.map((options) => new sass.SassColor(options));
        for (const color of colors) {
          for (const input of inputs)
            note(
              String(color),
              input,
              attempt(sass, () => use(color, input, colors)),
            );
        }
      },
    ),
  );
}

for (const [method, argumentLists] of calls) {
  test(`SassColor.${method}`, () => compare(argumentLists, (color, args) => color[method](...args)));
}

test("SassColor's getters", () =>
  compare(["space", "isLegacy", "channels", "channelsOrNull", ...CHANNELS], (color, name) => color[name]));

test("SassColor.interpolate", () => {
  const methods = ["shorter", "longer", "increasing", "decreasing", "wider"].map((method) => ({ method, weight: 0.3 }));
  return compare([undefined, { weight: 0 }, { weight: 1 }, { weight: 1.1 }, ...methods], (color, options, colors) =>
    colors.map((other) => color.interpolate(other, options)),
  );
});

const rgb = { red: 1, green: 2, blue: 3 };
const edges = [
  (Color) => new Color({}),
  (Color) => new Color({ lightness: 1, a: 2, b: 3 }),
  (Color) => new Color({ ...rgb, space: "cmyk" }),
  (Color) => new Color({ ...rgb, alpha: 1.1 }),
  (Color) => new Color({ ...rgb, alpha: NaN }),
  (Color) => new Color({ ...rgb, alpha: 1 + 1e-13 }),
  (Color) => new Color({ ...rgb, alpha: null }),
  (Color) => new Color({ ...rgb, alpha: null, space: "rgb" }),
  (Color) => new Color(rgb).red,
  (Color) => new Color(rgb).alpha,
  (Color) => new Color({ ...rgb, space: "srgb" }).hue,
  (Color) => new Color(rgb).change({ red: 5 }),
  (Color) => new Color(rgb).change({ red: null }),
  (Color) => new Color(rgb).change({ alpha: null }),
  (Color) => new Color(rgb).change({ red: null, alpha: null }),
  (Color) => new Color(rgb).change({ hue: 5 }),
  (Color) => new Color(rgb).change({ hue: 5, space: "hsl" }),
];

for (const edge of edges) {
  test(`the result and the deprecations of ${String(edge).replace("(Color) => ", "")}`, () =>
    sameAsReference((sass, note) => insideFunction(sass, note, [], () => attempt(sass, () => edge(sass.SassColor)))));
}
