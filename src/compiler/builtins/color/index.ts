import type { BuiltInLibrary } from "../define.ts";
import { cssColorFunctions, hwb } from "./create.ts";
import { complement, globalGrayscale, globalInvert, grayscale, invert, mix } from "./derive.ts";
import * as legacy from "./legacy.ts";
import { adjust, change, scale } from "./modify.ts";
import * as spaces from "./spaces.ts";

export const colorLibrary: BuiltInLibrary = {
  functions: [
    legacy.red,
    legacy.green,
    legacy.blue,
    mix,
    invert,
    legacy.hue,
    legacy.saturation,
    legacy.lightness,
    legacy.globalOnly("adjust-hue", "hue", ""),
    legacy.globalOnly("lighten", "lightness", ""),
    legacy.globalOnly("darken", "lightness", "-"),
    legacy.globalOnly("saturate", "saturation", ""),
    legacy.globalOnly("desaturate", "saturation", "-"),
    grayscale,
    hwb,
    legacy.whiteness,
    legacy.blackness,
    legacy.globalOnly("opacify", "alpha", ""),
    legacy.globalOnly("fade-in", "alpha", ""),
    legacy.globalOnly("transparentize", "alpha", "-"),
    legacy.globalOnly("fade-out", "alpha", "-"),
    legacy.alpha,
    legacy.opacity,
    spaces.space,
    spaces.toSpace,
    spaces.isLegacy,
    spaces.isMissing,
    spaces.isInGamut,
    spaces.toGamut,
    spaces.channel,
    spaces.same,
    spaces.isPowerless,
    complement,
    adjust,
    scale,
    change,
    spaces.ieHexStr,
  ],
  globals: [
    ...cssColorFunctions,
    ...legacy.globalShifts,
    ...[legacy.red, legacy.green, legacy.blue, legacy.hue, legacy.saturation, legacy.lightness, mix, complement].map(
      (member) => member.asGlobal("color"),
    ),
    ...[adjust, scale, change].map((member) => member.asGlobal("color", `${member.name}-color`)),
    globalInvert,
    globalGrayscale,
    legacy.globalAlpha,
    legacy.globalOpacity,
    spaces.ieHexStr,
  ],
};
