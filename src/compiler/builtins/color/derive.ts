// Functions that derive a color from whole colors: mix(), invert(), complement() and grayscale().
import { argumentError } from "../../../source/diagnostic.ts";
import { colorIn, type ColorValue, MISSING_ALPHA } from "../../values/color/color.ts";
import { HUE_METHODS, type HueMethod, interpolate, mixLegacy } from "../../values/color/interpolate.ts";
import { type ColorSpace, HSL, HWB, Model, OKLCH, RGB, Role } from "../../values/color/space.ts";
import { expectColor, expectNumber } from "../../values/expect.ts";
import { fuzzyEquals } from "../../values/fuzzy.ts";
import { numberValue } from "../../values/number.ts";
import { describe } from "../../values/serialize.ts";
import { NULL, type Value, ValueKind } from "../../values/value.ts";
import { builtIn, type CallContext, optional } from "../define.ts";
import {
  expectKeyword,
  expectLegacyColor,
  expectPresent,
  expectSpace,
  isKeyword,
  lenientPercentage,
  valueBetween,
} from "./arguments.ts";
import { spaceSeparated } from "./components.ts";
import { cssCall, isFilterAmount, namespacedFilter, warnGlobalName } from "./plain-css.ts";

const METHOD_HINT = "Pass a $method, such as oklch, to mix colors of any space.";
const SPACE_HINT = "Pass a $space, such as oklch, to work on a color of any space.";

function fraction(weight: Value): number {
  return valueBetween(weight, 0, 100, "%", "weight") / 100;
}

function legacyFraction(context: CallContext, weight: Value): number {
  lenientPercentage(context, expectNumber(weight, "weight"), "weight");
  return fraction(weight);
}

/** Reads the `longer hue` of a method such as `oklch longer hue`. */
function hueMethodOf(words: readonly Value[], space: ColorSpace): HueMethod {
  if (words.length === 1) return "shorter";
  const word = expectKeyword(words[1], "method").toLowerCase();
  const method = HUE_METHODS.find((known) => known === word);
  if (method === undefined || words.length !== 3 || !isKeyword(words[2], "hue")) {
    const hint = `The choices are ${HUE_METHODS.map((known) => `${known} hue`).join(", ")}.`;
    throw argumentError("method", `${words.slice(1).map(describe).join(" ")} is not a way to interpolate hues.`, hint);
  }
  if (space.hueIndex < 0) throw argumentError("method", `The ${space.name} space has no hue to interpolate.`);
  return method;
}

export const mix = builtIn(
  "mix",
  ["color1", "color2", optional("weight", numberValue(50, "%")), optional("method", NULL)],
  (context, color1, color2, weight, method) => {
    if (method === NULL) {
      const first = expectLegacyColor(color1, "color1", METHOD_HINT);
      return mixLegacy(first, expectLegacyColor(color2, "color2", METHOD_HINT), legacyFraction(context, weight));
    }
    const first = expectColor(color1, "color1");
    const second = expectColor(color2, "color2");
    const words = spaceSeparated(method, "method");
    if (words.length === 0) throw argumentError("method", "The list is empty, but must name a color space.");
    const space = expectSpace(words[0], "method");
    return interpolate(first, second, fraction(weight), space, hueMethodOf(words, space), false);
  },
);

function invertChannel(color: ColorValue, index: number): number {
  const channel = color.space.channels[index];
  // Colorfulness has no opposite, and whiteness and blackness are each other's.
  if (channel.role === Role.Colorfulness) return color.channel(index);
  if (channel.role === Role.Whiteness || channel.role === Role.Blackness) return color.channel(3 - index);
  const value = expectPresent(color, index, channel);
  if (channel.role === Role.Hue) return (value + 180) % 360;
  return channel.min < 0 ? -value : channel.max - value;
}

function opposite(color: ColorValue): ColorValue {
  const { space, alpha } = color;
  let missing = color.missing & ~MISSING_ALPHA;
  if (space === HWB && color.isMissing(1) !== color.isMissing(2)) missing ^= 0b110;
  return colorIn(space, invertChannel(color, 0), invertChannel(color, 1), invertChannel(color, 2), alpha, missing);
}

function invertColor(context: CallContext, value: Value, weight: Value, spaceName: Value): ColorValue {
  if (spaceName === NULL) {
    const color = expectLegacyColor(value, "color", SPACE_HINT);
    const share = legacyFraction(context, weight);
    return mixLegacy(opposite(color.toSpace(RGB)), color, share).toSpace(color.space);
  }
  const color = expectColor(value, "color");
  const space = expectSpace(spaceName, "space");
  const share = fraction(weight);
  if (fuzzyEquals(share, 0)) return color;
  const inverted = opposite(color.toSpace(space));
  if (fuzzyEquals(share, 1)) return inverted.toCompatibleSpace(color.space);
  return interpolate(color, inverted, 1 - share, space, "shorter", false);
}

function checkFilterWeight(weight: Value): void {
  const { value, unit } = expectNumber(weight, "weight");
  if (value !== 100 || unit !== "%") throw argumentError("weight", "The CSS filter invert() takes only an amount.");
}

const INVERT_PARAMETERS = ["color", optional("weight", numberValue(100, "%")), optional("space", NULL)] as const;

export const invert = builtIn("invert", INVERT_PARAMETERS, (context, color, weight, space) => {
  if (color.kind !== ValueKind.Number) return invertColor(context, color, weight, space);
  checkFilterWeight(weight);
  return namespacedFilter(context, "invert", [color]);
});

export const globalInvert = builtIn("invert", INVERT_PARAMETERS, (context, color, weight, space) => {
  if (isFilterAmount(color)) {
    checkFilterWeight(weight);
    return cssCall(context, "invert", [color]);
  }
  warnGlobalName(context, "invert", "invert");
  return invertColor(context, color, weight, space);
});

export const complement = builtIn("complement", ["color", optional("space", NULL)], (_, value, spaceName) => {
  const original = spaceName === NULL ? expectLegacyColor(value, "color", SPACE_HINT) : expectColor(value, "color");
  const color =
    spaceName === NULL ? original.toCompatibleSpace(HSL) : original.toSpace(expectSpace(spaceName, "space"));
  const { space, channel0: x, channel1: y, channel2: z, alpha, missing } = color;
  if (space.hueIndex < 0) throw argumentError("space", `The ${space.name} space has no hue to turn.`);
  const hue = expectPresent(color, space.hueIndex, space.channels[space.hueIndex]) + 180;
  const turned =
    space.model === Model.Lch ? colorIn(space, x, y, hue, alpha, missing) : colorIn(space, hue, y, z, alpha, missing);
  return turned.toCompatibleSpace(original.space);
});

function toGray(value: Value): ColorValue {
  const color = expectColor(value, "color");
  const { space, channel0, channel2, alpha, missing } = color.toSpace(color.space.isLegacy ? HSL : OKLCH);
  return colorIn(space, channel0, 0, channel2, alpha, missing & 0b101).toCompatibleSpace(color.space);
}

export const grayscale = builtIn("grayscale", ["color"], (context, color) =>
  color.kind === ValueKind.Number ? namespacedFilter(context, "grayscale", [color]) : toGray(color),
);

export const globalGrayscale = builtIn("grayscale", ["color"], (context, color) => {
  if (isFilterAmount(color)) return cssCall(context, "grayscale", [color]);
  warnGlobalName(context, "grayscale", "grayscale");
  return toGray(color);
});
