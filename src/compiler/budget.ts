import type { Span } from "../source/file.ts";
import { type Limits, pastLimit } from "../source/limits.ts";

/** How many steps a load or a message counts for. */
export const SLOW_STEP = 100;

export interface Usage {
  readonly steps: number;
  readonly nodes: number;
  readonly selectors: number;
}

/** What a compilation has used of the limits that apply to the whole of it. */
export class Budget {
  private steps = 0;
  private nodes = 0;
  private selectors = 0;

  constructor(readonly limits: Limits) {}

  get usage(): Usage {
    return { steps: this.steps, nodes: this.nodes, selectors: this.selectors };
  }

  set usage(usage: Usage) {
    ({ steps: this.steps, nodes: this.nodes, selectors: this.selectors } = usage);
  }

  /** A rough measure of the time spent. */
  get work(): number {
    return this.steps + this.nodes;
  }

  reset(): void {
    this.steps = this.nodes = this.selectors = 0;
  }

  addSteps(count: number, span?: Span): void {
    if ((this.steps += count) > this.limits.steps) throw pastLimit("steps", this.limits.steps, span);
  }

  /** Notes that `loop` is about to run for the `count`th time. */
  iterate(count: number, loop: Span): void {
    if (count > this.limits.loopIterations) throw pastLimit("loopIterations", this.limits.loopIterations, loop);
    this.addSteps(1, loop);
  }

  addNodes(count: number, span: Span): void {
    if ((this.nodes += count) > this.limits.outputNodes) throw pastLimit("outputNodes", this.limits.outputNodes, span);
  }

  /** Notes selectors that extending or unifying is about to make, each from `parts` pieces. A long one counts for more. */
  addSelectors(count: number, parts: number): void {
    const { extendedSelectors } = this.limits;
    this.selectors += Math.max(count - 1, 0) + (parts < 8 ? 0 : (count * parts) / 2);
    if (this.selectors > extendedSelectors) throw pastLimit("extendedSelectors", extendedSelectors);
  }
}
