// Functions that ask about a color's space, channels and gamut, or move it to another.
import { argumentError } from "../../../source/diagnostic.ts";
import { colorsEqual, type ColorValue } from "../../values/color/color.ts";
import * as gamut from "../../values/color/gamut.ts";
import { ALPHA_INDEX, type ColorSpace, RGB, XYZ } from "../../values/color/space.ts";
import { expectColor, expectString } from "../../values/expect.ts";
import { fuzzyRound } from "../../values/fuzzy.ts";
import { numberValue } from "../../values/number.ts";
import { unquoted } from "../../values/string.ts";
import { booleanValue, NULL, type Value } from "../../values/value.ts";
import { builtIn, optional } from "../define.ts";
import { expectKeyword, spaceOrOwn, unknownChannel } from "./arguments.ts";

const OPTIONAL_SPACE = optional("space", NULL);

function colorInSpace(value: Value, spaceName: Value): ColorValue {
  const color = expectColor(value, "color");
  return color.toSpace(spaceOrOwn(spaceName, color));
}

function channelIndex(value: Value, owner: ColorSpace): number {
  const { text, quoted } = expectString(value, "channel");
  if (!quoted) throw argumentError("channel", `A channel's name needs quotes: "${text}".`);
  const index = owner.indexOf(text);
  if (index < 0) throw unknownChannel("channel", text, owner);
  return index;
}

export const space = builtIn("space", ["color"], (_, color) => unquoted(expectColor(color, "color").space.name));

export const toSpace = builtIn("to-space", ["color", "space"], (_, value, spaceName) => {
  const color = expectColor(value, "color");
  return color.toCompatibleSpace(spaceOrOwn(spaceName, color));
});

export const isLegacy = builtIn("is-legacy", ["color"], (_, color) =>
  booleanValue(expectColor(color, "color").space.isLegacy),
);

export const isMissing = builtIn("is-missing", ["color", "channel"], (_, value, name) => {
  const color = expectColor(value, "color");
  return booleanValue(color.isMissing(channelIndex(name, color.space)));
});

export const isInGamut = builtIn("is-in-gamut", ["color", OPTIONAL_SPACE], (_, color, spaceName) =>
  booleanValue(gamut.isInGamut(colorInSpace(color, spaceName))),
);

export const toGamut = builtIn(
  "to-gamut",
  ["color", OPTIONAL_SPACE, optional("method", NULL)],
  (_, value, spaceName, methodName) => {
    const color = expectColor(value, "color");
    const target = spaceOrOwn(spaceName, color);
    const method = methodName === NULL ? null : expectKeyword(methodName, "method");
    if (method !== "clip" && method !== "local-minde") {
      const message = method === null ? "There is no default method." : `There is no method called ${method}.`;
      throw argumentError("method", message, "Pass local-minde, which keeps the color's look, or clip.");
    }
    return target.isBounded ? gamut.toGamut(color.toSpace(target), method).toCompatibleSpace(color.space) : color;
  },
);

export const channel = builtIn("channel", ["color", "channel", OPTIONAL_SPACE], (_, value, name, spaceName) => {
  const color = colorInSpace(value, spaceName);
  const index = channelIndex(name, color.space);
  if (index === ALPHA_INDEX) return numberValue(color.alpha);
  const { unit, max } = color.space.channels[index];
  return numberValue(unit === "%" ? (color.channel(index) * 100) / max : color.channel(index), unit);
});

export const same = builtIn("same", ["color1", "color2"], (_, color1, color2) => {
  const a = expectColor(color1, "color1").withoutMissing();
  const b = expectColor(color2, "color2").withoutMissing();
  return booleanValue(a.space === b.space ? colorsEqual(a, b) : colorsEqual(a.toSpace(XYZ), b.toSpace(XYZ)));
});

export const isPowerless = builtIn(
  "is-powerless",
  ["color", "channel", OPTIONAL_SPACE],
  (_, value, name, spaceName) => {
    const color = colorInSpace(value, spaceName);
    return booleanValue(gamut.isPowerless(color, channelIndex(name, color.space)));
  },
);

export const ieHexStr = builtIn("ie-hex-str", ["color"], (_, value) => {
  const { alpha, channel0, channel1, channel2 } = gamut.toGamut(
    expectColor(value, "color").toSpace(RGB),
    "local-minde",
  );
  const bytes = [alpha * 255, channel0, channel1, channel2].map((byte) =>
    fuzzyRound(byte).toString(16).padStart(2, "0"),
  );
  return unquoted("#" + bytes.join("").toUpperCase());
});
