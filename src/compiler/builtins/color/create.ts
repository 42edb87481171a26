// The functions that make a color: rgb(), hsl(), lab() and the rest.
import { ScriptError } from "../../../source/diagnostic.ts";
import { colorIn } from "../../values/color/color.ts";
import { type ColorSpace, HSL, HWB, LAB, LCH, OKLAB, OKLCH, RGB } from "../../values/color/space.ts";
import { expectNumber } from "../../values/expect.ts";
import { ListValue, Separator } from "../../values/list.ts";
import { numberValue } from "../../values/number.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import {
  builtIn,
  type BuiltInFunction,
  type CallContext,
  optional,
  type Overload,
  overload,
  overloaded,
} from "../define.ts";
import { expectLegacyColor } from "./arguments.ts";
import { clampedAlpha, colorFromComponents, colorFromList } from "./components.ts";
import { cssCall, isLateNumber, isSubstitution } from "./plain-css.ts";

/** The comma-separated syntax. */
function fromArguments(
  context: CallContext,
  name: string,
  space: ColorSpace,
  x: Value,
  y: Value,
  z: Value,
  alpha: Value | null,
): Value {
  if (isLateNumber(x) || isLateNumber(y) || isLateNumber(z) || (alpha !== null && isLateNumber(alpha))) {
    return cssCall(context, name, alpha === null ? [x, y, z] : [x, y, z, alpha]);
  }
  const { channels } = space;
  return colorFromComponents(
    context,
    space,
    expectNumber(x, channels[0].name),
    expectNumber(y, channels[1].name),
    expectNumber(z, channels[2].name),
    alpha === null ? 1 : clampedAlpha(alpha, "alpha"),
  );
}

/** `rgba($color, $alpha)`. */
function withAlpha(context: CallContext, name: string, color: Value, alpha: Value): Value {
  if (color.kind !== ValueKind.Color && (isSubstitution(color) || isSubstitution(alpha))) {
    return cssCall(context, name, [color, alpha]);
  }
  const hint = "color.change($color, $alpha: ...) sets the alpha of any color.";
  const { channel0: red, channel1: green, channel2: blue } = expectLegacyColor(color, "color", hint).toSpace(RGB);
  if (isLateNumber(alpha))
    return cssCall(context, name, [numberValue(red), numberValue(green), numberValue(blue), alpha]);
  return colorIn(RGB, red, green, blue, clampedAlpha(alpha, "alpha"), 0);
}

function listOverload(name: string, space: ColorSpace): Overload {
  return overload(["channels"], (context, channels) => colorFromList(context, name, space, channels, "channels"));
}

/** A function that has the comma-separated syntax too, and `pair` for a call with two arguments. */
function legacyFunction(name: string, space: ColorSpace, pair: Overload): BuiltInFunction {
  const [{ name: first }, { name: second }, { name: third }] = space.channels;
  return overloaded(
    name,
    overload([first, second, third, "alpha"], (context, x, y, z, a) => fromArguments(context, name, space, x, y, z, a)),
    overload([first, second, third], (context, x, y, z) => fromArguments(context, name, space, x, y, z, null)),
    pair,
    listOverload(name, space),
  );
}

function rgbFunction(name: string): BuiltInFunction {
  const pair = overload(["color", "alpha"], (context, color, alpha) => withAlpha(context, name, color, alpha));
  return legacyFunction(name, RGB, pair);
}

function hslFunction(name: string): BuiltInFunction {
  const pair = overload(["hue", "saturation"], (context, hue, saturation) => {
    if (isSubstitution(hue) || isSubstitution(saturation)) return cssCall(context, name, [hue, saturation]);
    throw new ScriptError(`${name}() needs a $lightness too.`);
  });
  return legacyFunction(name, HSL, pair);
}

export const hwb = overloaded(
  "hwb",
  overload(
    ["hue", "whiteness", "blackness", optional("alpha", numberValue(1))],
    (context, hue, white, black, alpha) => {
      const channels = new ListValue([new ListValue([hue, white, black], Separator.Space), alpha], Separator.Slash);
      return colorFromList(context, "hwb", HWB, channels, "channels");
    },
  ),
  listOverload("hwb", HWB),
);

export const cssColorFunctions: readonly BuiltInFunction[] = [
  rgbFunction("rgb"),
  rgbFunction("rgba"),
  hslFunction("hsl"),
  hslFunction("hsla"),
  ...[HWB, LAB, LCH, OKLAB, OKLCH].map((space) => overloaded(space.name, listOverload(space.name, space))),
  builtIn("color", ["description"], (context, list) => colorFromList(context, "color", null, list, "description")),
];
