// Takes a module from an earlier compilation in place of evaluating it. Its record is first checked to the end, with
// no effect but the loads that evaluation would also make, and only then played back.
import { SassError, ScriptError } from "../../../source/diagnostic.ts";
import type { Sheet } from "../../host.ts";
import { isIdentical } from "../calls/identity.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import type { Configuration } from "../modules/configuration.ts";
import type { Module } from "../modules/module.ts";
import type { Event, LoadEvent, ModuleEvent, ModuleRecord, Write } from "./record.ts";

/** The record that was played back in place of evaluating `sheet`, if one fits. */
export function reuseModule(run: Evaluation, sheet: Sheet, configuration: Configuration): ModuleRecord | undefined {
  run.sheets.set(sheet.stylesheet.file, sheet);
  const record = run
    .cache!.recordsOf(sheet.stylesheet)
    .find((candidate) => hasSameSettings(candidate, configuration, run) && new Rehearsal(run).passes(candidate));
  if (record === undefined) return undefined;

  const { record: outer } = run;
  run.record = null;
  playBack(run, record, record.source, configuration.source);
  run.record = outer;
  for (const name of record.taken) configuration.take(name);
  return record;
}

function hasSameSettings(
  { offered, isExplicit }: ModuleRecord,
  configuration: Configuration,
  run: Evaluation,
): boolean {
  const settings = configuration.unused();
  if (settings.length !== offered.length) return false;
  return settings.every(([name, { value, origin }], i) => {
    const [oldName, old] = offered[i];
    if (isExplicit !== configuration.isExplicit || (run.tracksOrigins && origin !== old.origin)) return false;
    return name === oldName && isIdentical(value, old.value, Infinity);
  });
}

/** Follows a record to see whether each step would go the same way now. */
export class Rehearsal {
  private readonly loaded = new Map<string, Module>();
  private lastWrite: Write | null;

  constructor(private readonly run: Evaluation) {
    this.lastWrite = run.lastWrite;
  }

  passes(record: ModuleRecord): boolean {
    return record.lastWrite === this.lastWrite && this.follows(record.events);
  }

  follows(events: readonly Event[]): boolean {
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === "write") this.lastWrite = event;
      else if (event.type === "load" && !this.loadsTheSame(event)) return false;
      else if (event.type === "module" && !this.findsTheSame(event)) return false;
    }
    return true;
  }

  private loadsTheSame({ url, site, isImport, stylesheet }: LoadEvent): boolean {
    const { run } = this;
    let sheet: Sheet;
    try {
      sheet = run.loadSheet(url, site, isImport);
    } catch (error) {
      // Evaluation will meet the fault again, and report it with its stack.
      if (error instanceof SassError || error instanceof ScriptError) return false;
      throw error;
    }
    run.sheets.set(sheet.stylesheet.file, sheet);
    return sheet.stylesheet === stylesheet && !run.loading.has(stylesheet.file.url!);
  }

  private findsTheSame({ record, wasFirst, mustStaySo, lastWrite }: ModuleEvent): boolean {
    const url = record.stylesheet.file.url!;
    const loaded = this.run.modules.get(url)?.module ?? this.loaded.get(url);
    if (mustStaySo && wasFirst !== (loaded === undefined)) return false;
    if (loaded === undefined ? !this.passes(record) : loaded !== record.module) return false;
    this.loaded.set(url, record.module!);
    return this.lastWrite === lastWrite;
  }
}

function playBack(run: Evaluation, record: ModuleRecord, oldSource: Configuration, source: Configuration): void {
  record.module!.environment!.state.reset();
  playEvents(run, record.events, oldSource, source);
}

/** `source` is the configuration that stands where `oldSource` did when the events were recorded. */
export function playEvents(
  run: Evaluation,
  events: readonly Event[],
  oldSource: Configuration,
  source: Configuration,
): void {
  const { depth } = run;
  for (let i = 0; i < events.length; i++) {
    const event = events[i];
    if (event.type === "write") run.redo(event);
    else if (event.type === "message") {
      enter(run, event.stack);
      event.repeat(run);
    } else if (event.type === "module" && !run.modules.has(event.record.stylesheet.file.url!)) {
      enter(run, event.stack);
      playBack(run, event.record, oldSource, source);
      run.modules.set(event.record.stylesheet.file.url!, {
        module: event.record.module!,
        record: event.record,
        source: event.source === oldSource ? source : event.source,
        span: event.stack.at(-1)!.span,
      });
    }
    run.depth = depth;
  }
}

function enter(run: Evaluation, stack: readonly Site[]): void {
  for (let i = 0; i < stack.length; i++) run.stack[run.depth++] = stack[i];
}
