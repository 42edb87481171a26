import { type Value as InnerValue, ValueKind } from "../../compiler/values/value.ts";
import { SassCalculation } from "./calculation.ts";
import { SassColor } from "./color.ts";
import { sassFalse, sassNull, sassTrue } from "./constants.ts";
import { SassArgumentList, SassList } from "./list.ts";
import { SassMap } from "./map.ts";
import { SassNumber } from "./number.ts";
import { SassFunction, SassMixin, SassModule } from "./reference.ts";
import { SassString } from "./string.ts";
import type { Value } from "./value.ts";

/** Wraps one of the compiler's values in constant time: what a collection holds is wrapped when it is asked for. */
export function toPublic(value: InnerValue): Value {
  switch (value.kind) {
    case ValueKind.Null:
      return sassNull;
    case ValueKind.Boolean:
      return value.value ? sassTrue : sassFalse;
    case ValueKind.Number:
      return new SassNumber(value);
    case ValueKind.String:
      return new SassString(value);
    case ValueKind.Color:
      return new SassColor(value);
    case ValueKind.List:
      return value.keywords === null ? new SassList(value) : new SassArgumentList(value);
    case ValueKind.Map:
      return new SassMap(value);
    case ValueKind.Calculation:
      return new SassCalculation(value);
    case ValueKind.Function:
      return new SassFunction(value);
    case ValueKind.Mixin:
      return new SassMixin(value);
    case ValueKind.Module:
      return new SassModule(value);
  }
}
