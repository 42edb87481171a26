// The options of the modern API, checked and turned into a compilation's input and settings.
import { type Dialect, DIALECT_NAMES, DIALECTS } from "../compiler/dialect.ts";
import type { WarningOptions } from "../compiler/host.ts";
import { Reporter } from "../compiler/reporter.ts";
import { DiskImporter } from "../load/disk-importer.ts";
import type { Dialects } from "../load/loader.ts";
import { asFolder, pathToUrl } from "../load/path.ts";
import { absolutePath, HAS_FILES } from "../load/system.ts";
import { normalizeUrl, resolveUrl, schemeOf } from "../load/url.ts";
import { isSyntax, SYNTAX_NAMES } from "../source/syntax.ts";
import { badOption } from "./bad-option.ts";
import type { CompilerCache, FileInput, Settings, TextInput } from "./compilation.ts";
import { toHostFunctions } from "./functions.ts";
import { describe, toImporter } from "./importers.ts";
import { hostLogger, type MessageOptions } from "./logger.ts";
import { type OutputChoices, outputOptions } from "./output-options.ts";
import { type WarningChoices, warningOptions } from "./warning-options.ts";

/** Build tools pass along keys of their own, null for what is unset and strings for flags, so little is assumed. */
export interface Options extends MessageOptions, OutputChoices, WarningChoices {
  readonly additionalData?: unknown;
  readonly dependencyDialect?: unknown;
  readonly dialect?: unknown;
  readonly globImports?: unknown;
  readonly functions?: unknown;
  readonly importers?: unknown;
  readonly loadPaths?: unknown;
  readonly sourceMapIncludeSources?: unknown;
  readonly sourceMapRoot?: unknown;
  // Only for a string:
  readonly importer?: unknown;
  readonly syntax?: unknown;
  readonly url?: unknown;
}

export function toSettings(options: Options, cache: CompilerCache | null): Settings {
  const { functions } = options;
  return {
    output: outputOptions(options),
    dialects: toDialects(options.dialect, options.dependencyDialect),
    importers: listOption("importers", options.importers).map(toImporter),
    loadPaths: listOption("loadPaths", options.loadPaths).map((path) => {
      if (typeof path !== "string") throw badOption("loadPaths", "a list of strings", path);
      return path;
    }),
    // A function is a bundler's own setting, which the bundler has applied.
    additionalData:
      typeof options.additionalData === "function" ? "" : textOption("additionalData", options.additionalData),
    globImports: Boolean(options.globImports),
    functions: functions == null ? undefined : (settle) => toHostFunctions(functions, settle),
    warnings: warningOptions(options, hostLogger(options)),
    cache,
  };
}

export function toDialects(dialect: unknown, dependencyDialect: unknown): Dialects {
  const own = dialectOption("dialect", dialect ?? "sass1");
  return { own, dependency: dialectOption("dependencyDialect", dependencyDialect ?? own.name) };
}

function dialectOption(option: string, value: unknown): Dialect {
  const name = DIALECT_NAMES.find((known) => known === value);
  if (name === undefined) throw badOption(option, '"sass1", "sass2" or "legacy"', value);
  return DIALECTS[name];
}

export function fileInput(path: unknown): FileInput {
  if (!HAS_FILES) throw new Error("Files can be compiled only in Node.js. Use compileString() with an importer.");
  if (typeof path !== "string") throw new TypeError(`The path to compile must be a string, not ${describe(path)}.`);
  return { path };
}

export function textInput(text: unknown, options: Options, warnings: WarningOptions): TextInput {
  if (typeof text !== "string") throw new TypeError(`The source to compile must be a string, not ${describe(text)}.`);
  const syntax = options.syntax ?? "scss";
  if (!isSyntax(syntax)) throw badOption("syntax", SYNTAX_NAMES, syntax);
  const url = options.url == null ? null : absoluteUrl(normalizeUrl(String(options.url)), warnings);
  const importer = options.importer == null ? new DiskImporter() : toImporter(options.importer);
  return { text, syntax, url, importer };
}

function absoluteUrl(url: string, warnings: WarningOptions): string {
  if (schemeOf(url) !== null) return url;
  const message = (): string => `A relative url option ("${url}") is deprecated. Pass an absolute URL object.`;
  new Reporter(warnings).deprecate("compile-string-relative-url", message, null);
  return resolveUrl(pathToUrl(asFolder(absolutePath(""))), url);
}

function textOption(name: string, value: unknown): string {
  if (value != null && typeof value !== "string") throw badOption(name, "a string", value);
  return value ?? "";
}

function listOption(name: string, value: unknown): unknown[] {
  if (value == null) return [];
  if (!Array.isArray(value)) throw badOption(name, "an array", value);
  return value;
}
