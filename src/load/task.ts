// Work that calls the user's code, written once for synchronous and asynchronous compiles.
import { ScriptError } from "../source/diagnostic.ts";

/** Yields each call into the user's code, and is resumed with its result, awaited if the compile can wait. */
export type Task<Result> = Generator<() => unknown, Result, unknown>;

export type Eventual<Result> = Result | Promise<Result>;

/** Makes a call into the user's code and gives its final result. What that code throws becomes a `ScriptError`. */
export type Settle = (call: () => unknown) => unknown;

/** The `Settle` of a synchronous compile. */
export function settleNow(call: () => unknown): unknown {
  const result = callUser(call);
  if (!isThenable(result)) return result;
  // The compile fails here, so a later rejection has nobody left to tell.
  result.then(undefined, () => {});
  throw new ScriptError("An importer or a custom function returned a promise, which this compile cannot wait for.", {
    hint: "Use compileAsync() or compileStringAsync().",
  });
}

export function callUser(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    throw userFailure(error);
  }
}

/** Users may throw anything. An object's `message` is preferred to its string form. */
export function userFailure(thrown: unknown): ScriptError {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return new ScriptError(typeof message === "string" ? message : String(thrown), { cause: thrown });
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

export function runTask<Result>(task: Task<Result>): Result {
  return (advance(task, task.next(), settleNow) as IteratorReturnResult<Result>).value;
}

/** Gives a promise only if one of the task's calls does. */
export function startTask<Result>(task: Task<Result>): Eventual<Result> {
  const state = advance(task, task.next(), callUser);
  return "promise" in state ? finish(task, state) : state.value;
}

type State<Result> = IteratorReturnResult<Result> | { readonly promise: PromiseLike<unknown> };

/** Runs `task` on from `step` until it ends or has to wait. */
function advance<Result>(task: Task<Result>, step: IteratorResult<() => unknown, Result>, call: Settle): State<Result> {
  while (!step.done) {
    let result: unknown;
    try {
      result = call(step.value);
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    if (isThenable(result)) return { promise: result };
    step = task.next(result);
  }
  return step;
}

async function finish<Result>(task: Task<Result>, state: State<Result>): Promise<Result> {
  while ("promise" in state) {
    let result: unknown;
    try {
      result = await state.promise;
    } catch (error) {
      state = advance(task, task.throw(userFailure(error)), callUser);
      continue;
    }
    state = advance(task, task.next(result), callUser);
  }
  return state.value;
}
