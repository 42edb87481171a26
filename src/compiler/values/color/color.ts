import { fuzzyEquals } from "../fuzzy.ts";
import { ValueKind } from "../value.ts";
import { convertChannels, isSrgbShape } from "./convert.ts";
import { ALPHA_INDEX, type ColorSpace, Model, RGB } from "./space.ts";

export const MISSING_ALPHA = 1 << ALPHA_INDEX;

/** The `spelling` of a color made by `rgb()`, which prints as that function even where a name or hex code exists. */
export const RGB_FUNCTION = "rgb()";

/** A color. The constructor takes channels as they are: `colorIn` is for those that may need normalizing. */
export class ColorValue {
  /** As `NumberValue.shape`. */
  static readonly shape: object = new ColorValue(
    RGB,
    null as never,
    null as never,
    null as never,
    null as never,
    0,
    null,
  );

  readonly kind = ValueKind.Color;

  constructor(
    readonly space: ColorSpace,
    readonly channel0: number,
    readonly channel1: number,
    readonly channel2: number,
    readonly alpha: number,
    /** Bit `1 << index` is set for each channel that is `none`. Such a channel holds zero. */
    readonly missing: number,
    /** A literal's text, `RGB_FUNCTION`, or null for a computed color. */
    readonly spelling: string | null,
  ) {}

  /** The channel at an index from `ColorSpace.indexOf`. */
  channel(index: number): number {
    return index === 0 ? this.channel0 : index === 1 ? this.channel1 : index === 2 ? this.channel2 : this.alpha;
  }

  isMissing(index: number): boolean {
    return (this.missing & (1 << index)) !== 0;
  }

  /** What this color was rounded from, in a dialect that rounds. */
  unrounded(): ColorValue {
    return this;
  }

  withAlpha(alpha: number): ColorValue {
    const missing = this.missing & ~MISSING_ALPHA;
    return new ColorValue(this.space, this.channel0, this.channel1, this.channel2, alpha, missing, null);
  }

  /** This color with zero for each missing channel. */
  withoutMissing(): ColorValue {
    if (this.missing === 0) return this;
    return new ColorValue(this.space, this.channel0, this.channel1, this.channel2, this.alpha, 0, null);
  }

  /** This color in another space. Channels are missing if their analogues were or if powerless; alpha never is. */
  toSpace(space: ColorSpace): ColorValue {
    if (space === this.space) return this;
    const { x, y, z, missing } = convertChannels(this, space);
    // On these routes Sass keeps any -0 or NaN that the arithmetic gives.
    const isRaw = space.model === Model.Lab || (space === RGB && isSrgbShape(this.space));
    if (!isRaw) return colorIn(space, x, y, z, this.alpha, missing);
    return new ColorValue(
      space,
      missing & 1 ? 0 : x,
      missing & 2 ? 0 : y,
      missing & 4 ? 0 : z,
      this.alpha,
      missing,
      null,
    );
  }

  /** As `toSpace`, but conversion to a legacy space leaves nothing missing, so that old browsers read the result. */
  toCompatibleSpace(space: ColorSpace): ColorValue {
    if (space === this.space) return this;
    return space.isLegacy ? this.toSpace(space).withoutMissing() : this.toSpace(space);
  }
}

export function literalColor(red: number, green: number, blue: number, alpha: number, text: string | null): ColorValue {
  return new ColorValue(RGB, red, green, blue, alpha, 0, text);
}

/**
 * A color in normal form: NaN, -0 and missing channels are zero, the hue is in [0, 360), and a negative saturation or
 * chroma becomes a positive one at the opposite hue.
 */
export function colorIn(
  space: ColorSpace,
  x: number,
  y: number,
  z: number,
  alpha: number,
  missing: number,
): ColorValue {
  if (missing !== 0) {
    if (missing & 1) x = 0;
    if (missing & 2) y = 0;
    if (missing & 4) z = 0;
    if (missing & MISSING_ALPHA) alpha = 0;
  }
  if (space.hueIndex >= 0) {
    const hasColorfulness = space.model !== Model.Hwb;
    const turn = hasColorfulness && y < 0 && !fuzzyEquals(y, 0) && !(missing & (1 << space.hueIndex)) ? 180 : 0;
    if (hasColorfulness) y = Math.abs(y);
    if (space.hueIndex === 0) x = turnedHue(x, turn);
    else z = turnedHue(z, turn);
  }
  return new ColorValue(space, x || 0, y || 0, z || 0, alpha || 0, missing, null);
}

function turnedHue(hue: number, turn: number): number {
  // Sass leaves a hue of zero where it is, even when the color is turned.
  if (hue === 0) return 0;
  return (withinOneTurn(hue) + 360 + turn) % 360;
}

export function withinOneTurn(degrees: number): number {
  const remainder = degrees % 360;
  return remainder < 0 ? remainder + 360 : remainder;
}

/** Sass's `==`: legacy colors are compared across their spaces, and others only within one. */
export function colorsEqual(a: ColorValue, b: ColorValue): boolean {
  if (a.isMissing(ALPHA_INDEX) !== b.isMissing(ALPHA_INDEX) || !fuzzyEquals(a.alpha, b.alpha)) return false;
  if (a.space !== b.space) {
    if (!a.space.isLegacy || !b.space.isLegacy) return false;
    a = a.toSpace(RGB);
    b = b.toSpace(RGB);
  }
  return (
    (a.missing | MISSING_ALPHA) === (b.missing | MISSING_ALPHA) &&
    fuzzyEquals(a.channel0, b.channel0) &&
    fuzzyEquals(a.channel1, b.channel1) &&
    fuzzyEquals(a.channel2, b.channel2)
  );
}

export function colorHash(color: ColorValue): number {
  const canonical = color.space.isLegacy ? color.toSpace(RGB) : color;
  let hash = 0;
  // The scale is no round number, so that the round numbers people write do not sit where the rounding flips.
  for (let i = 0; i <= ALPHA_INDEX; i++) hash = (Math.imul(hash, 31) + Math.round(canonical.channel(i) * 314.159)) | 0;
  return hash;
}
