import { locate } from "../../../source/diagnostic.ts";
import type { Sheet } from "../../host.ts";
import { Kind, type Stylesheet } from "../../parse/ast.ts";
import { INDEX_SCHEME } from "../../pattern.ts";
import { NULL } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import { Cell, type Environment } from "../environment.ts";
import { findGlobal } from "../lookup.ts";
import { type Execute, Frame, Scope } from "../scope.ts";
import { prepareBlock, prepareStatement } from "../statements/statement.ts";

/** A stylesheet, prepared to run in a given scope. */
export class Program {
  readonly body: Execute;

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
}

/** Runs a stylesheet. Without a prepared `body`, each statement is prepared, run and dropped in turn. */
export function executeSheet(sheet: Sheet, scope: Scope, body: Execute | null, frame: Frame): void {
  startSheet(sheet, frame.run);
  if (body !== null) body(frame);
  else {
    const { depth } = frame.run;
    for (let i = 0; i < sheet.stylesheet.body.length; i++) {
      try {
        prepareStatement(sheet.stylesheet.body[i], scope)(frame);
      } catch (error) {
        throw frame.run.depth === depth ? locate(error, sheet.stylesheet.body[i]) : error;
      }
    }
  }
  declareGlobals(sheet.stylesheet, scope, frame);
}

function startSheet(sheet: Sheet, run: Evaluation): void {
  const { file, warnings } = sheet.stylesheet;
  run.sheets.set(file, sheet);
  // The rule that an index stands for has had its own warning.
  if (file.url?.startsWith(INDEX_SCHEME)) return;
  for (const { id, message, span } of warnings) {
    if (id === null) run.warnAt(message(), span);
    else run.deprecateAt(id, message, span);
  }
}

/** A module has every variable that it could assign with `!global`, whether or not it has done so. */
function declareGlobals({ globalAssignments }: Stylesheet, scope: Scope, frame: Frame): void {
  const { state } = frame.environment;
  for (const assignment of globalAssignments) {
    if (findGlobal("variables", assignment.name, null, scope, frame) !== undefined) continue;
    state.own.variables.set(assignment.name, new Cell(NULL, assignment, state));
  }
}

/** Runs a stylesheet at the top level of a module. */
export function executeFile(run: Evaluation, sheet: Sheet, environment: Environment): void {
  const program = keptProgram(run, sheet.stylesheet);
  const frame = new Frame(run, environment, [], null);
  if (run.tracksOrigins) frame.origins = [];
  executeSheet(sheet, program?.scope ?? Scope.forFile(sheet.stylesheet), program?.body ?? null, frame);
}

/** Null the first time: most files run once, and code that is kept costs the garbage collector more than to prepare. */
function keptProgram({ cache: { programs } }: Evaluation, stylesheet: Stylesheet): Program | null {
  let program = programs.get(stylesheet);
  if (program === undefined) programs.set(stylesheet, (program = null));
  else if (program === null) programs.set(stylesheet, (program = new Program(stylesheet, Scope.forFile(stylesheet))));
  return program;
}

export function hasLoadRule(stylesheet: Stylesheet, kind: Kind.UseRule | Kind.ForwardRule): boolean {
  return stylesheet.loads.some((rule) => rule.kind === kind);
}
