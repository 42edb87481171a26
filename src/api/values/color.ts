import { List } from "immutable";
import { ColorValue } from "../../compiler/values/color/color.ts";
import { isInGamut, isPowerless, toGamut } from "../../compiler/values/color/gamut.ts";
import { HUE_METHODS, type HueMethod, interpolate } from "../../compiler/values/color/interpolate.ts";
import { type ColorSpace, HSL, HWB, RGB } from "../../compiler/values/color/space.ts";
import { expectColor } from "../../compiler/values/expect.ts";
import { roundHalfAway } from "../../compiler/values/fuzzy.ts";
import { describe } from "../importers.ts";
import {
  changeColor,
  colorFrom,
  type ColorOptions,
  expectChannel,
  expectFraction,
  expectSpace,
} from "./color-options.ts";
import { deprecate } from "./deprecate.ts";
import { toInternal, Value } from "./value.ts";

interface SpaceOption {
  readonly space?: string | null;
}

export class SassColor extends Value<ColorValue> {
  constructor(options: ColorOptions | ColorValue) {
    super(options instanceof ColorValue ? options : colorFrom(options));
  }

  get space(): string {
    return this.inner.space.name;
  }

  get isLegacy(): boolean {
    return this.inner.space.isLegacy;
  }

  get alpha(): number {
    return this.inner.alpha;
  }

  get channels(): List<number> {
    return List([this.inner.channel0, this.inner.channel1, this.inner.channel2]);
  }

  get channelsOrNull(): List<number | null> {
    return this.channels.map((channel, i) => (this.inner.isMissing(i) ? null : channel));
  }

  toSpace(space: string): SassColor {
    const color = this.inner.toSpace(expectSpace(space));
    return color === this.inner ? this : new SassColor(color);
  }

  isInGamut(space?: string | null): boolean {
    return isInGamut(seenIn(this.inner, space));
  }

  toGamut({ space, method }: SpaceOption & { readonly method: string }): SassColor {
    if (method !== "clip" && method !== "local-minde") {
      throw new Error(`The method of toGamut() is "clip" or "local-minde", not ${describe(method)}.`);
    }
    return new SassColor(toGamut(seenIn(this.inner, space), method).toSpace(this.inner.space));
  }

  channel(name: string, options?: SpaceOption): number {
    const color = seenIn(this.inner, options?.space);
    return color.channel(expectChannel(color.space, name));
  }

  isChannelMissing(name: string): boolean {
    return this.inner.isMissing(expectChannel(this.inner.space, name));
  }

  isChannelPowerless(name: string, options?: SpaceOption): boolean {
    const color = seenIn(this.inner, options?.space);
    return isPowerless(color, expectChannel(color.space, name));
  }

  interpolate(other: SassColor, options?: { readonly weight?: number; readonly method?: HueMethod }): SassColor {
    const { space } = this.inner;
    const method = options?.method ?? "shorter";
    if (!HUE_METHODS.includes(method)) {
      throw new Error(`The method of interpolate() is one of ${HUE_METHODS.join(", ")}, not ${describe(method)}.`);
    }
    if (options?.method != null && space.hueIndex < 0) {
      throw new Error(`A color in ${space.name} has no hue, so interpolate() takes no method for it.`);
    }
    const weight = expectFraction(options?.weight ?? 0.5, "weight");
    return new SassColor(interpolate(this.inner, expectColor(toInternal(other), null), weight, space, method, true));
  }

  change(options: ColorOptions): SassColor {
    return new SassColor(changeColor(this.inner, options));
  }

  get red(): number {
    return deprecatedChannel(this.inner, RGB, "red");
  }

  get green(): number {
    return deprecatedChannel(this.inner, RGB, "green");
  }

  get blue(): number {
    return deprecatedChannel(this.inner, RGB, "blue");
  }

  get hue(): number {
    return deprecatedChannel(this.inner, HSL, "hue");
  }

  get saturation(): number {
    return deprecatedChannel(this.inner, HSL, "saturation");
  }

  get lightness(): number {
    return deprecatedChannel(this.inner, HSL, "lightness");
  }

  get whiteness(): number {
    return deprecatedChannel(this.inner, HWB, "whiteness");
  }

  get blackness(): number {
    return deprecatedChannel(this.inner, HWB, "blackness");
  }
}

function seenIn(color: ColorValue, space: string | null | undefined): ColorValue {
  return space == null ? color : color.toSpace(expectSpace(space));
}

function deprecatedChannel(color: ColorValue, space: ColorSpace, name: string): number {
  deprecate("color-4-api", `SassColor.${name} is deprecated. Call channel("${name}", { space: "${space.name}" }).`);
  return legacyChannel(color, space, name);
}

/** A channel as Sass read it before color spaces, when red, green and blue were integers. */
export function legacyChannel(color: ColorValue, space: ColorSpace, name: string): number {
  if (!color.space.isLegacy) {
    throw new Error(`Only an rgb, hsl or hwb color has a plain ${name}, and this one is in ${color.space.name}.`);
  }
  const value = color.toSpace(space).channel(space.indexOf(name));
  return space === RGB ? roundHalfAway(value) : value;
}
