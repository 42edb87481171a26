import { EXPANDED, type ValueFormat } from "./values/format.ts";

/** The generation of Sass that a file is written in: switches that the parser, evaluator and built-ins consult. */
export interface Dialect {
  readonly name: "sass1";
  /** How values become text, unless the compilation sets a precision of its own. */
  readonly format: ValueFormat;
}

export const SASS1: Dialect = { name: "sass1", format: EXPANDED };
