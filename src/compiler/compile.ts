// The compiler's entry points: a stylesheet to its output tree, and SassScript a line at a time.
import type { Limits } from "../source/limits.ts";
import type { CssRoot } from "./css/tree.ts";
import { Evaluation, type EvaluationOptions } from "./evaluate/evaluation.ts";
import { Environment, ModuleState } from "./evaluate/environment.ts";
import { evaluate } from "./evaluate/expressions/expression.ts";
import { combineCss } from "./evaluate/modules/combine.ts";
import { evaluateEntry } from "./evaluate/modules/load.ts";
import { Frame, Layout, Owner } from "./evaluate/frame.ts";
import { execute } from "./evaluate/statements/statement.ts";
import type { Host, Sheet } from "./host.ts";
import { type Assignment, type Expression, Kind, type UseRule, Variable } from "./parse/ast.ts";

import type { Value } from "./values/value.ts";

export { EvaluationCache } from "./evaluate/reuse/cache.ts";

/** Evaluates `entry` and all that it loads, and resolves `@extend`. */
export function evaluateSheet(entry: Sheet, host: Host, options: EvaluationOptions): CssRoot {
  const run = new Evaluation(host, options);
  try {
    const css = combineCss(evaluateEntry(run, entry), run.budget);
    run.reporter.finish();
    return css;
  } catch (error) {
    throw run.explain(error, entry.stylesheet.file.span(0, 0));
  } finally {
    run.close();
  }
}

/** Evaluates lines that share their variables and modules, for an interactive shell. */
export class ScriptSession {
  private readonly evaluation: Evaluation;
  private readonly environment: Environment;

  constructor(
    private readonly sheet: Sheet,
    host: Host,
    limits: Limits,
  ) {
    this.evaluation = new Evaluation(host, { sourceMap: false, limits });
    this.environment = new Environment(new ModuleState());
  }

  /** The value of an expression or of the variable just assigned; null for `@use`. */
  run(line: Expression | Assignment | UseRule): Value | null {
    const { evaluation: run, sheet } = this;
    const frame = new Frame(run, this.environment, new Layout(Owner.File, sheet.stylesheet.dialect, []), [], null);
    run.sheets.set(line.file, sheet);
    run.depth = 0;
    run.budget.reset();
    try {
      if (line.kind !== Kind.Assignment && line.kind !== Kind.UseRule) return evaluate(line, frame, false);
      execute([line], frame);
      if (line.kind === Kind.UseRule) return null;
      return evaluate(new Variable(line.file, line.start, line.end, line.name, line.namespace), frame, false);
    } catch (error) {
      throw run.explain(error, line);
    }
  }
}
