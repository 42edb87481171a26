// The public types of `sasskit/build`.
import type { CompileResult, Options } from "sasskit";
import type { LowerOptions } from "../tools/lower/index.ts";
import type { PurgeSettings } from "../tools/purge/index.ts";

/** Where a cache keeps its entries. Keys are 64 hexadecimal digits. Either method may return a promise. */
export interface CacheStore {
  /** What `set` was given for `key`, as text or as UTF-8. Null or undefined if there is nothing. */
  get(key: string): StoredValue | PromiseLike<StoredValue>;
  set(key: string, value: string): unknown;
}

export type StoredValue = string | Uint8Array | null | undefined;

/** Gives a `.css` file or a folder for `input`. `name` is the path that its CSS would have in an output folder. */
export type OutputFunction = (input: string, name: string) => string;

export interface BuildOptions extends Options<"async"> {
  /** A folder, one `.css` file for all, a pattern with `%d` and `%n`, or a function. Without it nothing is written. */
  output?: string | OutputFunction;
  /** Drops the folders between an input's base and its name. */
  flatten?: boolean;
  /** Removes the rules that the content cannot match. Globs for the content, or the options of `sasskit/purge`. */
  purge?: string | readonly string[] | PurgeSettings;
  /** Rewrites calls to CSS custom functions. */
  lowerFunctions?: boolean | Pick<LowerOptions, "keepDefinitions">;
  /** Puts the map in the CSS, in place of a file beside it. */
  sourceMapEmbed?: boolean;
  /** How the map links to the sources. Default: `"relative"`. */
  sourceMapUrls?: "relative" | "absolute";
  /** Replaces a failed output with CSS that shows the error. By default the old output stays. */
  errorCss?: boolean;
  /** A file to write the dependencies to, for Make or Ninja. */
  depfile?: string;
  /** Stops at the first entry that fails. Not for a watch. */
  stopOnError?: boolean;
  /** How many threads compile. By default, as many as the work repays. */
  jobs?: number;
  /** A folder for the cache. There is none by default. */
  cacheDir?: string;
  /** A store for the cache, in place of `cacheDir`. */
  cache?: CacheStore;
  /** Builds again on every change, until it is closed. */
  watch?: boolean;
  /** Watches by polling, as network drives need. */
  poll?: boolean;
  /** Called after each build, the first included, with what that build made. */
  onBuild?: (result: BuildResult) => void;
}

export interface BuiltFile {
  /** One entry, or all that were joined. */
  inputs: string[];
  /** Where it was written, if it was. */
  output: string | null;
  /** The text of the file. */
  css: string;
  sourceMap?: CompileResult["sourceMap"];
  loadedUrls: URL[];
  /** Whether the cache spared every compile behind it. */
  cached: boolean;
}

export interface BuildResult {
  files: BuiltFile[];
  /** In the order of the entries. A fault in a stylesheet is an `Exception`. */
  errors: Error[];
}

/** The result of a watch's first build. */
export interface Watcher extends BuildResult {
  /** Stops watching. Resolves when a build that is under way has ended. */
  close(): Promise<void>;
}
