// The compile functions of the modern API, alone and as the methods of a compiler.
import { SassError } from "../source/diagnostic.ts";
import { runAsync } from "./async/run.ts";
import { Compilation, CompilerCache, type Output, type SourceMap } from "./compilation.ts";
import { Exception } from "./exception.ts";
import { renderOptions } from "./logger.ts";
import { fileInput, type Options, textInput, toSettings } from "./options.ts";
import { toUrls } from "./span.ts";

interface CompileResult {
  css: string;
  loadedUrls: URL[];
  sourceMap?: SourceMap;
}

/** A compile whose options have been checked. */
class Job {
  private constructor(
    private readonly compilation: Compilation,
    private readonly options: Options,
  ) {}

  static forFile(path: string, given: Options | undefined, cache: CompilerCache | null): Job {
    const options = given ?? {};
    return new Job(new Compilation(fileInput(path), toSettings(options, cache)), options);
  }

  static forText(source: string, given: Options | undefined, cache: CompilerCache | null): Job {
    const options = given ?? {};
    const settings = toSettings(options, cache);
    return new Job(new Compilation(textInput(source, options, settings.warnings), settings), options);
  }

  run(): CompileResult {
    try {
      return this.result(this.compilation.run());
    } catch (error) {
      throw this.failure(error);
    }
  }

  async runAsync(): Promise<CompileResult> {
    try {
      return this.result(await runAsync(this.compilation));
    } catch (error) {
      throw this.failure(error);
    }
  }

  private result({ css, map }: Output): CompileResult {
    const loadedUrls = toUrls(this.compilation.loadedUrls);
    if (map === null) return { css, loadedUrls };
    const sourceMap = this.compilation.sourceMap(map, Boolean(this.options.sourceMapIncludeSources));
    sourceMap.sourceRoot = String(this.options.sourceMapRoot ?? "");
    return { css, sourceMap, loadedUrls };
  }

  private failure(error: unknown): unknown {
    if (!(error instanceof SassError)) return error;
    return new Exception(error, this.compilation.loadedUrls, renderOptions(this.options));
  }
}

export function compile(path: string, options?: Options): CompileResult {
  return Job.forFile(path, options, null).run();
}

export function compileString(source: string, options?: Options): CompileResult {
  return Job.forText(source, options, null).run();
}

export async function compileAsync(path: string, options?: Options): Promise<CompileResult> {
  return Job.forFile(path, options, null).runAsync();
}

export async function compileStringAsync(source: string, options?: Options): Promise<CompileResult> {
  return Job.forText(source, options, null).runAsync();
}

/** Proves that a compiler is being made by its `init` function. */
const INIT = Symbol("init");

function openCache(key: unknown, className: string): CompilerCache {
  if (key !== INIT) throw new Error(`Call init${className}() in place of new ${className}().`);
  return new CompilerCache();
}

function unlessDisposed(cache: CompilerCache | null): CompilerCache {
  if (cache === null) throw new Error("This compiler has been disposed, and compiles no more.");
  return cache;
}

/** Compiles as the plain functions do, but reuses the work done for files whose text has not changed. */
export class Compiler {
  #cache: CompilerCache | null;

  constructor(key: unknown) {
    this.#cache = openCache(key, "Compiler");
  }

  compile(path: string, options?: Options): CompileResult {
    return Job.forFile(path, options, unlessDisposed(this.#cache)).run();
  }

  compileString(source: string, options?: Options): CompileResult {
    return Job.forText(source, options, unlessDisposed(this.#cache)).run();
  }

  dispose(): void {
    this.#cache = null;
  }
}

export class AsyncCompiler {
  #cache: CompilerCache | null;
  readonly #running = new Set<Promise<CompileResult>>();

  constructor(key: unknown) {
    this.#cache = openCache(key, "AsyncCompiler");
  }

  compileAsync(path: string, options?: Options): Promise<CompileResult> {
    const cache = unlessDisposed(this.#cache);
    return this.#track(async () => Job.forFile(path, options, cache).runAsync());
  }

  compileStringAsync(source: string, options?: Options): Promise<CompileResult> {
    const cache = unlessDisposed(this.#cache);
    return this.#track(async () => Job.forText(source, options, cache).runAsync());
  }

  /** Resolves when the compiles under way have ended, whether or not they succeed. */
  async dispose(): Promise<void> {
    this.#cache = null;
    await Promise.allSettled(this.#running);
  }

  #track(start: () => Promise<CompileResult>): Promise<CompileResult> {
    const result = start().finally(() => this.#running.delete(result));
    this.#running.add(result);
    return result;
  }
}

export function initCompiler(): Compiler {
  return new Compiler(INIT);
}

export async function initAsyncCompiler(): Promise<AsyncCompiler> {
  return new AsyncCompiler(INIT);
}
