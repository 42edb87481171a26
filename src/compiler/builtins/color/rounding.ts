// The color functions in a dialect that rounds colors.
import { toEightBit } from "../../values/color/eight-bit.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Overload } from "../define.ts";
import { mix } from "./derive.ts";
import { colorLibrary } from "./index.ts";

/** The body of a built-in, made to give 8-bit colors if it is one of those that predate color spaces. */
export function roundingColors(overload: Overload): Overload["run"] {
  const { run } = overload;
  if (!hasGlobalColorName(overload)) return run;
  const forgetsFractions = mix.overloads.includes(overload);
  return (context, ...args) => {
    const result = run(context, ...args.map(unrounded));
    if (result.kind !== ValueKind.Color) return result;
    const rounded = toEightBit(result);
    return forgetsFractions && rounded !== result ? rounded.withAlpha(rounded.alpha) : rounded;
  };
}

/** Such a function shares its overloads with its twin in sass:color. */
function hasGlobalColorName(overload: Overload): boolean {
  return colorLibrary.globals.some(({ overloads }) => overloads.includes(overload));
}

function unrounded(value: Value): Value {
  return value.kind === ValueKind.Color ? value.unrounded() : value;
}
