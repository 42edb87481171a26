import { spanText } from "../../../source/file.ts";
import type { Host } from "../../host.ts";
import type { Stylesheet } from "../../parse/ast.ts";
import type { EvaluationOptions } from "../evaluation.ts";

import type { Checkpoint } from "./checkpoint.ts";
import type { ModuleRecord } from "./record.ts";

/** How many evaluations of one stylesheet are kept, for different configurations and surroundings. */
const MOST_RECORDS = 3;
const MOST_CHECKPOINTS = 32;
/** Bootstrap weighs about a twentieth of this. */
const MOST_WEIGHT = 300_000;

/** What the evaluator may keep from one compilation to the next. A record lives as long as its parsed stylesheet. */
export class EvaluationCache {
  private records = new WeakMap<Stylesheet, readonly ModuleRecord[]>();
  /** The one that was used longest ago comes first. */
  private readonly checkpoints = new Set<Checkpoint>();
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
    if (settings !== this.settings) {
      this.records = new WeakMap();
      this.checkpoints.clear();
    }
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

  /** Those that `entry` may go on from: the furthest first, and of equals the latest. */
  checkpointsOf(entry: Stylesheet): Checkpoint[] {
    const fitting = [...this.checkpoints].filter((checkpoint) => checkpoint.opens(entry));
    return fitting.toReversed().toSorted((a, b) => b.count - a.count);
  }

  keepCheckpoint(checkpoint: Checkpoint): void {
    const { checkpoints } = this;
    checkpoints.delete(checkpoint);
    if (checkpoint.weight <= MOST_WEIGHT) checkpoints.add(checkpoint);
    let weight = 0;
    for (const each of checkpoints) weight += each.weight;
    for (const oldest of checkpoints) {
      if (checkpoints.size <= MOST_CHECKPOINTS && weight <= MOST_WEIGHT) return;
      checkpoints.delete(oldest);
      weight -= oldest.weight;
    }
  }
}
