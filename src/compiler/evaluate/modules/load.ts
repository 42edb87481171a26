// Turns URLs into modules, evaluating each stylesheet at most once.
import { locate, SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { closestName } from "../../../source/suggest.ts";
import { SLOW_STEP } from "../../budget.ts";
import type { Sheet } from "../../host.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import { Environment, ModuleState } from "../environment.ts";
import { BUILT_IN_URLS } from "../library.ts";
import { Output } from "../output/output.ts";
import { ModuleRecord } from "../reuse/record.ts";
import { reuseModule } from "../reuse/replay.ts";
import { Configuration } from "./configuration.ts";
import { Module, publicMembers } from "./module.ts";
import { executeFile } from "./program.ts";

export interface LoadedModule {
  readonly module: Module;
  readonly record: ModuleRecord | null;
  /** The configuration that the one it was loaded with is a view of. */
  readonly source: Configuration;
  readonly span: Span;
}

export function evaluateEntry(run: Evaluation, entry: Sheet): Module {
  const { url } = entry.stylesheet.file;
  if (url !== null) run.loading.set(url, null);
  return evaluateModule(run, entry, Configuration.none());
}

/** Asks the host for a stylesheet. A syntax error in it gets `site` on its stack. */
export function loadSheet(run: Evaluation, url: string, site: Site, isImport: boolean): Sheet {
  try {
    const sheet = run.loadSheet(url, site, isImport);
    run.record?.add({ type: "load", url, site, isImport, stylesheet: sheet.stylesheet });
    return sheet;
  } catch (error) {
    if (error instanceof SassError && error.span.file !== site.span.file) run.stack[run.depth++] = site;
    throw locate(error, site.span);
  }
}

/** Marks a stylesheet as running, and enters it on the Sass stack. */
export function enterSheet(run: Evaluation, url: string, site: Site): void {
  if (run.loading.has(url)) {
    const first = run.loading.get(url);
    throw new SassError("This stylesheet loads itself, directly or through others.", site.span, {
      related: first ? [{ span: first, label: "first loaded here" }] : [],
    });
  }
  run.loading.set(url, site.span);
  run.enter(site, SLOW_STEP);
}

export function leaveSheet(run: Evaluation, url: string): void {
  run.depth--;
  run.loading.delete(url);
}

export function loadModule(run: Evaluation, url: string, site: Site, configuration: Configuration): Module {
  if (url.startsWith("sass:"))
    return builtInModule(run, url, site.span, configuration.isExplicit && configuration.source === configuration);

  const sheet = loadSheet(run, url, site, false);
  const canonical = sheet.stylesheet.file.url!;
  const known = run.modules.get(canonical);
  const isConfigured = run.record !== null && configuration.unused().length > 0;
  if (known !== undefined) expectSameConfiguration(known, configuration, site.span);
  const loaded = known ?? loadForFirstTime(run, sheet, site, configuration);
  if (run.record !== null) recordLoad(run, run.record, loaded, site, known === undefined, isConfigured);
  return loaded.module;
}

function loadForFirstTime(run: Evaluation, sheet: Sheet, site: Site, configuration: Configuration): LoadedModule {
  const url = sheet.stylesheet.file.url!;
  enterSheet(run, url, site);
  const record = run.keepsModules
    ? (reuseModule(run, sheet, configuration) ?? recordModule(run, sheet, configuration))
    : null;
  if (record?.isRepeatable) run.cache.keep(record);
  const module = record?.module ?? evaluateModule(run, sheet, configuration);
  leaveSheet(run, url);
  const loaded = { module, record, source: configuration.source, span: site.span };
  run.modules.set(url, loaded);
  return loaded;
}

function recordModule(run: Evaluation, sheet: Sheet, configuration: Configuration): ModuleRecord {
  const { record: outer, token } = run;
  const record = (run.record = new ModuleRecord(sheet.stylesheet, configuration, run.lastWrite, run.depth));
  run.token = {};
  record.finish(evaluateModule(run, sheet, configuration));
  run.record = outer;
  run.token = token;
  return record;
}

function recordLoad(
  run: Evaluation,
  into: ModuleRecord,
  loaded: LoadedModule,
  site: Site,
  wasFirst: boolean,
  isConfigured: boolean,
): void {
  const record = loaded.record!;
  const followsComments = loaded.module.css !== null && run.output.root.children.length > 0;
  into.isRepeatable &&= record.isRepeatable;
  into.add({
    type: "module",
    record,
    stack: [...run.stack.slice(into.depth, run.depth), site],
    wasFirst,
    mustStaySo: isConfigured || followsComments || record.offered.length > 0,
    source: loaded.source,
    lastWrite: run.lastWrite,
  });
}

function builtInModule(run: Evaluation, url: string, span: Span, isConfigured: boolean): Module {
  const module = run.library.module(url);
  if (module === undefined) {
    const similar = closestName(url, BUILT_IN_URLS);
    const hint =
      similar === null ? `The built-in modules are ${BUILT_IN_URLS.join(", ")}.` : `Did you mean ${similar}?`;
    throw new SassError(`There is no built-in module called ${url}.`, span, { hint });
  }
  if (isConfigured) throw new SassError(`${url} is built in, and takes no configuration.`, span);
  return module;
}

function expectSameConfiguration(loaded: LoadedModule, configuration: Configuration, span: Span): void {
  if (!configuration.isExplicit || configuration.source === loaded.source) return;
  if (!configuration.unused().some(([name]) => loaded.module.isConfigurable(name))) return;
  throw new SassError("It is too late to configure this module: it has already been loaded.", span, {
    related: [{ span: loaded.span, label: "first loaded here" }],
    hint: "Configure a module where it is first loaded.",
  });
}

function evaluateModule(run: Evaluation, sheet: Sheet, configuration: Configuration): Module {
  const { output: outerOutput, configuration: outerConfiguration } = run;
  const environment = new Environment(new ModuleState());
  const output = (run.output = new Output(run.budget));
  run.configuration = configuration;
  if (sheet.prelude !== undefined) {
    executeFile(run, sheet.prelude, environment);
    environment.implied = new Map(environment.namespaces);
  }
  executeFile(run, sheet, environment);
  environment.state.isFinished = true;
  run.output = outerOutput;
  run.configuration = outerConfiguration;

  const nodes = output.finish();
  const { upstream } = environment;
  const { rules, extensions } = output;
  const css = nodes.length > 0 || upstream.length > 0 ? { nodes, rules, extensions, upstream } : null;
  return new Module(sheet.stylesheet.file.url, publicMembers(environment), environment, css);
}
