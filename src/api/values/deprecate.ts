// A value's method cannot tell which compilation it is serving, so the custom function that is running says so here.
import type { CallContext } from "../../compiler/builtins/define.ts";
import type { DeprecationId } from "../../compiler/deprecations.ts";
import { Reporter } from "../../compiler/reporter.ts";
import { hostLogger } from "../logger.ts";
import { warningOptions } from "../warning-options.ts";

/** Set only for the length of a synchronous call, so no other compilation can see it. */
let caller: CallContext | null = null;

/** Runs the user's code, with its deprecation warnings going to the compilation that called it. */
export function reportingTo<Result>(context: CallContext, call: () => Result): Result {
  const outer = caller;
  caller = context;
  try {
    return call();
  } finally {
    caller = outer;
  }
}

/** Outside a custom function, the warning is printed. */
export function deprecate(id: DeprecationId, message: string): void {
  if (caller !== null) caller.deprecate(id, () => message);
  else new Reporter(warningOptions({}, hostLogger({}))).deprecate(id, () => message, null);
}
