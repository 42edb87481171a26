import type { Options, StringOptions } from "./options.js";

/** Tab-separated lines that name the implementation and its version. Build tools read the first field. */
export const info: string;

/** A version 3 source map. Its shape is that of `RawSourceMap` in `source-map-js`, so it can be passed as one. */
interface SourceMap {
  /** Typed as `source-map-js` types it. At run time it is the number 3. */
  version: string;
  file?: string;
  sourceRoot?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface CompileResult {
  /** Has no `sourceMappingURL` comment: only the caller knows where the map will be served. */
  css: string;
  /** The canonical URL of each stylesheet that took part, the entry's included. */
  loadedUrls: URL[];
  /** Present if the `sourceMap` option was on. */
  sourceMap?: SourceMap;
}

/** Compiles a file, whose extension gives its syntax. Throws an `Exception` for a fault in a stylesheet. */
export function compile(path: string, options?: Options<"sync">): CompileResult;

/** Compiles text. Throws an `Exception` for a fault in a stylesheet. */
export function compileString(source: string, options?: StringOptions<"sync">): CompileResult;

/** Like `compile`, but importers and functions may return promises. */
export function compileAsync(path: string, options?: Options<"async">): Promise<CompileResult>;

/** Like `compileString`, but importers and functions may return promises. */
export function compileStringAsync(source: string, options?: StringOptions<"async">): Promise<CompileResult>;

/** Runs many compilations, and shares work between them. Made by `initCompiler`. */
export class Compiler {
  private constructor();
  compile(path: string, options?: Options<"sync">): CompileResult;
  compileString(source: string, options?: StringOptions<"sync">): CompileResult;
  /** Frees what was kept. The compiler cannot be used afterwards. */
  dispose(): void;
}

/** The asynchronous `Compiler`. Made by `initAsyncCompiler`. */
export class AsyncCompiler {
  private constructor();
  compileAsync(path: string, options?: Options<"async">): Promise<CompileResult>;
  compileStringAsync(source: string, options?: StringOptions<"async">): Promise<CompileResult>;
  /** Refuses new compilations, and resolves when those under way have ended. */
  dispose(): Promise<void>;
}

export function initCompiler(): Compiler;
export function initAsyncCompiler(): Promise<AsyncCompiler>;

export {};
