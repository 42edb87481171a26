// `@import` of a Sass file, which runs it in the importer's scope.
import type { Sheet } from "../../host.ts";
import { type ImportRule, Kind } from "../../parse/ast.ts";
import { Site } from "../evaluation.ts";
import { type Cell, Environment } from "../environment.ts";
import { adoptCss, replayCss } from "../output/replay.ts";
import { type Execute, Frame, type Scope, searchScopes } from "../scope.ts";
import { combineCss } from "./combine.ts";
import { Configuration, Setting } from "./configuration.ts";
import { enterSheet, leaveSheet, loadSheet } from "./load.ts";
import type { Members } from "./members.ts";
import { executeFile, executeSheet, hasLoadRule, Program } from "./program.ts";

type RunSheet = (sheet: Sheet, frame: Frame, environment: Environment) => void;

export function prepareImport(rule: ImportRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@import");
  const runSheet = scope.isGlobal ? runAtTopLevel : nestedRunner(scope);
  return (frame) => {
    const { run } = frame;
    const sheet = loadSheet(run, rule.url, site, true);
    const { file, loads } = sheet.stylesheet;
    enterSheet(run, file.url!, site);
    if (loads.every((load) => load.kind === Kind.ImportRule)) runSheet(sheet, frame, frame.environment);
    else importWithModules(sheet, scope, frame, runSheet);
    leaveSheet(run, file.url!);
    return undefined;
  };
}

const runAtTopLevel: RunSheet = (sheet, frame, environment) => executeFile(frame.run, sheet, environment);

function nestedRunner(scope: Scope): RunSheet {
  scope.isDynamic = true;
  let program: Program | null = null;
  return (sheet, frame, environment) => {
    if (program?.stylesheet !== sheet.stylesheet) program = new Program(sheet.stylesheet, scope);
    const inner = new Frame(frame.run, environment, frame.slots, frame.outer);
    inner.origins = frame.origins;
    inner.locals = frame.locals ??= new Map();
    executeSheet(sheet, scope, program.body, inner);
  };
}

/** Imports a file that has `@use` or `@forward`. Its namespaces stay its own, and its modules' CSS is copied in. */
function importWithModules(sheet: Sheet, scope: Scope, frame: Frame, runSheet: RunSheet): void {
  const { run } = frame;
  const { output, configuration } = run;
  const environment = new Environment(frame.environment.state);
  const loadsFiles = sheet.stylesheet.loads.some(
    (load) => load.kind !== Kind.ImportRule && !load.url.startsWith("sass:"),
  );

  if (hasLoadRule(sheet.stylesheet, Kind.ForwardRule)) run.configuration = visibleVariables(scope, frame);
  // The file's own CSS is held back, since that of its modules goes first.
  const held = loadsFiles ? (run.output = output.fork()) : null;
  runSheet(sheet, frame, environment);
  run.output = output;
  run.configuration = configuration;

  if (environment.forwarded !== null) importForwarded(environment.forwarded, scope, frame);
  if (held === null) return;
  const { upstream } = environment;
  if (upstream.length > 0)
    replayCss(run, combineCss({ css: { nodes: [], rules: [], extensions: [], upstream } }, run.budget));
  adoptCss(output, held.finish());
}

/** An imported file's `@forward`s are configured by whatever variables its importer has. */
function visibleVariables(scope: Scope, frame: Frame): Configuration {
  const settings = new Map<string, Setting>();
  const offer = (name: string, { value, origin }: Pick<Cell, "value" | "origin">): void => {
    if (!settings.has(name)) settings.set(name, new Setting(value, null, origin));
  };
  const offerAll = ({ variables }: Members): void =>
    variables.names().forEach((name) => offer(name, variables.get(name)!));

  searchScopes(scope, frame, (current, holder) => {
    for (const [name, { slot }] of current.bindings ?? []) {
      const value = holder.slots[slot];
      if (value !== undefined) offer(name, { value, origin: holder.origins?.[slot] ?? null });
    }
    holder.locals?.get(current)?.imported.toReversed().forEach(offerAll);
  });
  const { own, imported } = frame.environment.state;
  for (const [name, cell] of own.variables) offer(name, cell);
  if (imported !== null) offerAll(imported);
  return new Configuration(settings, false);
}

function importForwarded(members: Members, scope: Scope, frame: Frame): void {
  if (scope.isGlobal) return frame.environment.importForwarded(members);
  const locals = frame.localMembers(scope);
  locals.imported.push(members);
  for (const name of members.functions.names()) locals.functions.delete(name);
  for (const name of members.mixins.names()) locals.mixins.delete(name);
  for (const name of members.variables.names()) {
    const binding = scope.bindings?.get(name);
    if (binding !== undefined) frame.slots[binding.slot] = undefined;
  }
}
