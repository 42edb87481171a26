// Runs the top level of a stylesheet.
import { NONE } from "../../../source/arrays.ts";
import type { Sheet } from "../../host.ts";
import type { Stylesheet } from "../../parse/ast.ts";
import { INDEX_SCHEME } from "../../pattern.ts";
import { NULL } from "../../values/value.ts";
import { Cell, type Environment } from "../environment.ts";
import type { Evaluation } from "../evaluation.ts";
import { Frame, Layout, Owner, Storage } from "../frame.ts";
import { findGlobal } from "../lookup.ts";
import type { Scope } from "../scope.ts";
import { execute } from "../statements/statement.ts";

/** `scope` is the block of a nested `@import`, and otherwise null. */
export function executeFile(run: Evaluation, sheet: Sheet, environment: Environment, scope: Scope | null): void {
  const { stylesheet } = sheet;
  run.sheets.set(stylesheet.file, sheet);
  if (stylesheet.warnings.length > 0) warnOfSyntax(run, stylesheet);
  const frame = startFile(run, stylesheet, environment, scope);
  execute(stylesheet.body, frame);
  finishFile(stylesheet, frame);
}

export function warnOfSyntax(run: Evaluation, { file, warnings }: Stylesheet): void {
  // The rule that an index stands for has had its own warning.
  if (file.url?.startsWith(INDEX_SCHEME)) return;
  for (const { id, message, span } of warnings) {
    if (id === null) run.warnAt(message(), span);
    else run.deprecateAt(id, message, span);
  }
}

export function startFile(
  run: Evaluation,
  stylesheet: Stylesheet,
  environment: Environment,
  scope: Scope | null,
): Frame {
  stylesheet.layout ??= new Layout(
    stylesheet.syntax === "css" ? Owner.PlainCssFile : Owner.File,
    stylesheet.dialect,
    NONE,
  );
  const frame = new Frame(run, environment, stylesheet.layout, new Array(stylesheet.layout.names.length), scope);
  if (run.tracksOrigins) frame.origins = [];
  if (scope !== null) frame.storage = Storage.ImportersScope;
  else if (stylesheet.exposesBlocks) frame.storage = Storage.Scopes;
  return frame;
}

/** A module has every variable that it could assign with `!global`, whether or not it has done so. */
export function finishFile({ globalAssignments }: Stylesheet, frame: Frame): void {
  const { state } = frame.environment;
  for (let i = 0; i < globalAssignments.length; i++) {
    const { name } = globalAssignments[i];
    if (findGlobal("variables", name, frame) === undefined)
      state.own.variables.set(name, new Cell(NULL, globalAssignments[i], state));
  }
}
