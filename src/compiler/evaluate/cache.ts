import type { Stylesheet } from "../parse/ast.ts";
import type { Program } from "./modules/program.ts";

/** What the evaluator may keep from one compilation to the next. An entry lives as long as its parsed stylesheet. */
export class EvaluationCache {
  readonly programs = new WeakMap<Stylesheet, Program>();
}
