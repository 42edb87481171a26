// The value classes of the legacy API: mutable boxes round the compiler's immutable values.
import { ColorValue, literalColor } from "../../compiler/values/color/color.ts";
import { clamp } from "../../compiler/values/color/gamut.ts";
import { RGB } from "../../compiler/values/color/space.ts";
import { equals } from "../../compiler/values/equality.ts";
import { fuzzyRound } from "../../compiler/values/fuzzy.ts";
import { ListValue, Separator } from "../../compiler/values/list.ts";
import { mapOf, MapValue } from "../../compiler/values/map.ts";
import { NumberValue, numberValue } from "../../compiler/values/number.ts";
import { inspect } from "../../compiler/values/serialize.ts";
import { StringValue, unquoted } from "../../compiler/values/string.ts";
import { denominatorsOf, numeratorsOf } from "../../compiler/values/units.ts";
import { NULL, type Value as InnerValue, ValueKind } from "../../compiler/values/value.ts";
import { describe } from "../importers.ts";
import { legacyChannel } from "../values/color.ts";
import { SassBoolean, sassFalse, sassNull, sassTrue } from "../values/constants.ts";
import { toPublic } from "../values/convert.ts";
import { cancelledNumber } from "../values/number.ts";
import { toInternal } from "../values/value.ts";

export abstract class Box {
  abstract unbox(): InnerValue;
}

/** A value of a type that the legacy API never had, or that has no setters, is passed as a modern one. */
export function toLegacy(value: InnerValue): unknown {
  switch (value.kind) {
    case ValueKind.Number:
      return new LegacyNumber(value);
    case ValueKind.String:
      return new LegacyString(value);
    case ValueKind.Color:
      return new LegacyColor(value);
    case ValueKind.List:
      return new LegacyList(value);
    case ValueKind.Map:
      return new LegacyMap(value);
    default:
      return toPublic(value);
  }
}

function fromLegacy(value: unknown): InnerValue {
  return value instanceof Box ? value.unbox() : toInternal(value);
}

class LegacyNumber extends Box {
  private number: NumberValue;

  constructor(value: number | NumberValue, unit?: string | null) {
    super();
    this.number = value instanceof NumberValue ? value : parseNumber(value, unit ?? "");
  }

  unbox(): NumberValue {
    return this.number;
  }

  getValue(): number {
    return this.number.value;
  }

  setValue(value: number): void {
    this.number = this.number.withValue(Number(value));
  }

  getUnit(): string {
    const divisor = denominatorsOf(this.number).join("*");
    return numeratorsOf(this.number).join("*") + (divisor && `/${divisor}`);
  }

  setUnit(unit: string | null): void {
    this.number = parseNumber(this.number.value, unit ?? "");
  }
}

function parseNumber(value: number, unit: string): NumberValue {
  if (value == null) throw new TypeError("A types.Number needs a value.");
  const [above, below, ...extra] = unit.split("/");
  const numerators = above === "" ? [] : above.split("*");
  const denominators = below?.split("*") ?? [];
  if (extra.length > 0 || numerators.includes("") || denominators.includes("")) {
    throw new Error(`${describe(unit)} is not a unit. Write one like "px", "px*px", "px/s" or "/s".`);
  }
  return cancelledNumber(Number(value), numerators, denominators);
}

class LegacyString extends Box {
  private string: StringValue;

  constructor(value: string | StringValue) {
    super();
    this.string = value instanceof StringValue ? value : unquotedText(value);
  }

  unbox(): StringValue {
    return this.string;
  }

  getValue(): string {
    return this.string.text;
  }

  setValue(value: string): void {
    this.string = unquotedText(value);
  }
}

function unquotedText(text: string): StringValue {
  if (text == null) throw new TypeError("A types.String needs a value.");
  return unquoted(String(text));
}

class LegacyColor extends Box {
  private color: ColorValue;

  constructor(first: number | ColorValue, green?: number, blue?: number, alpha?: number) {
    super();
    if (first instanceof ColorValue) this.color = first;
    else if (green == null || blue == null) this.color = colorFromArgb(first);
    else this.color = literalColor(toByte(first), toByte(green), toByte(blue), clamp(alpha ?? 1, 0, 1), null);
  }

  unbox(): ColorValue {
    return this.color;
  }

  getR(): number {
    return legacyChannel(this.color, RGB, "red");
  }

  getG(): number {
    return legacyChannel(this.color, RGB, "green");
  }

  getB(): number {
    return legacyChannel(this.color, RGB, "blue");
  }

  getA(): number {
    return this.color.alpha;
  }

  setR(value: number): void {
    this.setChannel(0, toByte(value));
  }

  setG(value: number): void {
    this.setChannel(1, toByte(value));
  }

  setB(value: number): void {
    this.setChannel(2, toByte(value));
  }

  setA(value: number): void {
    this.color = this.color.withAlpha(clamp(value, 0, 1));
  }

  private setChannel(index: number, value: number): void {
    const { channel0, channel1, channel2, alpha } = this.color.toSpace(RGB);
    const [red, green, blue] = [channel0, channel1, channel2].with(index, value);
    this.color = literalColor(red, green, blue, alpha, null);
  }
}

function toByte(value: number): number {
  return fuzzyRound(clamp(value, 0, 255));
}

function colorFromArgb(argb: number): ColorValue {
  return literalColor((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff, (argb >>> 24) / 0xff, null);
}

class LegacyList extends Box {
  private readonly items: InnerValue[];
  private separator: Separator;
  private readonly bracketed: boolean = false;
  /** The list that this was made from, until it is changed: an argument list that is handed back stays one. */
  private original: ListValue | null = null;

  constructor(length: number | ListValue, hasCommas?: boolean | null) {
    super();
    if (length instanceof ListValue) {
      this.original = length;
      this.items = length.copyItems();
      this.separator = length.separator;
      this.bracketed = length.bracketed;
    } else {
      this.items = Array.from({ length }, () => NULL);
      this.separator = (hasCommas ?? true) ? Separator.Comma : Separator.Space;
    }
  }

  unbox(): ListValue {
    return this.original ?? new ListValue(this.items.slice(), this.separator, this.bracketed);
  }

  getLength(): number {
    return this.items.length;
  }

  getValue(index: number): unknown {
    return this.items[index] && toLegacy(this.items[index]);
  }

  /** The index just past the end appends. */
  setValue(index: number, value: unknown): void {
    this.items[index === this.items.length ? index : checkIndex(index, this.items)] = fromLegacy(value);
    this.original = null;
  }

  getSeparator(): boolean {
    return this.separator === Separator.Comma;
  }

  setSeparator(isComma: boolean): void {
    this.separator = isComma ? Separator.Comma : Separator.Space;
    this.original = null;
  }
}

class LegacyMap extends Box {
  private readonly keys: InnerValue[];
  private readonly values: InnerValue[];

  constructor(length: number | MapValue) {
    super();
    if (length instanceof MapValue) {
      this.values = length.copyValues();
      this.keys = this.values.map((_, i) => length.keyAt(i));
    } else {
      this.values = Array.from({ length }, () => NULL);
      this.keys = this.values.map((_, i) => numberValue(i));
    }
  }

  unbox(): MapValue {
    return mapOf(this.keys.slice(), this.values.slice());
  }

  getLength(): number {
    return this.keys.length;
  }

  getKey(index: number): unknown {
    return toLegacy(this.keys[checkIndex(index, this.keys)]);
  }

  setKey(index: number, value: unknown): void {
    const key = fromLegacy(value);
    checkIndex(index, this.keys);
    if (this.keys.some((other, i) => i !== index && equals(other, key))) {
      throw new Error(`The map already has the key ${inspect(key)}.`);
    }
    this.keys[index] = key;
  }

  getValue(index: number): unknown {
    return toLegacy(this.values[checkIndex(index, this.values)]);
  }

  setValue(index: number, value: unknown): void {
    this.values[checkIndex(index, this.values)] = fromLegacy(value);
  }
}

function checkIndex(index: number, items: readonly InnerValue[]): number {
  if (Number.isInteger(index) && index >= 0 && index < items.length) return index;
  throw new RangeError(`There is no index ${index} among ${items.length}, counting from 0.`);
}

// oxlint-disable-next-line no-extraneous-class -- It exists for `instanceof`.
class LegacyBoolean {
  static readonly TRUE = sassTrue;
  static readonly FALSE = sassFalse;

  constructor() {
    throw new TypeError("There are only two booleans: types.Boolean.TRUE and types.Boolean.FALSE.");
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof SassBoolean;
  }
}

// oxlint-disable-next-line no-extraneous-class -- It exists for `instanceof`.
class LegacyNull {
  static readonly NULL = sassNull;

  constructor() {
    throw new TypeError("There is only one null: types.Null.NULL.");
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return value === sassNull;
  }
}

/** Plugins tell values apart by `constructor.name`. */
function named<Class>(name: string, constructor: Class): Class {
  return Object.defineProperty(constructor, "name", { value: `sass.types.${name}` });
}

export const types = {
  Boolean: named("Boolean", LegacyBoolean),
  Color: named("Color", LegacyColor),
  List: named("List", LegacyList),
  Map: named("Map", LegacyMap),
  Null: named("Null", LegacyNull),
  Number: named("Number", LegacyNumber),
  String: named("String", LegacyString),
  Error,
};
