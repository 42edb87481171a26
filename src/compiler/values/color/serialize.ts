import { fuzzyEquals, fuzzyIsInt, roundHalfAway } from "../fuzzy.ts";
import { numberValue } from "../number.ts";
import { formatNumber, numberToCss } from "../serialize-number.ts";
import { INSPECTED, type ValueFormat } from "../format.ts";
import { type ColorValue, RGB_FUNCTION } from "./color.ts";
import { isInGamut, isInRange } from "./gamut.ts";
import { colorName } from "../../../source/color-names.ts";
import { ALPHA_INDEX, HSL, HWB, isPredefined, LAB, Model, RGB, XYZ } from "./space.ts";

export function colorToCss(color: ColorValue, format: ValueFormat): string {
  const { space } = color;
  if (space.isLegacy && color.missing === 0) {
    // Of the legacy functions, only hsl() leaves a color out of gamut unclamped.
    if (!isInGamut(color)) return hslFunction(color, format);
    return format.compressed ? shortestLegacy(color, format) : readableLegacy(color, format);
  }
  const isLab = space.model === Model.Lab || space.model === Model.Lch;
  if (isLab && !isInRange(color.channel0, space.channels[0])) return unclampedLab(color, format);
  return modernFunction(color, format, "");
}

/** A color with its own channels, even where CSS would clamp them. */
export function inspectColor(color: ColorValue, format: ValueFormat = INSPECTED): string {
  if (!color.space.isLegacy || color.missing !== 0) return modernFunction(color, format, "");
  if (color.space !== HWB) return readableLegacy(color, format);
  const whiteness = withUnit(color.channel1, "", format);
  const blackness = withUnit(color.channel2, "", format);
  return `hwb(${withUnit(color.channel0, "", format)} ${whiteness}% ${blackness}%${slashAlpha(color, format)})`;
}

function readableLegacy(color: ColorValue, format: ValueFormat): string {
  if (color.spelling !== null) return color.spelling === RGB_FUNCTION ? rgbFunction(color, format) : color.spelling;
  if (color.space === HSL) return hslFunction(color, format);
  const value = hexValue(color.toSpace(RGB));
  if (value >= 0) return colorName(value) ?? hexCode(value, 6);
  return color.space === HWB ? hslFunction(color, format) : rgbFunction(color, format);
}

function shortestLegacy(color: ColorValue, format: ValueFormat): string {
  const rgb = color.toSpace(RGB);
  const value = hexValue(rgb);
  if (value < 0) {
    const asRgb = rgbFunction(rgb, format);
    const asHsl = hslFunction(rgb, format);
    return asRgb.length <= asHsl.length + 2 ? asRgb : asHsl;
  }
  const hasDoubledDigits = (value & 0x0f0f0f) === ((value >> 4) & 0x0f0f0f);
  const code = hasDoubledDigits
    ? hexCode(((value >> 8) & 0xf00) | ((value >> 4) & 0xf0) | (value & 0xf), 3)
    : hexCode(value, 6);
  const name = colorName(value);
  return name !== undefined && name.length <= code.length ? name : code;
}

/** An RGB color as `0xRRGGBB`, or -1 if six digits cannot express it. */
function hexValue(rgb: ColorValue): number {
  const { channel0: red, channel1: green, channel2: blue } = rgb;
  if (!isOpaque(rgb) || !fuzzyIsInt(red) || !fuzzyIsInt(green) || !fuzzyIsInt(blue) || !isInGamut(rgb)) return -1;
  return (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
}

function hexCode(value: number, digits: number): string {
  return "#" + value.toString(16).padStart(digits, "0");
}

function isOpaque(color: ColorValue): boolean {
  return color.alpha === 1 || fuzzyEquals(color.alpha, 1);
}

function withUnit(value: number, unit: string, format: ValueFormat): string {
  return Number.isFinite(value) ? formatNumber(value, format) + unit : numberToCss(numberValue(value, unit), format);
}

function rgbFunction(rgb: ColorValue, format: ValueFormat): string {
  const { channel0: red, channel1: green, channel2: blue } = rgb;
  const isWhole = format.exact ? fuzzyIsInt : Number.isInteger;
  if (isWhole(red) && isWhole(green) && isWhole(blue)) {
    return commaFunction(
      "rgb",
      formatNumber(roundHalfAway(red), format),
      formatNumber(roundHalfAway(green), format),
      formatNumber(roundHalfAway(blue), format),
      rgb,
      format,
    );
  }
  // Older browsers accept fractions only in percentages.
  return commaFunction(
    "rgb",
    bytePercentage(red, format),
    bytePercentage(green, format),
    bytePercentage(blue, format),
    rgb,
    format,
  );
}

function bytePercentage(value: number, format: ValueFormat): string {
  return withUnit((value * 100) / 255, "%", format);
}

function hslFunction(color: ColorValue, format: ValueFormat): string {
  const { channel0: hue, channel1: saturation, channel2: lightness } = color.toSpace(HSL);
  return commaFunction(
    "hsl",
    formatNumber(hue, format),
    withUnit(saturation, "%", format),
    withUnit(lightness, "%", format),
    color,
    format,
  );
}

function commaFunction(name: string, x: string, y: string, z: string, color: ColorValue, format: ValueFormat): string {
  const comma = format.compressed ? "," : ", ";
  const channels = x + comma + y + comma + z;
  return isOpaque(color) ? `${name}(${channels})` : `${name}a(${channels}${comma}${formatNumber(color.alpha, format)})`;
}

/** The space-separated syntax. `origin` is empty, or a relative color's `from <color> `. */
function modernFunction(color: ColorValue, format: ValueFormat, origin: string): string {
  const { space } = color;
  const opening = isPredefined(space) ? `color(${space.name} ` : `${space.name}(${origin}`;
  const channels = `${channelText(color, 0, format)} ${channelText(color, 1, format)} ${channelText(color, 2, format)}`;
  return `${opening}${channels}${slashAlpha(color, format)})`;
}

function channelText(color: ColorValue, index: number, format: ValueFormat): string {
  if (color.isMissing(index)) return "none";
  const value = color.channel(index);
  const { unit, max } = color.space.channels[index];
  if (unit !== "%") return withUnit(value, format.compressed ? "" : unit, format);
  if (color.space.isLegacy) return withUnit(value, unit, format);
  return format.compressed ? withUnit(value, "", format) : withUnit((value * 100) / max, "", format) + unit;
}

function slashAlpha(color: ColorValue, format: ValueFormat): string {
  if (isOpaque(color)) return "";
  return (
    (format.compressed ? "/" : " / ") + (color.isMissing(ALPHA_INDEX) ? "none" : formatNumber(color.alpha, format))
  );
}

/**
 * A color whose lightness `lab()` and its kin would clamp. Mixing leaves it alone, and so does the less widely
 * supported relative syntax, which alone can keep a channel missing. The other color named has no effect.
 */
function unclampedLab(color: ColorValue, format: ValueFormat): string {
  if (color.isMissing(1) || color.isMissing(2)) {
    // Sass holds the lightness of oklab() and oklch() to the range of lab() here.
    if (isInRange(color.channel0, LAB.channels[0])) return modernFunction(color, format, "");
    return modernFunction(color, format, format.compressed ? "from red " : "from black ");
  }
  const xyz = modernFunction(color.toSpace(XYZ), format, "");
  const { name } = color.space;
  return format.compressed ? `color-mix(in ${name},${xyz}100%,red)` : `color-mix(in ${name}, ${xyz} 100%, black)`;
}
