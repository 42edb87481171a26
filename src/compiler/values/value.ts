// Values are immutable and freely shared. Each class sets `kind` first and has no base class, which keeps
// construction cheap and lets a switch on `kind` narrow the type.
import type { CalculationValue } from "./calculation.ts";
import type { ColorValue } from "./color/color.ts";
import type { ListValue } from "./list.ts";
import type { MapValue } from "./map.ts";
import type { NumberValue } from "./number.ts";
import type { FunctionValue, MixinValue, ModuleValue } from "./reference.ts";
import type { StringValue } from "./string.ts";

export const enum ValueKind {
  Null,
  Boolean,
  Number,
  String,
  Color,
  List,
  Map,
  Calculation,
  Function,
  Mixin,
  Module,
}

export interface NullValue {
  readonly kind: ValueKind.Null;
  readonly value: false;
}

export interface BooleanValue {
  readonly kind: ValueKind.Boolean;
  readonly value: boolean;
}

export type Value =
  | NullValue
  | BooleanValue
  | NumberValue
  | StringValue
  | ColorValue
  | ListValue
  | MapValue
  | CalculationValue
  | FunctionValue
  | MixinValue
  | ModuleValue;

// The only three of their kinds, so they are compared by identity. They share one shape.
export const NULL: NullValue = { kind: ValueKind.Null, value: false };
export const TRUE: BooleanValue = { kind: ValueKind.Boolean, value: true };
export const FALSE: BooleanValue = { kind: ValueKind.Boolean, value: false };

export function booleanValue(value: boolean): BooleanValue {
  return value ? TRUE : FALSE;
}

export function isTruthy(value: Value): boolean {
  return value !== FALSE && value !== NULL;
}
