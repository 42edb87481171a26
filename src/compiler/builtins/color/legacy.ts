// The deprecated functions that read or shift one channel of an rgb, hsl or hwb color.
import { ScriptError } from "../../../source/diagnostic.ts";
import { allowedIn } from "../../dialect.ts";
import { colorIn, type ColorValue } from "../../values/color/color.ts";
import { clamp } from "../../values/color/gamut.ts";
import { type ColorSpace, HSL, HWB, RGB } from "../../values/color/space.ts";
import { expectColor, expectNumber } from "../../values/expect.ts";
import { roundHalfAway } from "../../values/fuzzy.ts";
import { numberValue } from "../../values/number.ts";
import { describe } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import { builtIn, BuiltInFunction, type CallContext, overload, overloaded, restOverload } from "../define.ts";
import { expectLegacyColor, lenientDegrees, valueBetween } from "./arguments.ts";
import { cssCall, isFilterAmount, namespacedFilter, warnGlobalName } from "./plain-css.ts";

const READ_HINT = "color.channel() reads a channel of any color.";
const ADJUST_HINT = "color.adjust() with a $space works on any color.";

function channelGetter(space: ColorSpace, index: number): BuiltInFunction {
  const { name, unit } = space.channels[index];
  const message = (): string =>
    `${name}() predates color spaces.\nUse color.channel($color, "${name}", $space: ${space.name}).`;
  return builtIn(name, ["color"], (context, color) => {
    const value = expectLegacyColor(color, "color", READ_HINT).toSpace(space).channel(index);
    context.deprecate("color-functions", message);
    return numberValue(space === RGB ? roundHalfAway(value) : value, unit);
  });
}

export const red = channelGetter(RGB, 0);
export const green = channelGetter(RGB, 1);
export const blue = channelGetter(RGB, 2);
export const hue = channelGetter(HSL, 0);
export const saturation = channelGetter(HSL, 1);
export const lightness = channelGetter(HSL, 2);
export const whiteness = channelGetter(HWB, 1);
export const blackness = channelGetter(HWB, 2);

function warnShift(context: CallContext, name: string, channel: string, amount: number, unit: string): void {
  context.deprecate("color-functions", () => {
    return `${name}() is deprecated. Use color.adjust($color, $${channel}: ${describe(numberValue(amount, unit))}).`;
  });
}

/** `color` with other HSL channels, in its own space. */
function withHsl(color: ColorValue, h: number, s: number, l: number): ColorValue {
  return colorIn(HSL, h, s, l, color.alpha, 0).toSpace(color.space);
}

type Shift = (context: CallContext, color: Value, amount: Value) => Value;

/** Moves the saturation (index 1) or the lightness (index 2), up if `sign` is 1 and down if it is -1. */
function hslShift(name: string, index: 1 | 2, sign: number): Shift {
  return (context, value, amount) => {
    const color = expectLegacyColor(value, "color", ADJUST_HINT);
    const change = sign * valueBetween(amount, 0, 100, "%", "amount");
    const hsl = color.toSpace(HSL);
    const moved = clamp(hsl.channel(index) + change, 0, 100);
    warnShift(context, name, HSL.channels[index].name, change, "%");
    return withHsl(color, hsl.channel0, index === 1 ? moved : hsl.channel1, index === 2 ? moved : hsl.channel2);
  };
}

function alphaShift(name: string, sign: number): Shift {
  return (context, value, amount) => {
    const color = expectLegacyColor(value, "color", ADJUST_HINT);
    const change = sign * valueBetween(amount, 0, 1, "", "amount");
    warnShift(context, name, "alpha", change, "");
    return color.withoutMissing().withAlpha(clamp(color.alpha + change, 0, 1));
  };
}

function shiftFunction(name: string, shift: Shift, parameter: string = "amount"): BuiltInFunction {
  return new BuiltInFunction(name, [overload(["color", parameter], shift)], "color.adjust");
}

function hueShift(context: CallContext, value: Value, degrees: Value): Value {
  const color = expectLegacyColor(value, "color", ADJUST_HINT);
  const change = lenientDegrees(context, expectNumber(degrees, "degrees"), "degrees");
  const hsl = color.toSpace(HSL);
  warnShift(context, "adjust-hue", "hue", change, "deg");
  return withHsl(color, hsl.channel0 + change, hsl.channel1, hsl.channel2);
}

const saturateColor = hslShift("saturate", 1, 1);

const saturate = overloaded(
  "saturate",
  overload(["amount"], (context, amount) =>
    cssCall(context, "saturate", [isFilterAmount(amount) ? amount : expectNumber(amount, "amount")]),
  ),
  overload(["color", "amount"], (context, color, amount) => {
    warnGlobalName(context, "saturate", "adjust");
    return saturateColor(context, color, amount);
  }),
);

export const globalShifts: readonly BuiltInFunction[] = [
  shiftFunction("adjust-hue", hueShift, "degrees"),
  shiftFunction("lighten", hslShift("lighten", 2, 1)),
  shiftFunction("darken", hslShift("darken", 2, -1)),
  saturate,
  shiftFunction("desaturate", hslShift("desaturate", 1, -1)),
  shiftFunction("opacify", alphaShift("opacify", 1)),
  shiftFunction("fade-in", alphaShift("fade-in", 1)),
  shiftFunction("transparentize", alphaShift("transparentize", -1)),
  shiftFunction("fade-out", alphaShift("fade-out", -1)),
];

/** A member of sass:color that exists only to say what replaces the global function of its name. */
export function globalOnly(name: string, channel: string, sign: "" | "-"): BuiltInFunction {
  return builtIn(name, ["color", "amount"], (_, color, amount) => {
    const hint = `Write color.adjust(${describe(color)}, $${channel}: ${sign}${describe(amount)}).`;
    throw new ScriptError(`sass:color leaves out ${name}().`, { hint });
  });
}

/** An argument of Internet Explorer's `alpha(opacity=50)` filter. */
function isFilterSetting(value: Value): boolean {
  return value.kind === ValueKind.String && !value.quoted && /^[a-z]+\s*=/i.test(value.text);
}

function alphaFunction(
  isGlobal: boolean,
  filter: (context: CallContext, settings: readonly Value[]) => Value,
): BuiltInFunction {
  return overloaded(
    "alpha",
    overload(["color"], (context, color) => {
      if (isFilterSetting(color)) return filter(context, [color]);
      const legacy = expectLegacyColor(color, "color", READ_HINT);
      if (isGlobal && context.dialect.alphaIsForColors) warnGlobalName(context, "alpha", "channel");
      context.deprecate("color-opacity", alphaMessage);
      return numberValue(legacy.alpha);
    }),
    restOverload([], "args", (context, { items }) => {
      if (items.length > 0 && items.every(isFilterSetting)) return filter(context, items);
      throw new ScriptError(`alpha() takes one $color, but was given ${items.length} arguments.`);
    }),
  );
}

function alphaMessage(): string {
  return 'alpha() and opacity() are deprecated. Use color.channel($color, "alpha").';
}

function namespacedAlphaFilter(context: CallContext, name: string, args: readonly Value[]): Value {
  if (!context.dialect.alphaIsForColors) return namespacedFilter(context, name, args);
  throw new ScriptError(`color.${name}() takes one color.`, {
    hint: allowedIn("sass1", `For the CSS filter, write ${name}().`),
  });
}

export const alpha = alphaFunction(false, (context, settings) => namespacedAlphaFilter(context, "alpha", settings));
export const globalAlpha = alphaFunction(true, (context, settings) => cssCall(context, "alpha", settings));

export const opacity = builtIn("opacity", ["color"], (context, color) => {
  if (color.kind === ValueKind.Number) return namespacedAlphaFilter(context, "opacity", [color]);
  context.deprecate("color-opacity", alphaMessage);
  return numberValue(expectColor(color, "color").alpha);
});

export const globalOpacity = builtIn("opacity", ["color"], (context, color) => {
  if (isFilterAmount(color)) return cssCall(context, "opacity", [color]);
  warnGlobalName(context, "opacity", "channel");
  if (context.dialect.alphaIsForColors) context.deprecate("color-opacity", alphaMessage);
  return numberValue(expectColor(color, "color").alpha);
});
