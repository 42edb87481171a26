// How a built-in function is declared: its signature beside its body.
import { pastLimit } from "../../source/limits.ts";
import type { Budget } from "../budget.ts";
import type { DeprecationId, LazyMessage } from "../deprecations.ts";
import type { Dialect } from "../dialect.ts";
import type { ValueFormat } from "../values/format.ts";
import type { ListValue } from "../values/list.ts";
import type { Value } from "../values/value.ts";

/** What a built-in may ask of the compilation. It reports a fault by throwing a `ScriptError`. */
export interface CallContext {
  /** The dialect of the file that holds the call. */
  readonly dialect: Dialect;
  /** How values become text there. */
  readonly format: ValueFormat;
  readonly budget: Budget;
  deprecate(id: DeprecationId, message: LazyMessage): void;
  warn(message: string): void;
  /** A number in [0, 1). Any other source of chance would let the evaluator reuse a result that it must not. */
  random(): number;
  /** An integer that no other call in this compilation gets. */
  uniqueNumber(): number;
}

/** Checks the size of a list or map that a built-in is making. */
export function expectItems({ budget: { limits } }: CallContext, count: number): void {
  if (count > limits.collectionSize) throw pastLimit("collectionSize", limits.collectionSize);
}

export interface BuiltInParameter {
  readonly name: string;
  /** Null for a required parameter. */
  readonly defaultValue: Value | null;
}

export interface Overload {
  readonly parameters: readonly BuiltInParameter[];
  /** The name of the rest parameter, whose argument list is the last argument of `run`. */
  readonly rest: string | null;
  readonly run: (context: CallContext, ...args: Value[]) => Value;
}

export class BuiltInFunction {
  constructor(
    readonly name: string,
    /** The first overload that fits a call is taken. */
    readonly overloads: readonly Overload[],
    /** For a deprecated global name, what to write instead, such as `map.get`. The evaluator gives the warning. */
    readonly replacement: string | null = null,
  ) {}

  /** This function of `sass:<module>` under a deprecated global name. */
  asGlobal(module: string, name: string = this.name): BuiltInFunction {
    return new BuiltInFunction(name, this.overloads, `${module}.${this.name}`);
  }
}

/** What each file of built-ins exports. */
export interface BuiltInLibrary {
  /** The members of the module, in the order that `meta.module-functions()` lists them. */
  readonly functions: readonly BuiltInFunction[];
  readonly variables?: Readonly<Record<string, Value>>;
  readonly globals: readonly BuiltInFunction[];
}

/** A required parameter is just its name, without the `$`. */
type ParameterSpec = string | BuiltInParameter;
type ArgumentsFor<P extends readonly ParameterSpec[]> = { -readonly [K in keyof P]: Value };

export function optional(name: string, defaultValue: Value): BuiltInParameter {
  return { name, defaultValue };
}

function toParameter(spec: ParameterSpec): BuiltInParameter {
  return typeof spec === "string" ? { name: spec, defaultValue: null } : spec;
}

export function overload<const P extends readonly ParameterSpec[]>(
  parameters: P,
  run: (context: CallContext, ...args: ArgumentsFor<P>) => Value,
): Overload {
  return { parameters: parameters.map(toParameter), rest: null, run: run as Overload["run"] };
}

/** An overload that ends in `$<rest>...`. */
export function restOverload<const P extends readonly ParameterSpec[]>(
  parameters: P,
  rest: string,
  run: (context: CallContext, ...args: [...ArgumentsFor<P>, ListValue]) => Value,
): Overload {
  return { parameters: parameters.map(toParameter), rest, run: run as Overload["run"] };
}

/** A function with one signature and no rest parameter. */
export function builtIn<const P extends readonly ParameterSpec[]>(
  name: string,
  parameters: P,
  run: (context: CallContext, ...args: ArgumentsFor<P>) => Value,
): BuiltInFunction {
  return new BuiltInFunction(name, [overload(parameters, run)]);
}

export function overloaded(name: string, ...overloads: Overload[]): BuiltInFunction {
  return new BuiltInFunction(name, overloads);
}
