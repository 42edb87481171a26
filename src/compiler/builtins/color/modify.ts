// color.adjust(), color.scale() and color.change(): each computes new values for the channels that a call names.
import { argumentError, ScriptError } from "../../../source/diagnostic.ts";
import { colorIn, type ColorValue, MISSING_ALPHA } from "../../values/color/color.ts";
import { clamp } from "../../values/color/gamut.ts";
import {
  ALPHA,
  ALPHA_INDEX,
  type Channel,
  Clamp,
  type ColorSpace,
  HSL,
  HWB,
  RGB,
  Role,
} from "../../values/color/space.ts";
import { expectColor, expectNumber } from "../../values/expect.ts";
import type { ListValue } from "../../values/list.ts";
import { describe } from "../../values/serialize.ts";
import type { Value } from "../../values/value.ts";
import { type BuiltInFunction, type CallContext, overloaded, restOverload } from "../define.ts";
import {
  channelValue,
  expectPresent,
  expectSpace,
  isKeyword,
  percentOfHundred,
  unknownChannel,
  valueBetween,
  warnIgnoredUnit,
} from "./arguments.ts";
import { colorFromChannels } from "./components.ts";

/** The new value of the channel at `index`, given the argument for it, or null to make it missing. */
type Update = (
  context: CallContext,
  color: ColorValue,
  index: number,
  channel: Channel,
  argument: Value,
) => number | null;

const NO_KEYWORDS: ReadonlyMap<string, Value> = new Map();

function keywordsOf(rest: ListValue): ReadonlyMap<string, Value> {
  if (rest.length > 0) {
    throw new ScriptError("Every argument after $color needs a name.", {
      hint: "Name a channel, as in $lightness: 10%.",
    });
  }
  if (rest.keywords === null) return NO_KEYWORDS;
  rest.keywords.wereRead = true;
  return rest.keywords.values;
}

/** With no `$space`, a legacy color is modified in whichever legacy space has the channels that are named. */
function impliedSpace(color: ColorValue, keywords: ReadonlyMap<string, Value>): ColorSpace {
  if (!color.space.isLegacy) return color.space;
  for (const name of keywords.keys()) {
    if (name === "red" || name === "green" || name === "blue") return RGB;
    if (name === "saturation" || name === "lightness") return HSL;
    if (name === "whiteness" || name === "blackness") return HWB;
  }
  return keywords.has("hue") ? HSL : color.space;
}

function modify(context: CallContext, original: ColorValue, rest: ListValue, update: Update): ColorValue {
  const keywords = keywordsOf(rest);
  const spaceName = keywords.get("space");
  const color =
    spaceName === undefined
      ? original.toCompatibleSpace(impliedSpace(original, keywords))
      : original.toSpace(expectSpace(spaceName, "space"));
  const { space } = color;
  let { channel0: x, channel1: y, channel2: z, alpha, missing } = color;
  for (const name of keywords.keys()) {
    if (name === "space") continue;
    const index = space.indexOf(name);
    if (index < 0) throw unknownChannel(name, name, space);
    const value = update(
      context,
      color,
      index,
      index === ALPHA_INDEX ? ALPHA : space.channels[index],
      keywords.get(name)!,
    );
    missing = value === null ? missing | (1 << index) : missing & ~(1 << index);
    if (index === 0) x = value ?? 0;
    else if (index === 1) y = value ?? 0;
    else if (index === 2) z = value ?? 0;
    else alpha = value ?? 0;
  }
  // color.change() makes its color anew, as the space's own function would, and so forgets that alpha was missing.
  const result =
    update === changeChannel
      ? colorFromChannels(space, x, y, z, alpha, keywords.has("alpha") ? missing : missing & ~MISSING_ALPHA, null)
      : colorIn(space, x, y, z, alpha, missing);
  return result.toCompatibleSpace(original.space);
}

function adjustChannel(
  context: CallContext,
  color: ColorValue,
  index: number,
  channel: Channel,
  argument: Value,
): number {
  const amount = expectNumber(argument, channel.name);
  const old = expectPresent(color, index, channel);
  if (channel === ALPHA) {
    if (amount.unit === "%" && context.dialect.removed.has("function-units"))
      return clamp(old + amount.value / 100, 0, 1);
    if (amount.unit !== "") warnIgnoredUnit(context, amount, "alpha", "a number with no unit");
    return clamp(old + amount.value, 0, 1);
  }
  const step = channelValue(context, color.space, channel, amount);
  const result = old + (color.space.isLegacy && channel.unit === "%" ? percentOfHundred(step) : step);
  // A channel that starts out of range may move back towards it, but no further away.
  if (channel.clamp !== Clamp.Neither && result < channel.min) return Math.max(result, Math.min(old, channel.min));
  if (channel.clamp === Clamp.Both && result > channel.max) return Math.min(result, Math.max(old, channel.max));
  return result;
}

function scaleChannel(_: CallContext, color: ColorValue, index: number, channel: Channel, argument: Value): number {
  const { name, min, max } = channel;
  if (channel.role === Role.Hue) {
    throw argumentError(name, "A hue has no ends to scale towards.", "Turn it with color.adjust().");
  }
  if (expectNumber(argument, name).unit !== "%")
    throw argumentError(name, `${describe(argument)} must be a percentage.`);
  const old = expectPresent(color, index, channel);
  const factor = valueBetween(argument, -100, 100, "%", name) / 100;
  if (factor > 0) return old >= max ? old : old + (max - old) * factor;
  return factor === 0 || old <= min ? old : old + (old - min) * factor;
}

function changeChannel(
  context: CallContext,
  color: ColorValue,
  _: number,
  channel: Channel,
  argument: Value,
): number | null {
  if (isKeyword(argument, "none")) return null;
  const number = expectNumber(argument, channel.name);
  if (channel !== ALPHA) return channelValue(context, color.space, channel, number);
  if (number.unit === "%") return valueBetween(number, 0, 100, "%", "alpha") / 100;
  if (number.unit !== "") warnIgnoredUnit(context, number, "alpha", "a percentage or a number with no unit");
  return valueBetween(number, 0, 1, "", "alpha");
}

function modifier(name: string, update: Update): BuiltInFunction {
  return overloaded(
    name,
    restOverload(["color"], "kwargs", (context, color, rest) =>
      modify(context, expectColor(color, "color"), rest, update),
    ),
  );
}

export const adjust = modifier("adjust", adjustChannel);
export const scale = modifier("scale", scaleChannel);
export const change = modifier("change", changeChannel);
