import type { Sheet } from "../../host.ts";
import { Kind, type Stylesheet } from "../../parse/ast.ts";
import { NULL } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import { Cell, type Environment } from "../environment.ts";
import { findGlobal } from "../lookup.ts";
import { type Execute, Frame, Scope } from "../scope.ts";
import { prepareBlock } from "../statements/statement.ts";

/** A stylesheet, prepared to run in a given scope. */
export class Program {
  private readonly body: Execute;

  constructor(
    readonly stylesheet: Stylesheet,
    readonly scope: Scope,
  ) {
    // A nested import runs in its importer's scope, but is read by its own rules.
    const { dialect, isPlainCss } = scope;
    scope.dialect = stylesheet.dialect;
    scope.isPlainCss = stylesheet.syntax === "css";
    this.body = prepareBlock(stylesheet.body, scope);
    scope.dialect = dialect;
    scope.isPlainCss = isPlainCss;
  }

  execute(sheet: Sheet, frame: Frame): void {
    const { run, environment } = frame;
    const { file, warnings, globalAssignments } = this.stylesheet;
    run.sheets.set(file, sheet);
    for (const { id, message, span } of warnings) run.deprecateAt(id, message, span);
    this.body(frame);
    for (const assignment of globalAssignments) {
      if (findGlobal("variables", assignment.name, null, this.scope, frame) !== undefined) continue;
      environment.state.own.variables.set(assignment.name, new Cell(NULL, assignment, environment.state));
    }
  }
}

/** Runs a stylesheet at the top level of a module. */
export function executeFile(run: Evaluation, sheet: Sheet, environment: Environment): void {
  const { stylesheet } = sheet;
  let program = run.cache.programs.get(stylesheet);
  if (program === undefined) {
    run.cache.programs.set(stylesheet, (program = new Program(stylesheet, Scope.forFile(stylesheet))));
  }
  const frame = new Frame(run, environment, new Array(program.scope.layout.size), null);
  if (run.tracksOrigins) frame.origins = [];
  program.execute(sheet, frame);
}

export function hasLoadRule(stylesheet: Stylesheet, kind: Kind.UseRule | Kind.ForwardRule): boolean {
  return stylesheet.loads.some((rule) => rule.kind === kind);
}
