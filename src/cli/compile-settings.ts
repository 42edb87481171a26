// From the flags of `sass` to the settings of a build. Flags that contradict each other are refused here.
import type { Settings } from "../api/compilation.ts";
import { toDialects } from "../api/options.ts";
import { HIGHEST_PRECISION, outputOptions, WIDEST_INDENT } from "../api/output-options.ts";
import { isLater, SASS_VERSION, Version } from "../api/version.ts";
import { warningOptions } from "../api/warning-options.ts";
import type { BuildSettings } from "../build/build.ts";
import { folderStore } from "../build/records/cache.ts";
import { DEPRECATIONS } from "../compiler/deprecations.ts";
import type { Logger, WarningOptions } from "../compiler/host.ts";
import { PackageImporter } from "../load/package-importer.ts";
import { LIMIT_NAMES } from "../source/limits.ts";
import { closestName } from "../source/suggest.ts";
import type { CompileFlag, CompileLine } from "./compile-flags.ts";
import { UsageError } from "./flags.ts";

const MAP_FLAGS: readonly CompileFlag[] = ["source-map-urls", "source-map-root", "embed-sources", "embed-source-map"];
const FILE_FLAGS: readonly CompileFlag[] = ["update", "watch", "depfile"];

export function shellSettings(line: CompileLine, logger: Logger | null): Settings {
  refuse(
    line,
    ["stdin", "indented", "style", "source-map", ...MAP_FLAGS, ...FILE_FLAGS, "jobs", "cache-dir"],
    "with --interactive",
  );
  return compileSettings(line, false, logger);
}

export function buildSettings(line: CompileLine, printsCss: boolean, logger: Logger | null): BuildSettings {
  if (printsCss) refuse(line, FILE_FLAGS, "without an output file");
  const errorCss = line.setting("error-css") ?? !printsCss;
  const cacheDir = line.last("cache-dir");
  if (cacheDir === "") throw new UsageError("--cache-dir needs a folder.");
  return {
    compile: compileSettings(line, wantsSourceMap(line, printsCss), logger),
    syntax: line.isOn("indented") ? "indented" : undefined,
    sourceMap: {
      absoluteUrls: line.last("source-map-urls") === "absolute",
      root: line.last("source-map-root") ?? "",
      embedsSources: line.isOn("embed-sources"),
      isEmbedded: line.isOn("embed-source-map"),
    },
    onError: errorCss ? "show" : "delete",
    depfile: line.last("depfile"),
    stopOnError: line.isOn("stop-on-error"),
    skipsCurrent: line.isOn("watch") || line.isOn("update"),
    isWatching: line.isOn("watch"),
    jobs: jobCount(line),
    store: cacheDir === null ? null : folderStore(cacheDir),
    passes: [],
  };
}

function jobCount(line: CompileLine): number | null {
  const text = line.last("jobs") ?? "auto";
  if (text === "auto") return null;
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new UsageError(`--jobs takes auto or a whole number from 1 to 999, not "${text}".`);
}

export function refuse(line: CompileLine, flags: readonly CompileFlag[], circumstance: string): void {
  const flag = flags.find((name) => line.has(name));
  if (flag !== undefined) throw new UsageError(`--${flag} cannot be used ${circumstance}.`);
}

function compileSettings(line: CompileLine, sourceMap: boolean, logger: Logger | null): Settings {
  if (!line.isOn("watch")) refuse(line, ["poll"], "without --watch");
  return {
    output: outputOptions({
      style: line.last("style"),
      precision: wholeNumber(line, "precision", HIGHEST_PRECISION),
      indentType: line.last("indent-type"),
      indentWidth: wholeNumber(line, "indent-width", WIDEST_INDENT),
      linefeed: line.last("linefeed"),
      sourceComments: line.isOn("source-comments"),
      charset: line.setting("charset"),
      asciiOnly: line.isOn("ascii-only"),
      sourceMap,
      limits: Object.fromEntries(line.all("limit").map(limitSetting)),
    }),
    dialects: toDialects(line.last("dialect"), line.last("dependency-dialect")),
    warnings: warningSettings(line, logger),
    importers: line.has("pkg-importer") ? [new PackageImporter(".")] : [],
    loadPaths: line.all("load-path"),
    additionalData: line.all("additional-data").join("\n"),
    globImports: line.isOn("glob-imports"),
  };
}

function limitSetting(text: string): [name: string, limit: number] {
  const [, name, limit] = /^(.*)=([1-9]\d*|Infinity)$/.exec(text) ?? [];
  if (LIMIT_NAMES.some((known) => known === name)) return [name, Number(limit)];
  const names = LIMIT_NAMES.join(", ");
  throw new UsageError(`--limit takes NAME=N, not "${text}". N is 1 or more, or Infinity, and the names are ${names}.`);
}

function wholeNumber(line: CompileLine, flag: CompileFlag, highest: number): string | null {
  const text = line.last(flag);
  if (text === null || (/^\d+$/.test(text) && Number(text) <= highest)) return text;
  throw new UsageError(`--${flag} takes a whole number from 0 to ${highest}, not "${text}".`);
}

function wantsSourceMap(line: CompileLine, printsCss: boolean): boolean {
  if (line.setting("source-map") === false) {
    refuse(line, MAP_FLAGS, "with --no-source-map");
    return false;
  }
  if (!printsCss) return true;
  if (line.last("source-map-urls") === "relative") {
    throw new UsageError("A source map on the standard output has no place for its URLs to be relative to.");
  }
  if (line.isOn("embed-source-map")) return true;
  if (
    line.isOn("source-map") ||
    line.isOn("embed-sources") ||
    line.has("source-map-urls") ||
    line.has("source-map-root")
  ) {
    throw new UsageError("A source map on the standard output needs --embed-source-map.");
  }
  return false;
}

function warningSettings(line: CompileLine, logger: Logger | null): WarningOptions {
  const items = (flag: CompileFlag): string[] => line.all(flag).flatMap((list) => list.split(","));
  const fatal = items("fatal-deprecation");
  const choices = {
    quietDeps: line.isOn("quiet-deps"),
    verbose: line.isOn("verbose"),
    fatalDeprecations: {
      include: fatal.filter((item) => !item.startsWith("-")).map(deprecationOrVersion),
      exclude: fatal.filter((item) => item.startsWith("-")).map((item) => deprecation(item.slice(1))),
    },
    silenceDeprecations: items("silence-deprecation").map(deprecation),
    futureDeprecations: items("future-deprecation").map(deprecation),
  };
  try {
    return warningOptions(choices, logger);
  } catch (error) {
    throw error instanceof Error ? new UsageError(error.message) : error;
  }
}

function deprecation(id: string): string {
  if (id === "user-authored" || Object.hasOwn(DEPRECATIONS, id)) return id;
  const near = closestName(id, Object.keys(DEPRECATIONS));
  throw new UsageError(`There is no deprecation "${id}".${near === null ? "" : ` Did you mean ${near}?`}`);
}

function deprecationOrVersion(item: string): string | Version {
  if (!/^\d{1,9}\.\d{1,9}\.\d{1,9}$/.test(item)) return deprecation(item);
  const version = Version.parse(item);
  if (isLater(version, Version.parse(SASS_VERSION))) {
    throw new UsageError(`The deprecations of ${item} are not known, since this is Sass ${SASS_VERSION}.`);
  }
  return version;
}
