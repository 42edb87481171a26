// Reading the arguments that several color functions share.
import { argumentError, type ScriptError } from "../../../source/diagnostic.ts";
import { type ColorValue, withinOneTurn } from "../../values/color/color.ts";
import { type Channel, type ColorSpace, Role, SPACES, spaceNamed } from "../../values/color/space.ts";
import { expectColor, expectNumber, expectString } from "../../values/expect.ts";
import { fuzzyInRange } from "../../values/fuzzy.ts";
import type { NumberValue } from "../../values/number.ts";
import { describe } from "../../values/serialize.ts";
import { isCompatibleWithUnit, valueInUnit } from "../../values/units.ts";
import { NULL, type Value, ValueKind } from "../../values/value.ts";
import { closestName } from "../../../source/suggest.ts";
import type { CallContext } from "../define.ts";

/** The text of an unquoted string. */
export function expectKeyword(value: Value, name: string): string {
  const { text, quoted } = expectString(value, name);
  if (quoted) throw argumentError(name, `${describe(value)} must be written without quotes.`);
  return text;
}

export function isKeyword(value: Value, keyword: string): boolean {
  return value.kind === ValueKind.String && !value.quoted && value.text.toLowerCase() === keyword;
}

export function expectSpace(value: Value, name: string): ColorSpace {
  const text = expectKeyword(value, name);
  const space = spaceNamed(text);
  if (space !== null) return space;
  const names = SPACES.map((known) => known.name);
  const similar = closestName(text, names);
  const hint = similar === null ? `The spaces are ${names.join(", ")}.` : `Did you mean ${similar}?`;
  throw argumentError(name, `There is no color space called ${text}.`, hint);
}

/** The space that an optional `$space` argument names, or else the color's own. */
export function spaceOrOwn(space: Value, color: ColorValue): ColorSpace {
  return space === NULL ? color.space : expectSpace(space, "space");
}

/** A color for a function that predates color spaces. `hint` says what handles the others. */
export function expectLegacyColor(value: Value, name: string, hint: string): ColorValue {
  const color = expectColor(value, name);
  if (color.space.isLegacy) return color;
  throw argumentError(name, `${describe(color)} is not an rgb, hsl or hwb color.`, hint);
}

export function unknownChannel(name: string, channel: string, space: ColorSpace): ScriptError {
  const names = space.channels.map((known) => known.name).join(", ");
  const hint = `Its channels are ${names} and alpha. Pass $space to work in another space.`;
  return argumentError(name, `The ${space.name} space has no channel called ${channel}.`, hint);
}

/** Sass leaves arithmetic on `none` undefined until CSS settles it. */
export function expectPresent(color: ColorValue, index: number, channel: Channel): number {
  if (!color.isMissing(index)) return color.channel(index);
  const message = `The ${channel.name} of ${describe(color)} is missing, so nothing can be computed from it.`;
  throw argumentError(channel.name, message, "Give the channel a value with color.change() first.");
}

/** The number's value, whatever its unit, which must be from `min` to `max`. `unit` is for the message. */
export function valueBetween(value: Value, min: number, max: number, unit: string, name: string): number {
  const amount = fuzzyInRange(expectNumber(value, name).value, min, max);
  if (amount !== null) return amount;
  throw argumentError(name, `${describe(value)} is outside the range ${min}${unit} to ${max}${unit}.`);
}

/** A plain number as it is, or a percentage of `max`. */
export function numberOrPercentage(number: NumberValue, max: number, name: string): number {
  if (number.unit === "") return number.value;
  if (number.unit === "%") return (max * number.value) / 100;
  throw argumentError(name, `${describe(number)} must be a percentage or have no unit.`);
}

export function warnIgnoredUnit(context: CallContext, number: NumberValue, name: string, wanted: string): void {
  context.deprecate("function-units", () => `$${name} should be ${wanted}, but is ${describe(number)}.`);
}

/** An angle in degrees. Legacy functions take any other unit to mean degrees too. */
export function lenientDegrees(context: CallContext, number: NumberValue, name: string): number {
  if (number.unit === "" || number.unit === "deg") return number.value;
  if (isCompatibleWithUnit(number, "deg")) return valueInUnit(number, "deg", name);
  warnIgnoredUnit(context, number, name, "an angle");
  return number.value;
}

/** Legacy functions take a number with any unit or none as a percentage. */
export function lenientPercentage(context: CallContext, number: NumberValue, name: string): number {
  if (number.unit !== "%") warnIgnoredUnit(context, number, name, "a percentage");
  return number.value;
}

/** What `number` stands for in a channel. A percentage of hsl or hwb is returned as written. */
export function channelValue(context: CallContext, space: ColorSpace, channel: Channel, number: NumberValue): number {
  const { name, role } = channel;
  if (role === Role.Hue) {
    return withinOneTurn(space.isLegacy ? lenientDegrees(context, number, name) : valueInUnit(number, "deg", name));
  }
  if (!space.isLegacy || channel.unit !== "%") return numberOrPercentage(number, channel.max, name);
  if (number.unit !== "%") {
    if (role === Role.Whiteness || role === Role.Blackness) {
      throw argumentError(name, `${describe(number)} must be a percentage.`);
    }
    lenientPercentage(context, number, name);
  }
  return number.value;
}

/** That many percent of 100. The rounding on the way can decide whether a color's RGB channels are whole. */
export function percentOfHundred(percent: number): number {
  return (100 * percent) / 100;
}
