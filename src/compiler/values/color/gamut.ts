import { fuzzyEquals, fuzzyLessOrEqual } from "../fuzzy.ts";
import { colorIn, ColorValue, MISSING_ALPHA } from "./color.ts";
import { type Channel, Model, OKLAB, OKLCH, RGB, Role } from "./space.ts";

type GamutMethod = "clip" | "local-minde";

export function isInRange(value: number, { min, max }: Channel): boolean {
  return (value >= min || fuzzyEquals(value, min)) && (value <= max || fuzzyEquals(value, max));
}

/** `value` held between two bounds. NaN counts as the lower one. */
export function clamp(value: number, min: number, max: number): number {
  return value > min ? (value < max ? value : max) : min;
}

export function isInGamut({ space, channel0, channel1, channel2 }: ColorValue): boolean {
  if (!space.isBounded) return true;
  const { channels } = space;
  return isInRange(channel0, channels[0]) && isInRange(channel1, channels[1]) && isInRange(channel2, channels[2]);
}

/** Whether a channel has no effect on the color, as is so of the hue of a gray. */
export function isPowerless(color: ColorValue, index: number): boolean {
  if (index !== color.space.hueIndex) return false;
  if (color.space.model === Model.Hwb) return fuzzyLessOrEqual(100, color.channel1 + color.channel2);
  return fuzzyEquals(color.channel1, 0);
}

/** A similar color within the gamut of the color's own space. */
export function toGamut(color: ColorValue, method: GamutMethod): ColorValue {
  if (isInGamut(color)) return color;
  return method === "clip" ? clip(color) : reduceChroma(color);
}

function clip(color: ColorValue): ColorValue {
  const [x, y, z] = color.space.channels.map(({ role, min, max }, i) =>
    role === Role.Hue ? color.channel(i) : clamp(color.channel(i), min, max),
  );
  return colorIn(color.space, x, y, z, color.alpha, color.missing);
}

const JUST_NOTICEABLE = 0.02;
const TOLERANCE = 0.0001;

/** CSS Color 4's "binary search gamut mapping with local MINDE": less chroma, until clipping goes unnoticed. */
function reduceChroma(color: ColorValue): ColorValue {
  const { space, alpha } = color;
  const origin = color.toSpace(OKLCH);
  const missingAlpha = color.missing & MISSING_ALPHA;
  if (fuzzyLessOrEqual(1, origin.channel0)) {
    if (!space.isLegacy) return colorIn(space, 1, 1, 1, alpha, missingAlpha);
    return colorIn(RGB, 255, 255, 255, alpha, missingAlpha).toSpace(space);
  }
  if (fuzzyLessOrEqual(origin.channel0, 0)) return colorIn(RGB, 0, 0, 0, alpha, missingAlpha).toSpace(space);

  let clipped = clip(color);
  if (distance(clipped, color) < JUST_NOTICEABLE) return clipped;
  let low = 0;
  let high = origin.channel1;
  let isLowInGamut = true;
  while (high - low > TOLERANCE) {
    const chroma = (low + high) / 2;
    // A chroma too large to halve, such as infinity, would keep the search going for ever.
    if (chroma === low || chroma === high) break;
    const trial = new ColorValue(OKLCH, origin.channel0, chroma, origin.channel2, alpha, origin.missing & ~0b10, null);
    const candidate = trial.toSpace(space);
    if (isLowInGamut && isInGamut(candidate)) {
      low = chroma;
      continue;
    }
    clipped = toGamut(candidate, "clip");
    const error = distance(clipped, candidate);
    if (error < JUST_NOTICEABLE) {
      if (JUST_NOTICEABLE - error < TOLERANCE) break;
      isLowInGamut = false;
      low = chroma;
    } else {
      high = chroma;
    }
  }
  return clipped;
}

/** The color difference deltaEOK. */
function distance(first: ColorValue, second: ColorValue): number {
  const a = first.toSpace(OKLAB);
  const b = second.toSpace(OKLAB);
  return Math.sqrt((a.channel0 - b.channel0) ** 2 + (a.channel1 - b.channel1) ** 2 + (a.channel2 - b.channel2) ** 2);
}
