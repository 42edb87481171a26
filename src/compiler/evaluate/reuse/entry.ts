// Runs an entry from the furthest checkpoint that still holds, and leaves new ones for later compilations.
import type { Span } from "../../../source/file.ts";
import type { Sheet } from "../../host.ts";
import type { Stylesheet } from "../../parse/ast.ts";
import { Environment, ModuleState } from "../environment.ts";
import type { Evaluation } from "../evaluation.ts";
import { finishFile, startFile, warnOfSyntax } from "../modules/program.ts";
import { execute } from "../statements/statement.ts";
import type { EvaluationCache } from "./cache.ts";
import { Checkpoint, collectSpans } from "./checkpoint.ts";
import { ModuleRecord } from "./record.ts";
import { playEvents, Rehearsal } from "./replay.ts";

/** The least work, in steps and output nodes, that is worth a checkpoint. */
const LEAST_WORK = 1000;
/** Nor is less than this share of the work so far, so that a long entry has few. */
const LEAST_SHARE = 1 / 16;

/** Gives the entry's environment. Its CSS is in `run.output`. */
export function executeFromCheckpoint(run: Evaluation, cache: EvaluationCache, entry: Sheet): Environment {
  const { stylesheet } = entry;
  run.sheets.set(stylesheet.file, entry);
  warnOfSyntax(run, stylesheet);
  let last = resume(run, cache, stylesheet);
  const environment = last?.environment ?? new Environment(new ModuleState());
  const record = new ModuleRecord(stylesheet, run.configuration, null, 0, last?.events.slice());
  run.record = record;
  run.entry = environment.state;

  const { body } = stylesheet;
  const frame = startFile(run, stylesheet, environment, null);
  let workAtLast = run.budget.work;
  for (let count = last?.count ?? 0; count < body.length;) {
    execute([body[count++]], frame);
    const { work } = run.budget;
    const worthwhile = Math.max(LEAST_WORK, work * LEAST_SHARE, environment.state.size);
    if (work - workAtLast < worthwhile || !record.isRepeatable) continue;
    last = new Checkpoint(run, environment, stylesheet, count, spansSince(last, record, count));
    cache.keepCheckpoint(last);
    workAtLast = work;
  }
  finishFile(stylesheet, frame);
  return environment;
}

function resume(run: Evaluation, cache: EvaluationCache, entry: Stylesheet): Checkpoint | null {
  for (const checkpoint of cache.checkpointsOf(entry)) {
    checkpoint.moveTo(entry.file);
    if (!new Rehearsal(run).follows(checkpoint.events)) continue;
    checkpoint.restore(run);
    playEvents(run, checkpoint.events, run.configuration, run.configuration);
    cache.keepCheckpoint(checkpoint);
    return checkpoint;
  }
  return null;
}

/** The spans of `last`, and those that have joined them by the end of the first `count` statements. */
function spansSince(last: Checkpoint | null, { stylesheet, events }: ModuleRecord, count: number): Span[] {
  const spans = last?.spans.slice() ?? [];
  collectSpans(stylesheet.body.slice(last?.count ?? 0, count), spans);
  for (const event of events.slice(last?.events.length ?? 0)) {
    if (event.type === "message" && event.span.file === stylesheet.file) spans.push(event.span);
  }
  return spans;
}
