import { spanText } from "../../../source/file.ts";
import type { Host } from "../../host.ts";
import type { Stylesheet } from "../../parse/ast.ts";
import type { EvaluationOptions } from "../evaluation.ts";

import type { ModuleRecord } from "./record.ts";

/** How many evaluations of one stylesheet are kept, for different configurations and surroundings. */
const MOST_RECORDS = 3;

/** What the evaluator may keep from one compilation to the next. An entry lives as long as its parsed stylesheet. */
export class EvaluationCache {
  private records = new WeakMap<Stylesheet, readonly ModuleRecord[]>();
  private settings = "";
  private isInUse = false;

  /**
   * Takes the evaluated modules for one compilation, which may change their variables until it calls `release`.
   * False for a compilation that a callback of another one has started.
   */
  acquire(host: Host, { sourceMap, precision, limits }: EvaluationOptions): boolean {
    if (this.isInUse) return false;
    // Custom functions decide what a call means, even to a module that never reaches one.
    const settings = JSON.stringify([
      sourceMap,
      precision,
      limits,
      host.functions.map(({ name, parameters }) => [name, spanText(parameters)]),
    ]);
    if (settings !== this.settings) this.records = new WeakMap();
    this.settings = settings;
    return (this.isInUse = true);
  }

  release(): void {
    this.isInUse = false;
  }

  /** The latest first. */
  recordsOf(stylesheet: Stylesheet): readonly ModuleRecord[] {
    return this.records.get(stylesheet) ?? [];
  }

  keep(record: ModuleRecord): void {
    const others = this.recordsOf(record.stylesheet).filter((other) => other !== record);
    this.records.set(record.stylesheet, [record, ...others.slice(0, MOST_RECORDS - 1)]);
  }
}
