import type { LegacyValue, types } from "./values.js";

/** The `this` of a legacy importer or function. */
export interface LegacyPluginThis {
  options: {
    /** The object that holds these options. */
    context: LegacyPluginThis;
    file?: string;
    data?: string;
    /** The working directory and then each include path, joined as in `PATH`. */
    includePaths: string;
    precision: number;
    style: 1;
    /** 1 for tabs. */
    indentType: 1 | 0;
    indentWidth: number;
    linefeed: "\r" | "\r\n" | "\n" | "\n\r";
    result: { stats: { start: number; entry: string } };
  };
}

export interface LegacyImporterThis extends LegacyPluginThis {
  /** True for `@import`. */
  fromImport: boolean;
}

/** A path to load in place of the URL, the stylesheet's text, several of those, a failure, or null to let the next importer try. */
export type LegacyImporterResult =
  { file: string } | { contents: string } | ({ file: string } | { contents: string })[] | Error | null;

/** `prev` names the stylesheet that holds the rule: by its path, by the URL that loaded it, or as `"stdin"`. */
export type LegacySyncImporter = (this: LegacyImporterThis, url: string, prev: string) => LegacyImporterResult;

/** Returns nothing, and passes its result to `done`. */
export type LegacyAsyncImporter = (
  this: LegacyImporterThis,
  url: string,
  prev: string,
  done: (result: LegacyImporterResult) => void,
) => void;

export type LegacyImporter<Mode = "sync" | "async"> = Mode extends "async"
  ? LegacySyncImporter | LegacyAsyncImporter
  : LegacySyncImporter;

export type LegacySyncFunction = (this: LegacyPluginThis, ...args: LegacyValue[]) => LegacyValue;

export type LegacyAsyncFunctionDone = (result: LegacyValue | types.Error) => void;

type Taking<Values extends LegacyValue[]> = (
  this: LegacyPluginThis,
  ...args: [...Values, LegacyAsyncFunctionDone]
) => void;
type V = LegacyValue;

/** Returns nothing, and passes its result to the callback that follows its arguments. */
export type LegacyAsyncFunction =
  | ((this: LegacyPluginThis, done: (result: LegacyValue) => void) => void)
  | Taking<[V]>
  | Taking<[V, V]>
  | Taking<[V, V, V]>
  | Taking<[V, V, V, V]>
  | Taking<[V, V, V, V, V]>
  | Taking<[V, V, V, V, V, V]>
  | Taking<V[]>;

export type LegacyFunction<Mode extends "sync" | "async"> = Mode extends "async"
  ? LegacySyncFunction | LegacyAsyncFunction
  : LegacySyncFunction;

export {};
