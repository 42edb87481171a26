import { fuzzyEquals } from "../fuzzy.ts";
import { colorIn, type ColorValue, literalColor, MISSING_ALPHA } from "./color.ts";
import { ALPHA_INDEX, type ColorSpace, RGB } from "./space.ts";

/** Which way round the color wheel a hue travels. */
export type HueMethod = "shorter" | "longer" | "increasing" | "decreasing";

export const HUE_METHODS: readonly HueMethod[] = ["shorter", "longer", "increasing", "decreasing"];

/**
 * CSS Color 4's interpolation, done in `space`, with `weight` as the share of `first`. The result is in the space of
 * `first`; `keepsLegacyMissing` chooses between `toSpace` and `toCompatibleSpace` for the way back.
 */
export function interpolate(
  first: ColorValue,
  second: ColorValue,
  weight: number,
  space: ColorSpace,
  hueMethod: HueMethod,
  keepsLegacyMissing: boolean,
): ColorValue {
  if (fuzzyEquals(weight, 0)) return second;
  if (fuzzyEquals(weight, 1)) return first;
  const a = first.toSpace(space);
  const b = second.toSpace(space);
  const missing = (a.missing & b.missing & ~MISSING_ALPHA) | (first.missing & second.missing & MISSING_ALPHA);
  const alpha =
    missing & MISSING_ALPHA
      ? 1
      : channelOr(first, second, ALPHA_INDEX) * weight + channelOr(second, first, ALPHA_INDEX) * (1 - weight);
  // Channels other than hue are premultiplied by alpha.
  const shareOfA = (first.isMissing(ALPHA_INDEX) ? 1 : first.alpha) * weight;
  const shareOfB = (second.isMissing(ALPHA_INDEX) ? 1 : second.alpha) * (1 - weight);
  const mix = (index: number): number => {
    const from = channelOr(a, b, index);
    const to = channelOr(b, a, index);
    return index === space.hueIndex ? mixHues(from, to, weight, hueMethod) : (from * shareOfA + to * shareOfB) / alpha;
  };
  const mixed = colorIn(space, mix(0), mix(1), mix(2), alpha, missing);
  return keepsLegacyMissing ? mixed.toSpace(first.space) : mixed.toCompatibleSpace(first.space);
}

/** A missing channel takes its value from the other color. */
function channelOr(color: ColorValue, other: ColorValue, index: number): number {
  return (color.isMissing(index) ? other : color).channel(index);
}

function mixHues(from: number, to: number, weight: number, method: HueMethod): number {
  const gap = to - from;
  if (method === "shorter") {
    if (gap > 180) from += 360;
    else if (gap < -180) to += 360;
  } else if (method === "longer") {
    if (gap > 0 && gap < 180) to += 360;
    else if (gap > -180 && gap <= 0) from += 360;
  } else if (method === "increasing") {
    if (gap < 0) to += 360;
  } else if (gap > 0) {
    from += 360;
  }
  return from * weight + to * (1 - weight);
}

/** Sass's original mix, in RGB: the more opaque color counts for more than its `weight` alone would give it. */
export function mixLegacy(first: ColorValue, second: ColorValue, weight: number): ColorValue {
  const a = first.toSpace(RGB);
  const b = second.toSpace(RGB);
  const lean = weight * 2 - 1;
  const alphaGap = a.alpha - b.alpha;
  const combined = lean * alphaGap === -1 ? lean : (lean + alphaGap) / (1 + lean * alphaGap);
  const shareOfA = (combined + 1) / 2;
  const shareOfB = 1 - shareOfA;
  return literalColor(
    a.channel0 * shareOfA + b.channel0 * shareOfB,
    a.channel1 * shareOfA + b.channel1 * shareOfB,
    a.channel2 * shareOfA + b.channel2 * shareOfB,
    a.alpha * weight + b.alpha * (1 - weight),
    null,
  );
}
