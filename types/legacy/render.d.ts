import type { DeprecationOrId, Version } from "../deprecations.js";
import type { Logger } from "../diagnostics.js";
import type { NodePackageImporter } from "../importers.js";
import type { Limits } from "../limits.js";
import type { Dialect } from "../options.js";
import type { LegacyFunction, LegacyImporter } from "./plugins.js";

export interface LegacySharedOptions<Mode extends "sync" | "async"> {
  /** Asked in order, for a URL that is not found beside the stylesheet that loads it. */
  importer?: LegacyImporter<Mode> | LegacyImporter<Mode>[];
  /** Folders searched after the importers and the working directory, and before those of `SASS_PATH`. */
  includePaths?: string[];
  /** Resolves `pkg:` URLs. */
  pkgImporter?: NodePackageImporter;
  /** Sass that runs ahead of the entry, as part of it, but leaves its line numbers alone. */
  additionalData?: string;
  /** Lets a URL with a `*`, such as `parts/*`, load every file that it matches, in order of path. */
  globImports?: boolean;
  /** Global functions, by signature. A bare name takes no arguments. */
  functions?: { [signature: string]: LegacyFunction<Mode> };

  /** Default: `"sass1"`. An addition of sasskit's. */
  dialect?: Dialect;
  /** The dialect of files from include paths, `pkg:` URLs and `node_modules`, and of all they load. Default: `dialect`. */
  dependencyDialect?: Dialect;
  /** Changes how much a stylesheet may ask for. An addition of sasskit's. */
  limits?: Limits;

  /** Default: `"expanded"`. */
  outputStyle?: "expanded" | "compressed" | "nested" | "compact";
  /** Default: `"space"`. */
  indentType?: "space" | "tab";
  /** Spaces or tabs for each level, at most 10. Default: 2. */
  indentWidth?: number;
  /** Default: `"lf"`. */
  linefeed?: "cr" | "crlf" | "lf" | "lfcr";
  /** Whether non-ASCII output starts with `@charset`, or with a byte-order mark when compressed. Default: true. */
  charset?: boolean;
  /** Writes non-ASCII characters as CSS escapes. An addition of sasskit's. */
  asciiOnly?: boolean;
  /** The most decimal places of a number, from 0 to 20. Default: 10, or 5 in the legacy dialect. */
  precision?: number;
  /** Puts a comment before each style rule that says where it was written. Ignored by the compressed style. */
  sourceComments?: boolean;

  /** Where the caller will write the CSS. Only source maps use it: nothing is written. */
  outFile?: string;
  /** Where the caller will write the map. `true` stands for `outFile` plus `.map`, and does nothing without one. */
  sourceMap?: boolean | string;
  /** Puts the text of each source in the map. */
  sourceMapContents?: boolean;
  /** Puts the whole map in the `sourceMappingURL` comment. */
  sourceMapEmbed?: boolean;
  /** The map's `sourceRoot`. */
  sourceMapRoot?: string;
  /** Leaves the `sourceMappingURL` comment out. */
  omitSourceMapUrl?: boolean;

  logger?: Logger;
  /** Hides the compiler's warnings about stylesheets from importers, include paths and `node_modules`. */
  quietDeps?: boolean;
  /** Reports every deprecation warning, and not just the first five of each kind. */
  verbose?: boolean;
  fatalDeprecations?: (DeprecationOrId | Version)[];
  futureDeprecations?: DeprecationOrId[];
  silenceDeprecations?: DeprecationOrId[];
}

export interface LegacyFileOptions<Mode extends "sync" | "async"> extends LegacySharedOptions<Mode> {
  /** The file to compile, whose extension gives its syntax. */
  file: string;
  data?: never;
}

export interface LegacyStringOptions<Mode extends "sync" | "async"> extends LegacySharedOptions<Mode> {
  /** The text to compile. */
  data: string;
  /** The path that the text stands for, which anchors its relative loads. It is not read. */
  file?: string;
  indentedSyntax?: boolean;
}

export type LegacyOptions<Mode extends "sync" | "async"> = LegacyFileOptions<Mode> | LegacyStringOptions<Mode>;

export interface LegacyResult {
  css: Buffer;
  /** The source map, as JSON. */
  map?: Buffer;
  stats: {
    /** The `file` option, or else `"data"`. */
    entry: string;
    /** Times are in milliseconds, as `Date.now()` gives them. */
    start: number;
    end: number;
    duration: number;
    /** The absolute path of each file loaded, and the name of each stylesheet that an importer supplied. */
    includedFiles: string[];
  };
}

export interface LegacyException extends Error {
  /** The full report. */
  message: string;
  /** The report with `Error: ` before it. */
  formatted: string;
  /** 1 for a fault in a stylesheet, which has a place, and 3 for any other. */
  status: number;
  /** A path, the name that an importer gave, or `"stdin"`. */
  file?: string;
  /** Counts from 1. */
  line?: number;
  /** Counts from 1. */
  column?: number;
}

/**
 * Throws a `LegacyException` on failure.
 * @deprecated Call `compile` or `compileString`.
 */
export function renderSync(options: LegacyOptions<"sync">): LegacyResult;

/** @deprecated Call `compileAsync` or `compileStringAsync`. */
export function render(
  options: LegacyOptions<"async">,
  callback: (exception?: LegacyException, result?: LegacyResult) => void,
): void;
