// The space-separated syntax of the color functions, `rgb(1 2 3 / 50%)`, which reaches them as one list.
import { argumentError } from "../../../source/diagnostic.ts";
import { colorIn, ColorValue, MISSING_ALPHA, RGB_FUNCTION } from "../../values/color/color.ts";
import { clamp } from "../../values/color/gamut.ts";
import { Clamp, type ColorSpace, HSL, HWB, isPredefined, RGB } from "../../values/color/space.ts";
import { expectNumber } from "../../values/expect.ts";
import { itemsOf, Separator, separatorOf } from "../../values/list.ts";
import { type NumberValue, numberValue } from "../../values/number.ts";
import { describe } from "../../values/serialize.ts";
import { unquoted } from "../../values/string.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { CallContext } from "../define.ts";
import { channelValue, expectSpace, isKeyword, numberOrPercentage, percentOfHundred } from "./arguments.ts";
import { cssCall, isLateNumber, isSubstitution } from "./plain-css.ts";

/** A channel as written, with null for `none`. */
type Component = NumberValue | null;

/** The color that a CSS color function makes, with its channels clamped as that function does. */
export function colorFromComponents(
  context: CallContext,
  space: ColorSpace,
  first: Component,
  second: Component,
  third: Component,
  alpha: number | null,
): ColorValue {
  const x = clampedChannel(context, space, 0, first);
  const y = clampedChannel(context, space, 1, second);
  const z = clampedChannel(context, space, 2, third);
  const missing =
    (first === null ? 1 : 0) |
    (second === null ? 2 : 0) |
    (third === null ? 4 : 0) |
    (alpha === null ? MISSING_ALPHA : 0);
  return colorFromChannels(space, x, y, z, alpha ?? 0, missing, RGB_FUNCTION);
}

/** A new color. RGB channels stay as they are, and whiteness and blackness are scaled down to add up to at most 100%. */
export function colorFromChannels(
  space: ColorSpace,
  x: number,
  y: number,
  z: number,
  alpha: number,
  missing: number,
  rgbSpelling: string | null,
): ColorValue {
  if (space === RGB) return new ColorValue(RGB, x, y, z, alpha, missing, rgbSpelling);
  if (space === HSL) return colorIn(HSL, x, percentOfHundred(y), percentOfHundred(z), alpha, missing);
  const gray = y + z;
  if (space === HWB && gray > 100 && (missing & 0b110) === 0) {
    y = (y / gray) * 100;
    z = (z / gray) * 100;
  }
  return colorIn(space, x, y, z, alpha, missing);
}

function clampedChannel(context: CallContext, space: ColorSpace, index: number, component: Component): number {
  if (component === null) return 0;
  const channel = space.channels[index];
  const value = channelValue(context, space, channel, component);
  if (channel.clamp === Clamp.Neither) return value;
  return clamp(value, channel.min, channel.clamp === Clamp.Both ? channel.max : Infinity);
}

export function clampedAlpha(value: Value, name: string): number {
  return clamp(numberOrPercentage(expectNumber(value, name), 1, "alpha"), 0, 1);
}

/** A call of the function for `ownSpace`, or of `color()` if that is null. `name` is the argument's name. */
export function colorFromList(
  context: CallContext,
  functionName: string,
  ownSpace: ColorSpace | null,
  input: Value,
  name: string,
): Value {
  const parts = isSubstitution(input) ? null : splitAlpha(context, input, name);
  if (parts === null) return cssCall(context, functionName, [input]);
  const { items, alpha } = parts;
  if (items.length === 0) throw argumentError(name, "The list of channels is empty.");
  if (isKeyword(items[0], "from")) return cssCall(context, functionName, [input]);

  const space = ownSpace ?? (isSubstitution(items[0]) ? null : predefinedSpace(items[0], name));
  const channels = ownSpace === null ? items.slice(1) : items;
  for (const channel of channels) {
    if (channel.kind === ValueKind.Number || isLateNumber(channel) || isKeyword(channel, "none")) continue;
    throw argumentError(name, `A channel must be a number or none, but one is ${describe(channel)}.`);
  }
  const hasLateAlpha = alpha !== null && isLateNumber(alpha);
  const opacity = alpha === null || hasLateAlpha ? 1 : isKeyword(alpha, "none") ? null : clampedAlpha(alpha, name);
  if (space === null || hasLateAlpha || channels.some(isLateNumber)) {
    const hasCommaForm = channels.length === 3 && (space === RGB || space === HSL);
    return cssCall(context, functionName, !hasCommaForm ? [input] : alpha === null ? channels : [...channels, alpha]);
  }
  if (channels.length !== 3) {
    throw argumentError(
      name,
      `A color in ${space.name} needs 3 channels, but ${describe(input)} has ${channels.length}.`,
    );
  }
  return colorFromComponents(
    context,
    space,
    component(channels[0]),
    component(channels[1]),
    component(channels[2]),
    opacity,
  );
}

function component(channel: Value): Component {
  return channel.kind === ValueKind.Number ? channel : null;
}

function predefinedSpace(value: Value, name: string): ColorSpace {
  const space = expectSpace(value, name);
  if (isPredefined(space)) return space;
  throw argumentError(name, `color() cannot make a color in ${space.name}.`, `Call ${space.name}() instead.`);
}

/** The items of an unbracketed list that is separated by spaces, or a single value. */
export function spaceSeparated(value: Value, name: string): readonly Value[] {
  const separator = separatorOf(value);
  if (separator === Separator.Comma || separator === Separator.Slash) {
    throw argumentError(name, `The items of ${describe(value)} must be separated by spaces.`);
  }
  return unbracketed(value, name);
}

function unbracketed(value: Value, name: string): readonly Value[] {
  if (value.kind !== ValueKind.List || !value.bracketed) return itemsOf(value);
  throw argumentError(name, `${describe(value)} must be written without brackets.`);
}

/**
 * The items before the slash and the alpha after it, or null if there are too many slashes to tell. Unless the list
 * itself is slash-separated, evaluation has fused the last channel and the alpha into one number or string.
 */
function splitAlpha(
  context: CallContext,
  input: Value,
  name: string,
): { items: readonly Value[]; alpha: Value | null } | null {
  if (separatorOf(input) === Separator.Slash) {
    const sides = unbracketed(input, name);
    if (sides.length === 2) return { items: spaceSeparated(sides[0], name), alpha: sides[1] };
    throw argumentError(name, `${describe(input)} must have one slash, between the channels and the alpha.`);
  }
  const items = spaceSeparated(input, name);
  if (context.dialect.slashSeparates) return { items, alpha: null };
  const last = items.at(-1);
  if (last?.kind === ValueKind.Number && last.slash !== null) {
    return { items: [...items.slice(0, -1), last.slash.before], alpha: last.slash.after };
  }
  if (last?.kind !== ValueKind.String || last.quoted || !last.text.includes("/")) return { items, alpha: null };
  const sides = last.text.split("/");
  if (sides.length > 2) return null;
  return { items: [...items.slice(0, -1), numberOrText(sides[0])], alpha: numberOrText(sides[1]) };
}

const NUMBER = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|-?[a-z_][\w-]*)?$/i;

function numberOrText(text: string): Value {
  const match = NUMBER.exec(text);
  return match === null ? unquoted(text) : numberValue(Number(match[1]), match[2]);
}
