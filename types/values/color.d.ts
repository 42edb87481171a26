import type { List } from "immutable";
import { Value } from "./value.js";

export type ColorSpaceHsl = "hsl";
export type ColorSpaceHwb = "hwb";
export type ColorSpaceLab = "lab" | "oklab";
export type ColorSpaceLch = "lch" | "oklch";
export type ColorSpaceRgb =
  "rgb" | "srgb" | "srgb-linear" | "display-p3" | "display-p3-linear" | "a98-rgb" | "prophoto-rgb" | "rec2020";
export type ColorSpaceXyz = "xyz" | "xyz-d50" | "xyz-d65";

/** The spaces that have a hue. */
export type PolarColorSpace = ColorSpaceHsl | ColorSpaceHwb | ColorSpaceLch;
export type RectangularColorSpace = ColorSpaceLab | ColorSpaceRgb | ColorSpaceXyz;
export type KnownColorSpace = PolarColorSpace | RectangularColorSpace;

export type ChannelNameHsl = "hue" | "saturation" | "lightness" | "alpha";
export type ChannelNameHwb = "hue" | "whiteness" | "blackness" | "alpha";
export type ChannelNameLab = "lightness" | "a" | "b" | "alpha";
export type ChannelNameLch = "lightness" | "chroma" | "hue" | "alpha";
export type ChannelNameRgb = "red" | "green" | "blue" | "alpha";
export type ChannelNameXyz = "x" | "y" | "z" | "alpha";
export type ChannelName =
  ChannelNameHsl | ChannelNameHwb | ChannelNameLab | ChannelNameLch | ChannelNameRgb | ChannelNameXyz;

/** Which way round the color wheel a hue travels. */
export type HueInterpolationMethod = "shorter" | "longer" | "increasing" | "decreasing";

/** `clip` clamps each channel. `local-minde` lowers the chroma, as CSS Color 4 describes, and looks closer. */
export type GamutMapMethod = "clip" | "local-minde";

type SomeChannels<Name extends ChannelName> = { [Key in Name]?: number | null };
type AllChannels<Name extends ChannelName> = { [Key in Exclude<Name, "alpha">]: number | null } & SomeChannels<"alpha">;

/** A color in one of the spaces of CSS Color 4. A null channel is a missing one, written `none`. */
export class SassColor extends Value {
  /** Alpha runs from 0 to 1, and defaults to 1. The other channels may lie outside the gamut. */
  constructor(options: AllChannels<ChannelNameRgb> & { space?: "rgb" });
  constructor(options: AllChannels<ChannelNameHsl> & { space?: ColorSpaceHsl });
  constructor(options: AllChannels<ChannelNameHwb> & { space?: ColorSpaceHwb });
  constructor(options: AllChannels<ChannelNameLab> & { space: ColorSpaceLab });
  constructor(options: AllChannels<ChannelNameLch> & { space: ColorSpaceLch });
  constructor(options: AllChannels<ChannelNameRgb> & { space: Exclude<ColorSpaceRgb, "rgb"> });
  constructor(options: AllChannels<ChannelNameXyz> & { space: ColorSpaceXyz });

  get space(): KnownColorSpace;
  /** Whether the space is `rgb`, `hsl` or `hwb`. */
  get isLegacy(): boolean;
  toSpace(space: KnownColorSpace): SassColor;

  /** Asks about the color's own space unless given another. */
  isInGamut(space?: KnownColorSpace): boolean;
  /** A similar color within the gamut of `space`. The result stays in this color's space. */
  toGamut(options: { space?: KnownColorSpace; method: GamutMapMethod }): SassColor;

  /** The three channels other than alpha, with 0 for a missing one. */
  get channels(): List<number>;
  get channelsOrNull(): List<number | null>;
  get alpha(): number;

  /** A channel of this color, or of its conversion to `space`. A missing one gives 0. */
  channel(channel: ChannelName): number;
  channel(channel: ChannelNameHsl, options: { space: ColorSpaceHsl }): number;
  channel(channel: ChannelNameHwb, options: { space: ColorSpaceHwb }): number;
  channel(channel: ChannelNameLab, options: { space: ColorSpaceLab }): number;
  channel(channel: ChannelNameLch, options: { space: ColorSpaceLch }): number;
  channel(channel: ChannelNameRgb, options: { space: ColorSpaceRgb }): number;
  channel(channel: ChannelNameXyz, options: { space: ColorSpaceXyz }): number;

  isChannelMissing(channel: ChannelName): boolean;

  /** Whether the channel has no effect on the color, like the hue of a gray. */
  isChannelPowerless(channel: ChannelName): boolean;
  isChannelPowerless(channel: ChannelNameHsl, options?: { space: ColorSpaceHsl }): boolean;
  isChannelPowerless(channel: ChannelNameHwb, options?: { space: ColorSpaceHwb }): boolean;
  isChannelPowerless(channel: ChannelNameLab, options?: { space: ColorSpaceLab }): boolean;
  isChannelPowerless(channel: ChannelNameLch, options?: { space: ColorSpaceLch }): boolean;
  isChannelPowerless(channel: ChannelNameRgb, options?: { space: ColorSpaceRgb }): boolean;
  isChannelPowerless(channel: ChannelNameXyz, options?: { space: ColorSpaceXyz }): boolean;

  /** Mixes in this color's space. `weight` is this color's share, 0.5 by default; `method` needs a polar space. */
  interpolate(color2: SassColor, options?: { weight?: number; method?: HueInterpolationMethod }): SassColor;

  /** Replaces channels of `space`, by default the color's own. The result stays in this color's space. */
  change(options: SomeChannels<ChannelNameHsl> & { space?: ColorSpaceHsl }): SassColor;
  change(options: SomeChannels<ChannelNameHwb> & { space?: ColorSpaceHwb }): SassColor;
  change(options: SomeChannels<ChannelNameLab> & { space?: ColorSpaceLab }): SassColor;
  change(options: SomeChannels<ChannelNameLch> & { space?: ColorSpaceLch }): SassColor;
  change(options: SomeChannels<ChannelNameRgb> & { space?: ColorSpaceRgb }): SassColor;
  change(options: SomeChannels<ChannelNameXyz> & { space?: ColorSpaceXyz }): SassColor;

  /** @deprecated Call `channel("red", { space: "rgb" })`. */
  get red(): number;
  /** @deprecated Call `channel("green", { space: "rgb" })`. */
  get green(): number;
  /** @deprecated Call `channel("blue", { space: "rgb" })`. */
  get blue(): number;
  /** @deprecated Call `channel("hue", { space: "hsl" })`. */
  get hue(): number;
  /** @deprecated Call `channel("saturation", { space: "hsl" })`. */
  get saturation(): number;
  /** @deprecated Call `channel("lightness", { space: "hsl" })`. */
  get lightness(): number;
  /** @deprecated Call `channel("whiteness", { space: "hwb" })`. */
  get whiteness(): number;
  /** @deprecated Call `channel("blackness", { space: "hwb" })`. */
  get blackness(): number;
}

export {};
