import type { DeprecationOrId, DeprecationSelector } from "./deprecations.js";
import type { Logger } from "./diagnostics.js";
import type { FileImporter, Importer, NodePackageImporter } from "./importers.js";
import type { Limits } from "./limits.js";
import type { Value } from "./values/value.js";

/** What a callback returns: a promise is allowed only in an asynchronous compilation. */
export type PromiseOr<T, Mode extends "sync" | "async"> = Mode extends "async" ? T | Promise<T> : T;

export type Syntax = "scss" | "indented" | "css";

/** A generation of the language: Sass 1, Sass 2, or Sass 1 with the ways of Ruby Sass and LibSass. */
export type Dialect = "sass1" | "sass2" | "legacy";

export type OutputStyle = "expanded" | "compressed" | "nested" | "compact";

/** Gets one value for each parameter. A rest parameter's is a `SassArgumentList`. What it throws becomes a Sass error. */
export type CustomFunction<Mode extends "sync" | "async"> = (args: Value[]) => PromiseOr<Value, Mode>;

export interface Options<Mode extends "sync" | "async"> {
  /** Default: `"expanded"`. */
  style?: OutputStyle;
  /** Whether non-ASCII output starts with `@charset`, or with a byte-order mark when compressed. Default: true. */
  charset?: boolean;
  /** Writes non-ASCII characters as CSS escapes. An addition of sasskit's. */
  asciiOnly?: boolean;
  /** The most decimal places of a number, from 0 to 20. Default: 10, or 5 in the legacy dialect. */
  precision?: number;
  /** Puts a comment before each style rule that says where it was written. Ignored by the compressed style. */
  sourceComments?: boolean;
  /** Default: `"space"`. */
  indentType?: "space" | "tab";
  /** Spaces or tabs for each level, at most 10. Default: 2. */
  indentWidth?: number;
  /** Default: `"lf"`. */
  linefeed?: "cr" | "crlf" | "lf" | "lfcr";
  sourceMap?: boolean;
  /** The map's `sourceRoot`. */
  sourceMapRoot?: string;
  /** Puts the text of each source in the map. */
  sourceMapIncludeSources?: boolean;

  /** Default: `"sass1"`. An addition of sasskit's. */
  dialect?: Dialect;
  /** The dialect of files from load paths, `pkg:` URLs and `node_modules`, and of all they load. Default: `dialect`. */
  dependencyDialect?: Dialect;
  /** Changes how much a stylesheet may ask for. An addition of sasskit's. */
  limits?: Limits;

  /** Asked in order, for a URL that is not found beside the stylesheet that loads it. */
  importers?: (Importer<Mode> | FileImporter<Mode> | NodePackageImporter)[];
  /** Folders searched after `importers`. */
  loadPaths?: string[];
  /** Sass that runs ahead of the entry, as part of it, but leaves its line numbers alone. */
  additionalData?: string;
  /** Lets a URL with a `*`, such as `parts/*`, load every file that it matches, in order of path. */
  globImports?: boolean;
  /** Global functions, by signature: `"scale($size, $factor: 2)"`. */
  functions?: Record<string, CustomFunction<Mode>>;

  logger?: Logger;
  /** Draws messages with ASCII characters alone. */
  alertAscii?: boolean;
  /** Colors messages. Default: only on a terminal. */
  alertColor?: boolean;
  /** Hides the compiler's warnings about stylesheets from importers, load paths and `node_modules`. */
  quietDeps?: boolean;
  /** Reports every deprecation warning, and not just the first five of each kind. */
  verbose?: boolean;
  /** Deprecations to treat as errors. */
  fatalDeprecations?: DeprecationSelector;
  /** Deprecations to warn of ahead of their time. */
  futureDeprecations?: DeprecationOrId | DeprecationOrId[];
  /** Deprecations not to warn of. */
  silenceDeprecations?: DeprecationOrId | DeprecationOrId[];
}

export interface StringOptions<Mode extends "sync" | "async"> extends Options<Mode> {
  /** Default: `"scss"`. */
  syntax?: Syntax;
  /** The canonical URL of the text. */
  url?: URL;
  /** Resolves the text's relative loads. Without one, a `file:` `url` has them resolved on disk. */
  importer?: Importer<Mode> | FileImporter<Mode>;
}

/** @deprecated Write `StringOptions`. */
export type StringOptionsWithImporter<Mode extends "sync" | "async"> = StringOptions<Mode>;

/** @deprecated Write `StringOptions`. */
export type StringOptionsWithoutImporter<Mode extends "sync" | "async"> = StringOptions<Mode>;
