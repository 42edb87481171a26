// Asynchronous compiles on the one synchronous evaluator. Load rules are resolved ahead of it. At any other promise
// the run is abandoned, and repeated once the answer is in; when that gets costly, the evaluator moves to a worker
// thread, where it can simply block.
import type { LoadedSheet } from "../../load/loader.ts";
import type { Eventual } from "../../load/task.ts";
import { SassError, ScriptError } from "../../source/diagnostic.ts";
import { type Compilation, compileSheet, type Output } from "../compilation.ts";
import { replayHost } from "./replay-host.ts";
import { Session, Suspension } from "./session.ts";
import { runInWorker } from "./thread.ts";

/** A worker is used once both are spent: this many abandoned runs, and about the time that it takes to start one. */
const RESTART_BUDGET = 4;
const TIME_BUDGET_MS = 60;

/** As `compilation.run()`, but importers and custom functions may return promises. */
export async function runAsync(compilation: Compilation): Promise<Output> {
  const { input, settings } = compilation;
  const importers = "text" in input ? [input.importer, ...settings.importers] : settings.importers;
  const hasPlugins = settings.functions !== undefined || settings.loader !== undefined;
  if (!hasPlugins && !importers.some((importer) => importer?.callsUser)) return compilation.run();

  const session = new Session(compilation);
  const entry = compilation.entry();
  await session.loadAhead(entry);

  let mayHaveWorkers = true;
  let wasted = 0;
  for (let restarts = 1; ; restarts++) {
    const start = performance.now();
    try {
      return runHere(session, entry);
    } catch (signal) {
      if (!(signal instanceof Suspension)) throw signal;
      wasted += performance.now() - start;
      // The session remembers a failure too, and the next run reports it at its place.
      await signal.promise.then(undefined, rethrowUnlessDiagnostic);
    }
    if (mayHaveWorkers && restarts >= RESTART_BUDGET && wasted >= TIME_BUDGET_MS) {
      const output = await runInWorker(session, entry);
      if (output !== null) return output;
      mayHaveWorkers = false;
    }
  }
}

function runHere(session: Session, entry: LoadedSheet): Output {
  const { settings } = session.compilation;
  const host = replayHost({
    functions: session.functions,
    warnings: { ...settings.warnings, logger: session.rewind() },
    load: (url, from, offset, isImport) => atOnce(session.load(url, from as LoadedSheet, offset, isImport)),
    call: (callee, args) => atOnce(session.call(callee, args)),
    random: () => session.random(),
  });
  return compileSheet(entry, host, settings);
}

function atOnce<Result>(result: Eventual<Result>): Result {
  if (result instanceof Promise) throw new Suspension(result);
  return result;
}

function rethrowUnlessDiagnostic(error: unknown): void {
  if (!(error instanceof ScriptError || error instanceof SassError)) throw error;
}
