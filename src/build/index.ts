// `sasskit/build`: many entries, from files, folders and globs.
import { badOption } from "../api/bad-option.ts";
import { Exception } from "../api/exception.ts";
import { describe } from "../api/importers.ts";
import { renderOptions } from "../api/logger.ts";
import { toSettings } from "../api/options.ts";
import { toUrls } from "../api/span.ts";
import { openDisk } from "../load/system.ts";
import { settleNow } from "../load/task.ts";
import { SassError } from "../source/diagnostic.ts";
import { type Audience, Build, type BuildSettings, type Product } from "./build.ts";
import { choosePasses } from "./passes.ts";
import { BuildPlan } from "./plan.ts";
import { folderStore } from "./records/cache.ts";
import { callsUser } from "./records/plain-settings.ts";
import type { BuildOptions, BuildResult, CacheStore, Watcher } from "./types.ts";
import { Watch } from "./watch.ts";

export type { BuildOptions, BuildResult, BuiltFile, CacheStore, OutputFunction, Watcher } from "./types.ts";

/** What a build rejects with when anything in it failed. */
export class BuildError extends AggregateError {
  declare errors: Error[];
  /** What was built all the same. */
  declare readonly files: BuildResult["files"];

  /** @internal */
  constructor({ errors, files }: BuildResult) {
    super(errors, errors.map((error) => error.message).join("\n\n"));
    // Not enumerable, or Node would print all the CSS below the message.
    Object.defineProperty(this, "files", { value: files });
  }
}

/** Compiles each stylesheet that `inputs` name, but for partials. A watch resolves even if its first build fails. */
export function build(inputs: string | readonly string[], options: BuildOptions & { watch: true }): Promise<Watcher>;
export function build(inputs: string | readonly string[], options?: BuildOptions): Promise<BuildResult>;
export async function build(inputs: string | readonly string[], given?: BuildOptions): Promise<BuildResult | Watcher> {
  const options = given ?? {};
  const settings = toBuildSettings(options);
  const plan = new BuildPlan({
    inputs: inputList(inputs),
    output: typeof options.output === "function" ? options.output : pathOption("output", options.output),
    flatten: Boolean(options.flatten),
    joinsUnwritten: false,
    mayBeEmpty: settings.isWatching,
  });
  const collector = new Collector(options);
  const run = new Build(settings, collector);

  if (!settings.isWatching) {
    // The user's code may write files between one entry and the next.
    await run.start(plan.list(), callsUser(settings.compile) ? openDisk : undefined);
    if (collector.latest.errors.length > 0) throw new BuildError(collector.latest);
    return collector.latest;
  }
  const watch = new Watch(plan, run);
  await watch.open(Boolean(options.poll));
  const first = collector.latest;
  const running = watch.run();
  return { ...first, close: () => (watch.close(), running) };
}

class Collector implements Audience {
  latest: BuildResult = { files: [], errors: [] };
  private current: BuildResult = { files: [], errors: [] };

  constructor(private readonly options: BuildOptions) {}

  deliver({ inputs, output, text, mapJson, loadedUrls, isCached }: Product): void {
    this.current.files.push({
      inputs: inputs as string[],
      output,
      css: text,
      ...(mapJson !== null && { sourceMap: JSON.parse(mapJson) }),
      loadedUrls: toUrls(loadedUrls),
      cached: isCached,
    });
  }

  error(error: Error, loadedUrls: readonly string[]): void {
    this.current.errors.push(toPublicError(error, loadedUrls, this.options));
  }

  endRound(): void {
    this.latest = this.current;
    this.current = { files: [], errors: [] };
    this.options.onBuild?.(this.latest);
  }
}

function toPublicError(error: Error, loadedUrls: readonly string[], options: BuildOptions): Error {
  return error instanceof SassError ? new Exception(error, loadedUrls, renderOptions(options as object)) : error;
}

function toBuildSettings(options: BuildOptions): BuildSettings {
  const { jobs = null, sourceMapUrls, onBuild } = options;
  if (jobs !== null && !(Number.isInteger(jobs) && jobs > 0)) throw badOption("jobs", "a whole number above 0", jobs);
  if (sourceMapUrls != null && sourceMapUrls !== "relative" && sourceMapUrls !== "absolute") {
    throw badOption("sourceMapUrls", '"relative" or "absolute"', sourceMapUrls);
  }
  if (onBuild != null && typeof onBuild !== "function") throw badOption("onBuild", "a function", onBuild);

  const sourceMap = options.sourceMap ?? options.sourceMapEmbed;
  const compile = toSettings({ ...(options as object), sourceMap }, null);
  try {
    // A bad signature is reported once, rather than by every entry.
    compile.functions?.(settleNow);
  } catch (error) {
    throw toPublicError(error as Error, [], options);
  }
  return {
    compile,
    syntax: undefined,
    jobs,
    store: storeOption(options),
    isWatching: Boolean(options.watch),
    sourceMap: {
      absoluteUrls: sourceMapUrls === "absolute",
      root: String(options.sourceMapRoot ?? ""),
      embedsSources: Boolean(options.sourceMapIncludeSources),
      isEmbedded: Boolean(options.sourceMapEmbed),
    },
    onError: options.errorCss && options.output != null ? "show" : "keep",
    depfile: pathOption("depfile", options.depfile),
    stopOnError: Boolean(options.stopOnError) && !options.watch,
    skipsCurrent: false,
    passes: choosePasses(options, compile.warnings.logger),
  };
}

function storeOption({ cache, cacheDir }: BuildOptions): CacheStore | null {
  const folder = pathOption("cacheDir", cacheDir);
  if (cache == null) return folder === null ? null : folderStore(folder);
  if (folder !== null) throw new Error("Give either the cache option or cacheDir, not both.");
  if (typeof cache.get === "function" && typeof cache.set === "function") return cache;
  throw badOption("cache", "an object with the methods get() and set()", cache);
}

function pathOption(name: string, value: unknown): string | null {
  if (value == null || (typeof value === "string" && value !== "")) return value ?? null;
  throw badOption(name, "a path", value);
}

function inputList(inputs: unknown): string[] {
  const list: unknown[] = Array.isArray(inputs) ? inputs : [inputs];
  const stray = list.findIndex((input) => typeof input !== "string" || input === "");
  if (stray >= 0) throw new TypeError(`An input must be a path or a glob, not ${describe(list[stray])}.`);
  if (list.length === 0) throw new TypeError("A build needs at least one file, folder or glob.");
  return list as string[];
}
