// The public value classes are thin, immutable wrappers: the rules of Sass stay with the compiler's own values.
import { List } from "immutable";
import { equals, hashCode } from "../../compiler/values/equality.ts";
import { expectInt, expectNumber, wrongType } from "../../compiler/values/expect.ts";
import { describe } from "../../compiler/values/serialize.ts";
import { isTruthy, NULL, type Value as InnerValue, ValueKind } from "../../compiler/values/value.ts";
import { argumentError } from "../../source/diagnostic.ts";
import { describe as describeForeign } from "../importers.ts";
import { deprecate } from "./deprecate.ts";

/** The argument that a value was passed as, without its `$`, for an error to mention. */
export type Name = string | null;

export abstract class Value<Inner extends InnerValue = InnerValue> {
  constructor(readonly inner: Inner) {
    if (new.target === Value) throw new TypeError("Value is abstract. Construct a subclass, such as SassString.");
  }

  get isTruthy(): boolean {
    return isTruthy(this.inner);
  }

  get realNull(): this | null {
    return this.inner === NULL ? null : this;
  }

  get asList(): List<Value> {
    return List([this]);
  }

  get hasBrackets(): boolean {
    return false;
  }

  get separator(): string | null {
    return null;
  }

  get(index: number): Value | undefined {
    return positionAt(index, 1) < 0 ? undefined : this;
  }

  sassIndexToListIndex(sassIndex: Value, name: Name = null): number {
    const { inner } = this;
    const index = expectNumber(toInternal(sassIndex), name);
    if (index.unit !== "") {
      deprecate(
        "function-units",
        `The units of the index ${describe(index)} are ignored. Pass a number without units.`,
      );
    }
    const length = inner.kind === ValueKind.List ? inner.length : inner.kind === ValueKind.Map ? inner.size : 1;
    return positionOfSassIndex(sassIndex, length, name);
  }

  assertBoolean(name?: Name): this {
    return assertKind(this, ValueKind.Boolean, "a boolean", name);
  }

  assertCalculation(name?: Name): this {
    return assertKind(this, ValueKind.Calculation, "a calculation", name);
  }

  assertColor(name?: Name): this {
    return assertKind(this, ValueKind.Color, "a color", name);
  }

  assertFunction(name?: Name): this {
    return assertKind(this, ValueKind.Function, "a function", name);
  }

  assertMap(name?: Name): Value {
    return assertKind(this.tryMap() ?? this, ValueKind.Map, "a map", name);
  }

  assertMixin(name?: Name): this {
    return assertKind(this, ValueKind.Mixin, "a mixin", name);
  }

  assertModule(name?: Name): this {
    return assertKind(this, ValueKind.Module, "a module", name);
  }

  assertNumber(name?: Name): this {
    return assertKind(this, ValueKind.Number, "a number", name);
  }

  assertString(name?: Name): this {
    return assertKind(this, ValueKind.String, "a string", name);
  }

  tryMap(): Value | null {
    return null;
  }

  equals(other: unknown): boolean {
    return other instanceof Value && equals(this.inner, other.inner);
  }

  hashCode(): number {
    return hashCode(this.inner);
  }

  toString(): string {
    return describe(this.inner);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

function assertKind<V extends Value>(value: V, kind: ValueKind, expected: string, name: Name = null): V {
  if (value.inner.kind === kind) return value;
  throw wrongType(expected, value.inner, name);
}

/** The compiler's value inside a public one. It comes from the user, so it may be anything. */
export function toInternal(value: unknown): InnerValue {
  if (value instanceof Value) return value.inner;
  throw new TypeError(`Expected a Sass value, but got ${describeForeign(value)}.`);
}

/** The position for an index that counts from 0, or from the end if negative. It is -1 if there is none. */
export function positionAt(index: number, length: number): number {
  const position = Math.floor(index < 0 ? index + length : index);
  return position >= 0 && position < length ? position : -1;
}

/** The position for an index that counts from 1, or from the end if negative. */
export function positionOfSassIndex(sassIndex: Value, length: number, name: Name): number {
  const index = expectInt(expectNumber(toInternal(sassIndex), name), name);
  if (index === 0) throw argumentError(name, "There is no index 0: the first is 1, and the last is -1.");
  if (Math.abs(index) > length) throw argumentError(name, `The index ${index} is beyond the length of ${length}.`);
  return index < 0 ? length + index : index - 1;
}

/** Whether a constructor was given a collection: an array, or one of `immutable`'s, which this avoids loading. */
export function isIterable<Item>(value: Iterable<Item> | object | undefined): value is Iterable<Item> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
