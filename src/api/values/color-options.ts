// Colors from the options objects of SassColor's constructor and of its change().
import { colorIn, type ColorValue } from "../../compiler/values/color/color.ts";
import { ALPHA, type ColorSpace, HSL, HWB, RGB, spaceNamed } from "../../compiler/values/color/space.ts";
import { fuzzyInRange } from "../../compiler/values/fuzzy.ts";
import { describe } from "../importers.ts";
import { deprecate } from "./deprecate.ts";

/** Channels by name, and perhaps a `space`. */
export type ColorOptions = Readonly<Record<string, number | string | null | undefined>>;

export function colorFrom(options: ColorOptions): ColorValue {
  const space = options.space == null ? impliedSpace(options) : expectSpace(options.space);
  if (options.alpha === null && options.space == null) warnOfNullAlpha();
  const channels = space.channels.map(({ name }) => options[name] ?? null);
  return colorWith(space, [...channels, options.alpha === undefined ? 1 : options.alpha]);
}

export function changeColor(color: ColorValue, options: ColorOptions): ColorValue {
  const names = Object.keys(options).filter((name) => name !== "space");
  // Before color spaces, the channels named chose the space, and null meant "leave it as it is".
  const isOldStyle = options.space == null && color.space.isLegacy;
  const space = isOldStyle ? spaceToChange(color.space, names) : expectSpace(options.space ?? color.space.name);
  if (isOldStyle && space !== color.space) {
    deprecate("color-4-api", `Changing another space's channel needs its name. Pass space: "${space.name}".`);
  }
  for (const name of names) expectChannel(space, name);
  if (isOldStyle && space.channels.some(({ name }) => options[name] === null)) {
    deprecate("color-4-api", "A null channel is ignored here. Leave it out, or pass a space to make it missing.");
  }
  if (isOldStyle && options.alpha === null) warnOfNullAlpha();

  const before = color.toSpace(space);
  const channels = [...space.channels, ALPHA].map(({ name }, i) =>
    options[name] === null && !isOldStyle ? null : (options[name] ?? before.channel(i)),
  );
  return colorWith(space, channels).toSpace(color.space);
}

export function expectSpace(name: unknown): ColorSpace {
  const space = typeof name === "string" ? spaceNamed(name) : null;
  if (space === null) throw new Error(`There is no color space called ${describe(name)}.`);
  return space;
}

/** The channel's index in the space. */
export function expectChannel(space: ColorSpace, name: string): number {
  const index = space.indexOf(name);
  if (index >= 0) return index;
  const names = space.channels.map((channel) => channel.name).join(", ");
  throw new Error(`The channels of ${space.name} are ${names} and alpha, not ${describe(name)}.`);
}

export function expectFraction(value: number, name: string): number {
  const fraction = fuzzyInRange(value, 0, 1);
  if (fraction === null) throw new RangeError(`The ${name} must be from 0 to 1, not ${value}.`);
  return fraction;
}

/** From three channels and alpha, each null if it is missing. */
function colorWith(space: ColorSpace, channels: readonly (number | string | null)[]): ColorValue {
  const missing = channels.reduce<number>((bits, channel, i) => (channel === null ? bits | (1 << i) : bits), 0);
  const [x, y, z, alpha] = channels.map(Number);
  return colorIn(space, x, y, z, expectFraction(alpha, "alpha"), missing);
}

function impliedSpace(options: ColorOptions): ColorSpace {
  if (options.red != null) return RGB;
  if (options.saturation != null) return HSL;
  if (options.whiteness != null) return HWB;
  throw new Error("A SassColor needs a space, unless it is given a red, a saturation or a whiteness.");
}

function spaceToChange(own: ColorSpace, names: readonly string[]): ColorSpace {
  const mentions = (...channels: string[]): boolean => channels.some((channel) => names.includes(channel));
  if (mentions("whiteness", "blackness") || (own === HWB && mentions("hue"))) return HWB;
  if (mentions("hue", "saturation", "lightness")) return HSL;
  return mentions("red", "green", "blue") ? RGB : own;
}

function warnOfNullAlpha(): void {
  deprecate("null-alpha", "A null alpha needs a space. Pass one to make alpha missing, or leave alpha out.");
}
