// Turns URLs into modules, evaluating each stylesheet at most once.
import { locate, SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { closestName } from "../../../source/suggest.ts";
import { SLOW_STEP } from "../../budget.ts";
import type { Sheet } from "../../host.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import { Environment, ModuleState } from "../environment.ts";
import { BUILT_IN_URLS, findBuiltInModule } from "../library.ts";
import { Output } from "../output/output.ts";
import { reclaimNodes } from "../reuse/checkpoint.ts";
import { executeFromCheckpoint } from "../reuse/entry.ts";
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

/** A module whose stylesheet is running, with what it has displaced in the evaluation. */
interface PendingModule {
  readonly sheet: Sheet;
  readonly environment: Environment;
  readonly outer: Pick<Evaluation, "output" | "configuration" | "record" | "token">;
}

export function evaluateEntry(run: Evaluation, entry: Sheet): Module {
  const { url } = entry.stylesheet.file;
  if (url !== null) run.loading.set(url, null);
  if (entry.stylesheet.layout !== null) reclaimNodes(entry.stylesheet);
  const pending = startModule(run, entry, Configuration.none());
  if (run.cache !== null && entry.prelude === undefined)
    return finishModule(run, { ...pending, environment: executeFromCheckpoint(run, run.cache, entry) });
  if (entry.prelude !== undefined) {
    executeFile(run, entry.prelude, pending.environment, null);
    pending.environment.implied = new Map(pending.environment.namespaces);
  }
  executeFile(run, entry, pending.environment, null);
  return finishModule(run, pending);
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

/** All else is done before or after the stylesheet runs, so that a long chain of loads takes little JavaScript stack. */
export function loadModule(run: Evaluation, url: string, site: Site, configuration: Configuration): Module {
  if (url.startsWith("sass:")) return builtInModule(url, site.span, configuration);
  const load = new Load(run, loadSheet(run, url, site, false), site, configuration);
  if (load.pending !== null) executeFile(run, load.sheet, load.pending.environment, null);
  return load.finish();
}

class Load {
  /** Null if the module is loaded already, or has been taken from an earlier compilation. */
  readonly pending: PendingModule | null = null;
  private readonly known: LoadedModule | undefined;
  private readonly record: ModuleRecord | null = null;
  private readonly isConfigured: boolean;

  constructor(
    private readonly run: Evaluation,
    readonly sheet: Sheet,
    private readonly site: Site,
    private readonly configuration: Configuration,
  ) {
    const url = sheet.stylesheet.file.url!;
    this.known = run.modules.get(url);
    this.isConfigured = run.record !== null && configuration.unused().length > 0;
    if (this.known !== undefined) {
      expectSameConfiguration(this.known, configuration, site.span);
      return;
    }
    enterSheet(run, url, site);
    if (run.cache !== null) this.record = reuseModule(run, sheet, configuration) ?? null;
    if (this.record !== null) return;
    this.pending = startModule(run, sheet, configuration);
    if (run.cache === null) return;
    this.record = run.record = new ModuleRecord(sheet.stylesheet, configuration, run.lastWrite, run.depth);
    run.token = {};
  }

  finish(): Module {
    const { run, known } = this;
    const loaded = known ?? this.finishFirstLoad();
    if (run.record !== null) recordLoad(run, run.record, loaded, this.site, known === undefined, this.isConfigured);
    return loaded.module;
  }

  private finishFirstLoad(): LoadedModule {
    const { run, pending, record } = this;
    const url = this.sheet.stylesheet.file.url!;
    const module = pending === null ? record!.module! : finishModule(run, pending);
    if (pending !== null) record?.finish(module);
    if (record?.isRepeatable) run.cache!.keep(record);
    leaveSheet(run, url);
    const loaded = { module, record, source: this.configuration.source, span: this.site.span };
    run.modules.set(url, loaded);
    return loaded;
  }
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

function builtInModule(url: string, span: Span, configuration: Configuration): Module {
  const module = findBuiltInModule(url);
  if (module === undefined) {
    const similar = closestName(url, BUILT_IN_URLS);
    const hint =
      similar === null ? `The built-in modules are ${BUILT_IN_URLS.join(", ")}.` : `Did you mean ${similar}?`;
    throw new SassError(`There is no built-in module called ${url}.`, span, { hint });
  }
  if (configuration.isExplicit && configuration.source === configuration)
    throw new SassError(`${url} is built in, and takes no configuration.`, span);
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

function startModule(run: Evaluation, sheet: Sheet, configuration: Configuration): PendingModule {
  const outer = { output: run.output, configuration: run.configuration, record: run.record, token: run.token };
  run.output = new Output(run.budget);
  run.configuration = configuration;
  return { sheet, environment: new Environment(new ModuleState()), outer };
}

function finishModule(run: Evaluation, { sheet, environment, outer }: PendingModule): Module {
  const { output } = run;
  environment.state.isFinished = true;
  run.output = outer.output;
  run.configuration = outer.configuration;
  run.record = outer.record;
  run.token = outer.token;

  const nodes = output.finish();
  const { upstream } = environment;
  const { rules, extensions } = output;
  const css = nodes.length > 0 || upstream.length > 0 ? { nodes, rules, extensions, upstream } : null;
  return new Module(sheet.stylesheet.file.url, publicMembers(environment), environment, css);
}
