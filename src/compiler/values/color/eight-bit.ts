// Colors as Ruby Sass and LibSass had them: 8 bits to a channel, and open to arithmetic.
import { ScriptError } from "../../../source/diagnostic.ts";
import { fuzzyEquals } from "../fuzzy.ts";
import type { NumberValue } from "../number.ts";
import { describe } from "../serialize.ts";
import { type Value, ValueKind } from "../value.ts";
import { colorIn, ColorValue } from "./color.ts";
import { clamp } from "./gamut.ts";
import { HSL, RGB } from "./space.ts";

/**
 * An 8-bit color that remembers what it was rounded from. The next color function starts from that, so that
 * `hue(hsl(200, 1%, 50%))` is still 200deg and a chain of adjustments rounds only once.
 */
class RoundedColor extends ColorValue {
  constructor(private readonly source: ColorValue) {
    const { channel0: red, channel1: green, channel2: blue, alpha } = source.toSpace(RGB);
    super(RGB, toByte(red), toByte(green), toByte(blue), alpha, 0, null);
  }

  override unrounded(): ColorValue {
    return this.source;
  }
}

/** Lets a half that came out a hair short round up. */
const SLACK = 1e-9;

function toByte(channel: number): number {
  return Math.round(clamp(channel, 0, 255) + SLACK);
}

/** A color that those compilers could not express, such as one in `oklch`, stays as it is. */
export function toEightBit(color: ColorValue): ColorValue {
  if (!color.space.isLegacy || color.missing !== 0) return color;
  if (color.space !== HSL) return new RoundedColor(color);
  const { channel0: hue, channel1: saturation, channel2: lightness, alpha } = color;
  return new RoundedColor(colorIn(HSL, hue, clamp(saturation, 0, 100), clamp(lightness, 0, 100), alpha, 0));
}

type Operand = ColorValue | NumberValue;

/** Applies `operate` to each channel of two colors, or of a color and a number. */
export function combineChannels(a: Operand, b: Operand, operate: (a: number, b: number) => number): ColorValue {
  const [left, right] = [channelsOf(a), channelsOf(b)];
  const colors = [a, b].filter((operand) => operand.kind === ValueKind.Color);
  const { alpha } = colors[0];
  if (!colors.every((color) => fuzzyEquals(color.alpha, alpha))) {
    throw new ScriptError(`${describe(a)} and ${describe(b)} differ in alpha, so arithmetic cannot combine them.`, {
      hint: "To blend them, use mix().",
    });
  }
  const [red, green, blue] = left.map((channel, i) => toByte(operate(channel, right[i]) || 0));
  return new ColorValue(RGB, red, green, blue, alpha, 0, null);
}

export function isChannelOperand(value: Value): value is Operand {
  return value.kind === ValueKind.Number || (value.kind === ValueKind.Color && value.space.isLegacy);
}

function channelsOf(operand: Operand): number[] {
  if (operand.kind === ValueKind.Number) return [operand.value, operand.value, operand.value];
  const { channel0: red, channel1: green, channel2: blue } = operand.toSpace(RGB);
  return [red, green, blue].map(toByte);
}
