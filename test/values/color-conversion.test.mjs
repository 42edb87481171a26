// meta.inspect() prints every digit, so these tests hold the order of the floating-point operations in place.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sameAsReference } from "../support/reference.mjs";

const PREDEFINED = [
  "srgb",
  "srgb-linear",
  "display-p3",
  "display-p3-linear",
  "a98-rgb",
  "prophoto-rgb",
  "rec2020",
  "xyz",
  "xyz-d50",
];

const samples = [
  ["rgb", ["rgb(17 203 96.5)", "rgb(3 none 250 / 0.4)"]],
  ["hsl", ["hsl(-47.3 81% 36%)", "hsl(none 130% 72%)"]],
  ["hwb", ["hwb(163 12% 41%)", "hwb(20 none none)"]],
  ["lab", ["lab(63% -41 87)", "lab(4% 300 none)"]],
  ["lch", ["lch(38% 71 289)", "lch(none 20 77)"]],
  ["oklab", ["oklab(71% 0.13 -0.09)", "oklab(20% none none)"]],
  ["oklch", ["oklch(57% 0.21 143)", "oklch(90% 0.6 none)"]],
  ...PREDEFINED.map((space) => [space, [`color(${space} 0.83 0.001 0.37)`, `color(${space} -0.4 none 1.7)`]]),
];

for (const [space, colors] of samples) {
  test(`${space} converts, maps and mixes in every space to Dart Sass's last digit`, async () => {
    const source = `
      @use "sass:color";
      @use "sass:meta";
      @each $color in ${colors.join(", ")} {
        @each $space in ${samples.map(([name]) => name).join(", ")} {
          .#{$space} {
            converted: meta.inspect(color.to-space($color, $space));
            mapped: meta.inspect(color.to-gamut($color, $space, local-minde));
            mixed: meta.inspect(color.mix($color, #c9741ecc, 35%, $space));
          }
        }
      }`;
    const { result } = await sameAsReference((sass) => sass.compileString(source).css.split("\n"));
    assert.ok(result.length > samples.length);
  });
}
