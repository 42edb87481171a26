/** The generation of Sass that a file is written in: switches that the parser, evaluator and built-ins consult. */
export interface Dialect {
  readonly name: "sass1";
}

export const SASS1: Dialect = { name: "sass1" };
