import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";
import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("creating a color", [
  ["rgb(300, -1, 50%, 150%)", "rgb(100%, 0%, 50%)"],
  ["rgba(teal, 25%)", "rgba(0, 128, 128, 0.25)"],
  ["rgb($channels: 10 20 30 / 0.5)", "rgba(10, 20, 30, 0.5)"],
  ["rgb(list.slash(10 20 30, 50%))", "rgba(10, 20, 30, 0.5)"],
  ["rgb(10 20 none / 0.5)", "rgb(10 20 none / 0.5)"],
  ["hsl(0.25turn -10% 40%)", "hsl(90, 0%, 40%)"],
  ["color.hwb(0, 90%, 30%)", "hsl(0, 0%, 75%)"],
  ["lab(120% 50% -50%)", "lab(100% 62.5 -62.5)"],
  ["color(Display-P3 10% 0.2 none)", "color(display-p3 0.1 0.2 none)"],
]);

testExpressions("a color left to the browser", [
  ["rgba(var(--rgb), 0.5)", "rgba(var(--rgb), 0.5)"],
  ["rgba(teal, var(--a))", "rgba(0, 128, 128, var(--a))"],
  ["rgb(1 2 env(x) / 0.5)", "rgb(1, 2, env(x), 0.5)"],
  ["hsl(attr(data-h), 5%)", "hsl(attr(data-h), 5%)"],
  ["oklch(from teal l c h)", "oklch(from teal l c h)"],
  ["lab(calc(1% + var(--x)) 2 3)", "lab(calc(1% + var(--x)) 2 3)"],
  ["color(var(--space) 1 2 3)", "color(var(--space) 1 2 3)"],
  ["grayscale(30%)", "grayscale(30%)"],
  ["invert(var(--x))", "invert(var(--x))"],
  ["saturate(2)", "saturate(2)"],
  ["opacity(0.3)", "opacity(0.3)"],
  ["alpha(opacity=30, style=1)", "alpha(opacity=30, style=1)"],
]);

testExpressions("reading a color", [
  ["red(rgb(10.5, 0, 0))", "11"],
  ["hue(teal)", "180deg"],
  ["color.blackness(teal)", "49.8039215686%"],
  ["color.alpha(#0008)", "0.5333333333"],
  ['color.channel(teal, "lightness", oklch)', "54.3122569117%"],
  ['color.channel(lch(5% 6 7), "hue")', "7deg"],
  ["color.space(hwb(1 2% 3%))", "hwb"],
  ["color.is-legacy(color(srgb 0 0 0))", "false"],
  ['color.is-missing(lab(5% none 7), "a")', "true"],
  ['color.is-powerless(silver, "hue", hsl)', "true"],
  ["color.same(lime, color(srgb none 1 0))", "true"],
  ["color.ie-hex-str(rgba(teal, 0.5))", "#80008080"],
]);

testExpressions("modifying a color", [
  ["lighten(#336699, 20%)", "#6699cc"],
  ["darken(hsl(10, 20%, 30%), 40%)", "hsl(10, 20%, 0%)"],
  ["desaturate(#336699, 50%)", "#666666"],
  ["adjust-hue(#336699, 0.5turn)", "#996633"],
  ["fade-out(teal, 0.25)", "rgba(0, 128, 128, 0.75)"],
  ["opacify(#0008, 1)", "black"],
  ["color.adjust(#336699, $red: 300, $alpha: -0.5)", "rgba(255, 102, 153, 0.5)"],
  ["color.adjust(#336699, $whiteness: 20%)", "rgb(40%, 50%, 60%)"],
  ["color.adjust(teal, $chroma: 0.02, $space: oklch)", "hsl(180.1789675703, 222.5433870594%, 15.9919368768%)"],
  ["color.adjust(color.change(black, $red: 300), $red: 10)", "hsl(0, 142.8571428571%, 58.8235294118%)"],
  ["color.adjust(silver, $hue: 30deg)", "silver"],
  ["color.scale(#336699, $lightness: 50%)", "rgb(55%, 70%, 85%)"],
  ["color.scale(lab(50% 25 25), $a: -100%, $alpha: -50%)", "lab(50% -125 25 / 0.5)"],
  ["color.change(#336699, $hue: 30deg)", "#996633"],
  ["color.change(oklch(50% 0.1 20), $hue: none)", "oklch(50% 0.1 none)"],
  ["color.change(lch(50% 10 20), $chroma: -5)", "lch(50% 5 200deg)"],
]);

testExpressions("deriving a color", [
  ["color.mix(#336699, white, 25%)", "rgb(80%, 85%, 90%)"],
  ["color.mix(rgba(red, 0.2), teal)", "rgba(10%, 45.1764705882%, 45.1764705882%, 0.6)"],
  ["color.mix(oklch(50% 0.1 350), oklch(70% 0.2 30), $method: oklch)", "oklch(60% 0.15 10deg)"],
  ["color.mix(lch(50% 9 350), lch(70% 9 30), $method: lch decreasing hue)", "lch(60% 9 190deg)"],
  ["color.mix(lab(none 10 none), lab(40% 30 none / 0.5), $method: lab)", "lab(40% 16.6666666667 none / 0.75)"],
  ["color.invert(#336699)", "#cc9966"],
  ["color.invert(#336699, 25%)", "rgb(35%, 45%, 55%)"],
  ["color.invert(lab(30% 10 -20), $space: lab)", "lab(70% -10 20)"],
  ["color.invert(hwb(30 10% 40%), $space: hwb)", "hsl(210, 71.4285714286%, 65%)"],
  ["color.complement(#336699)", "#996633"],
  ["color.complement(lch(50% 20 300), lch)", "lch(50% 20 120deg)"],
  ["color.grayscale(#336699)", "#666666"],
  ["color.grayscale(oklab(50% 0.1 0.1))", "oklab(50% 0 0)"],
]);

testExpressionErrors([
  ["rgb(1 2)", /needs 3 channels/],
  ["rgb([1 2 3])", /without brackets/],
  ["rgb(1 two 3)", /number or none/],
  ["rgb(1px, 2, 3)", /\$red: .*percentage/],
  ["hwb(1 2 3)", /\$whiteness: .*percentage/],
  ["lch(1% 2 3px)", /\$hue/],
  ["hsl(1, 2%)", /\$lightness/],
  ["color(lab 1 2 3)", /cannot make a color in lab/],
  ["color.to-space(teal, oklhc)", /no color space called oklhc/],
  ['color.to-space(teal, "lab")', /without quotes/],
  ["color.to-gamut(teal)", /no default method/],
  ["color.channel(teal, hue, hsl)", /needs quotes/],
  ['color.channel(teal, "constructor")', /no channel called constructor/],
  ["lighten(lab(1 2 3), 5%)", /not an rgb, hsl or hwb color/],
  ["lighten(teal, 101%)", /outside the range 0% to 100%/],
  ["color.lighten(teal, 5%)", /leaves out lighten/],
  ["color.adjust(teal, 5)", /needs a name/],
  ["color.adjust(teal, $red: 1, $hue: 1)", /no channel called hue/],
  ["color.adjust(lab(none 1 2), $lightness: 5%)", /is missing/],
  ["color.scale(teal, $hue: 5%)", /no ends/],
  ["color.mix(red, teal, $method: lab longer hue)", /no hue/],
  ["color.mix(red, teal, $method: hsl longer)", /not a way to interpolate/],
  ["invert(5%, 50%)", /takes only an amount/],
]);

const deprecations = [
  ["rgba(teal, 0.5)", []],
  ["color.mix(red, teal)", []],
  ["mix(red, teal)", ["global-builtin"]],
  ["color.mix(red, teal, 20)", ["function-units"]],
  ["lighten(teal, 5%)", ["color-functions", "global-builtin"]],
  ["color.hue(teal)", ["color-functions"]],
  ["green(teal)", ["color-functions", "global-builtin"]],
  ["hsl(1, 2, 3%)", ["function-units"]],
  ["hsl(1px, 2%, 3%)", ["function-units"]],
  ["color.adjust(teal, $alpha: -1%)", ["function-units"]],
  ["alpha(teal)", ["color-opacity"]],
  ["alpha(opacity=5)", []],
  ["color.opacity(teal)", ["color-opacity"]],
  ["opacity(teal)", ["global-builtin"]],
  ["opacity(5%)", []],
  ["color.invert(5%)", ["color-module-compat"]],
  ["invert(teal)", ["global-builtin"]],
  ["grayscale(var(--x))", []],
  ["saturate(5%)", []],
  ["saturate(teal, 5%)", ["color-functions", "global-builtin"]],
  ["ie-hex-str(teal)", []],
];

for (const [expression, expected] of deprecations) {
  test(`${expression} warns of ${expected.join(" and ") || "nothing"}`, () => {
    const ids = [];
    const logger = { warn: (_, { deprecationType }) => ids.push(deprecationType.id) };
    sass.compileString(`@use "sass:color"; a { b: ${expression} }`, { logger });
    assert.deepEqual(ids.toSorted(), expected);
  });
}
