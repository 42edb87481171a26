// `@import` of a Sass file, which runs it in the importer's scope.
import type { Sheet } from "../../host.ts";
import { type ImportRule, Kind } from "../../parse/ast.ts";
import { Environment } from "../environment.ts";
import type { Site } from "../evaluation.ts";
import type { Frame } from "../frame.ts";
import { adoptCss, replayCss } from "../output/replay.ts";
import type { LocalVariable } from "../scope.ts";
import { combineCss } from "./combine.ts";
import { Configuration, Setting } from "./configuration.ts";
import { enterSheet, leaveSheet, loadSheet } from "./load.ts";
import type { Members } from "./members.ts";
import { executeFile } from "./program.ts";

export function executeImport(rule: ImportRule, frame: Frame): void {
  const { run } = frame;
  const site: Site = { span: rule, member: "@import", dialect: frame.layout.dialect };
  const sheet = loadSheet(run, rule.url, site, true);
  const { file, loads } = sheet.stylesheet;
  enterSheet(run, file.url!, site);
  if (loads.every((load) => load.kind === Kind.ImportRule)) executeFile(run, sheet, frame.environment, frame.scope);
  else importWithModules(sheet, frame);
  leaveSheet(run, file.url!);
}

/** Imports a file that has `@use` or `@forward`. Its namespaces stay its own, and its modules' CSS is copied in. */
function importWithModules(sheet: Sheet, frame: Frame): void {
  const { run } = frame;
  const { output, configuration } = run;
  const { loads } = sheet.stylesheet;
  const environment = new Environment(frame.environment.state);
  const loadsFiles = loads.some((load) => load.kind !== Kind.ImportRule && !load.url.startsWith("sass:"));

  if (loads.some((load) => load.kind === Kind.ForwardRule)) run.configuration = visibleVariables(frame);
  // The file's own CSS is held back, since that of its modules goes first.
  const held = loadsFiles ? (run.output = output.fork()) : null;
  executeFile(run, sheet, environment, frame.scope);
  run.output = output;
  run.configuration = configuration;

  if (environment.forwarded !== null) importForwarded(environment.forwarded, frame);
  if (held === null) return;
  const { upstream } = environment;
  if (upstream.length > 0)
    replayCss(run, combineCss({ css: { nodes: [], rules: [], extensions: [], upstream } }, run.budget));
  adoptCss(output, held.finish());
}

/** An imported file's `@forward`s are configured by whatever variables its importer has. */
function visibleVariables(frame: Frame): Configuration {
  const settings = new Map<string, Setting>();
  const offer = ({ value, origin }: LocalVariable, name: string): void => {
    if (!settings.has(name)) settings.set(name, new Setting(value, null, origin));
  };
  const offerAll = ({ variables }: Members): void =>
    variables.names().forEach((name) => offer(variables.get(name)!, name));

  for (let { scope } = frame; scope !== null; scope = scope.parent) {
    scope.variables.forEach(offer);
    scope.imported.toReversed().forEach(offerAll);
  }
  const { own, imported } = frame.environment.state;
  own.variables.forEach(offer);
  if (imported !== null) offerAll(imported);
  return new Configuration(settings, false);
}

function importForwarded(members: Members, { environment, scope }: Frame): void {
  if (scope === null) return environment.importForwarded(members);
  scope.imported.push(members);
  for (const name of members.functions.names()) scope.functions.delete(name);
  for (const name of members.mixins.names()) scope.mixins.delete(name);
  for (const name of members.variables.names()) scope.variables.delete(name);
}
