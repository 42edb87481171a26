import { BuiltInFunction, type CallContext, type Overload } from "../../builtins/define.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import type { Frame } from "../frame.ts";

/** A built-in that looks at the running program, so that a call to it must record its caller. */
export class ReflectiveFunction extends BuiltInFunction {
  override asGlobal(module: string): BuiltInFunction {
    return new ReflectiveFunction(this.name, this.overloads, `${module}.${this.name}`);
  }
}

export function reflective(name: string, overload: Overload): BuiltInFunction {
  return new ReflectiveFunction(name, [overload]);
}

/** The place and frame from which a reflective built-in was called. */
export interface Caller {
  readonly site: Site;
  readonly frame: Frame;
}

export function callerOf(context: CallContext): Caller {
  const { site, caller } = context as Evaluation;
  return { site: site!, frame: caller! };
}
