// Conversion between color spaces. The order of the floating-point operations shows in the printed digits.
import { fuzzyEquals } from "../fuzzy.ts";
import type { ColorValue } from "./color.ts";
import { LMS_TO_OKLAB, type Matrix, matrixBetween, OKLAB_TO_LMS } from "./matrix.ts";
import { type ColorSpace, HSL, HWB, LAB, LCH, Model, OKLCH, RGB, SRGB } from "./space.ts";
import { fromLinear, signedPower, toLinear } from "./transfer.ts";

/** Three channels on their way from one space to another. Each step of a conversion rewrites them in place. */
class Point {
  /** As `ColorValue.missing`, for the destination's channels. */
  missing = 0;

  constructor(
    public x: number,
    public y: number,
    public z: number,
  ) {}

  set(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  transform(m: Matrix): void {
    const { x, y, z } = this;
    this.set(m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z);
  }
}

const ALL_CHANNELS = 0b111;

/** The channels of `color` in another space, not yet normalized. */
export function convertChannels(color: ColorValue, to: ColorSpace): Readonly<Point> {
  const from = color.space;
  const point = new Point(color.channel0, color.channel1, color.channel2);
  if (isSrgbShape(from) && isSrgbShape(to)) {
    toSrgb(point, from);
    fromSrgb(point, to);
  } else {
    if (from.model === Model.Lch) polarToRectangular(point);
    if (!isChangeOfShape(from, to)) {
      toBasis(point, from);
      if (from.basis !== to.basis) point.transform(matrixBetween(from.basis, to.basis));
      fromBasis(point, to);
    }
    if (to.model === Model.Lch) rectangularToPolar(point);
    // Only on this one route does Sass treat the a and b of black as powerless.
    else if (from === LCH && to === LAB && fuzzyEquals(point.x, 0)) point.missing = 0b110;
  }
  if (color.missing & ALL_CHANNELS) point.missing |= carriedMissing(color, to);
  return point;
}

/**
 * The channels of `to` that stay missing: each whose analogue is, and those with no analogue if all of the source's
 * channels with no analogue are.
 */
function carriedMissing(color: ColorValue, to: ColorSpace): number {
  let carried = 0;
  let unmatchedSources = ALL_CHANNELS;
  let unmatchedTargets = ALL_CHANNELS;
  for (let source = 0; source < 3; source++) {
    for (let target = 0; target < 3; target++) {
      if (color.space.channels[source].role !== to.channels[target].role) continue;
      unmatchedSources &= ~(1 << source);
      unmatchedTargets &= ~(1 << target);
      if (color.isMissing(source)) carried |= 1 << target;
    }
  }
  return (color.missing & unmatchedSources) === unmatchedSources ? carried | unmatchedTargets : carried;
}

/** Whether the space is sRGB, at most scaled or bent into a cylinder. */
export function isSrgbShape(space: ColorSpace): boolean {
  return space.isLegacy || space === SRGB;
}

function isLabShape(space: ColorSpace): boolean {
  return space.model === Model.Lab || space.model === Model.Lch;
}

/** Whether polar and rectangular forms convert directly. From oklch, Sass goes round by the cone responses. */
function isChangeOfShape(from: ColorSpace, to: ColorSpace): boolean {
  return from.basis === to.basis && isLabShape(from) && isLabShape(to) && from !== OKLCH;
}

function toBasis(point: Point, space: ColorSpace): void {
  if (isLabShape(space)) return space.basis === "lms" ? oklabToLms(point) : labToXyz(point);
  if (space.isLegacy) toSrgb(point, space);
  const curve = space.isLegacy ? SRGB : space;
  point.set(toLinear(curve, point.x), toLinear(curve, point.y), toLinear(curve, point.z));
}

function fromBasis(point: Point, space: ColorSpace): void {
  if (isLabShape(space)) return space.basis === "lms" ? lmsToOklab(point) : xyzToLab(point);
  const curve = space.isLegacy ? SRGB : space;
  point.set(fromLinear(curve, point.x), fromLinear(curve, point.y), fromLinear(curve, point.z));
  if (space.isLegacy) fromSrgb(point, space);
}

function toSrgb(point: Point, space: ColorSpace): void {
  if (space === RGB) point.set(point.x / 255, point.y / 255, point.z / 255);
  else if (space === HSL) hslToSrgb(point);
  else if (space === HWB) hwbToSrgb(point);
}

function fromSrgb(point: Point, space: ColorSpace): void {
  if (space === RGB) point.set(point.x * 255, point.y * 255, point.z * 255);
  else if (space === HSL) srgbToHsl(point);
  else if (space === HWB) srgbToHwb(point);
}

/** One primary's share of a hue, given in turns from that primary's trough. */
function hueRamp(low: number, high: number, turns: number): number {
  if (turns < 0) turns += 1;
  if (turns > 1) turns -= 1;
  if (turns < 1 / 6) return low + (high - low) * turns * 6;
  if (turns < 1 / 2) return high;
  return turns < 2 / 3 ? low + (high - low) * (2 / 3 - turns) * 6 : low;
}

function hslToSrgb(point: Point): void {
  const turns = point.x / 360;
  const saturation = point.y / 100;
  const lightness = point.z / 100;
  const high = lightness <= 0.5 ? lightness * (saturation + 1) : lightness + saturation - lightness * saturation;
  const low = lightness * 2 - high;
  point.set(hueRamp(low, high, turns + 1 / 3), hueRamp(low, high, turns), hueRamp(low, high, turns - 1 / 3));
}

function hwbToSrgb(point: Point): void {
  const turns = point.x / 360;
  let white = point.y / 100;
  let black = point.z / 100;
  const sum = white + black;
  if (sum > 1) {
    white /= sum;
    black /= sum;
  }
  const pure = 1 - white - black;
  point.set(
    hueRamp(0, 1, turns + 1 / 3) * pure + white,
    hueRamp(0, 1, turns) * pure + white,
    hueRamp(0, 1, turns - 1 / 3) * pure + white,
  );
}

function srgbHue({ x: red, y: green, z: blue }: Point, min: number, max: number): number {
  if (max === min) return 0;
  if (max === red) return (60 * (green - blue)) / (max - min) + 360;
  if (max === green) return (60 * (blue - red)) / (max - min) + 120;
  return (60 * (red - green)) / (max - min) + 240;
}

function srgbToHsl(point: Point): void {
  const min = Math.min(point.x, point.y, point.z);
  const max = Math.max(point.x, point.y, point.z);
  const hue = srgbHue(point, min, max);
  const lightness = (min + max) / 2;
  const saturation =
    lightness === 0 || lightness === 1 ? 0 : (100 * (max - lightness)) / Math.min(lightness, 1 - lightness);
  point.set((saturation < 0 ? hue + 180 : hue) % 360, Math.abs(saturation), lightness * 100);
  if (fuzzyEquals(saturation, 0)) point.missing = 1;
}

function srgbToHwb(point: Point): void {
  const min = Math.min(point.x, point.y, point.z);
  const max = Math.max(point.x, point.y, point.z);
  point.set(srgbHue(point, min, max) % 360, min * 100, 100 - max * 100);
  const gray = point.y + point.z;
  if (gray > 100 || fuzzyEquals(gray, 100)) point.missing = 1;
}

function polarToRectangular(point: Point): void {
  const radians = (point.z * Math.PI) / 180;
  point.set(point.x, point.y * Math.cos(radians), point.y * Math.sin(radians));
}

function rectangularToPolar(point: Point): void {
  const chroma = Math.sqrt(point.y * point.y + point.z * point.z);
  const hue = (Math.atan2(point.z, point.y) * 180) / Math.PI;
  point.set(point.x, chroma, hue >= 0 ? hue : hue + 360);
  if (fuzzyEquals(chroma, 0)) point.missing = 1 << 2;
}

// The constants of CIE Lab, and its white point D50.
const KAPPA = 24389 / 27;
const EPSILON = 216 / 24389;
const WHITE_X = 0.3457 / 0.3585;
const WHITE_Z = (1 - 0.3457 - 0.3585) / 0.3585;

function labExpand(value: number): number {
  const cube = Math.pow(value, 3);
  return cube > EPSILON ? cube : (116 * value - 16) / KAPPA;
}

function labCompress(value: number): number {
  return value > EPSILON ? Math.pow(value, 1 / 3) : (KAPPA * value + 16) / 116;
}

function labToXyz(point: Point): void {
  const { x: lightness, y: a, z: b } = point;
  const level = (lightness + 16) / 116;
  const luminance = lightness > KAPPA * EPSILON ? Math.pow(level, 3) : lightness / KAPPA;
  point.set(labExpand(a / 500 + level) * WHITE_X, luminance, labExpand(level - b / 200) * WHITE_Z);
}

function xyzToLab(point: Point): void {
  const level = labCompress(point.y);
  const a = 500 * (labCompress(point.x / WHITE_X) - level);
  point.set(116 * level - 16, a, 200 * (level - labCompress(point.z / WHITE_Z)));
}

function oklabToLms(point: Point): void {
  point.transform(OKLAB_TO_LMS);
  point.set(Math.pow(point.x, 3), Math.pow(point.y, 3), Math.pow(point.z, 3));
}

function lmsToOklab(point: Point): void {
  point.set(signedPower(point.x, 1 / 3), signedPower(point.y, 1 / 3), signedPower(point.z, 1 / 3));
  point.transform(LMS_TO_OKLAB);
}
