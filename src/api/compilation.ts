// One compile, below the public functions: the modern API, the legacy API and the command all build on it.
import type { CallContext } from "../compiler/builtins/define.ts";
import { evaluateSheet, EvaluationCache } from "../compiler/compile.ts";
import type { EvaluationOptions } from "../compiler/evaluate/evaluation.ts";
import { emit, type EmitOptions } from "../compiler/emit/index.ts";
import type { Host, HostFunction, Sheet, WarningOptions } from "../compiler/host.ts";
import { canonicalFileUrl, DiskImporter, readContents } from "../load/disk-importer.ts";
import type { FileSystem } from "../load/file-system.ts";
import type { Contents, Importer } from "../load/importer.ts";
import { type Dialects, type LoadedSheet, Loader, type LoadOutcome } from "../load/loader.ts";
import { StylesheetCache } from "../load/stylesheet-cache.ts";
import { absolutePath, environmentLoadPaths, openDisk } from "../load/system.ts";
import type { Target } from "../load/target.ts";
import { runTask, type Settle, settleNow } from "../load/task.ts";
import { locate, ScriptError } from "../source/diagnostic.ts";
import type { Syntax } from "../source/syntax.ts";

export interface FileInput {
  readonly path: string;
  /** By default, what the extension says. */
  readonly syntax?: Syntax;
  /** Turns the file's text into Sass, for a syntax that the compiler does not read. */
  readonly translate?: (text: string, url: string) => string;
}

export interface TextInput {
  readonly text: string;
  readonly syntax: Syntax;
  /** Absolute and normalised. */
  readonly url: string | null;
  /** Who is asked first for its relative loads. */
  readonly importer: Importer | null;
}

export type Input = FileInput | TextInput;
export type OutputOptions = EmitOptions & Pick<EvaluationOptions, "precision">;
export type Output = ReturnType<typeof emit>;

/** What a compiler or a watcher keeps between compiles. Nothing in it can go stale: it is checked against the text. */
export class CompilerCache {
  readonly stylesheets = new StylesheetCache();
  readonly evaluations = new EvaluationCache();
}

export interface Settings {
  readonly output: OutputOptions;
  readonly warnings: WarningOptions;
  readonly dialects: Dialects;
  /** Asked before `loadPaths`, which come before `SASS_PATH`. */
  readonly importers: readonly Importer[];
  readonly loadPaths: readonly string[];
  /** Text that runs ahead of the entry. */
  readonly additionalData?: string;
  /** Whether a URL with a `*` loads every file that it matches. */
  readonly globImports?: boolean;
  /** Makes the custom functions, which call the user's code only through `settle`. */
  readonly functions?: (settle: Settle) => readonly HostFunction[];
  readonly cache?: CompilerCache | null;
  /** By default the disk, as it is when each folder is first searched. */
  readonly files?: FileSystem;
  /** Takes the place of `importers` and `loadPaths`, for an API with an order of search of its own. */
  readonly loader?: Loader;
  readonly observer?: Observer;
}

/** Hears of what a compile depends on, other than its files and the user's code. */
interface Observer {
  /** `url` is as the stylesheet wrote it. */
  load(url: string): void;
  chance(): void;
}

/** The entry file could not be read. No stylesheet is at fault, so there is no place to point to. */
export class UnreadableEntry extends Error {}

export interface SourceMap {
  version: 3;
  sourceRoot: string;
  sources: string[];
  names: string[];
  mappings: string;
  sourcesContent?: string[];
}

export class Compilation {
  /** The canonical URLs loaded so far, in order. After a failure it includes a file that did not parse. */
  readonly loadedUrls = new Set<string>();
  readonly loader: Loader;
  private readonly files: FileSystem;

  constructor(
    readonly input: Input,
    readonly settings: Settings,
  ) {
    const folders = [...settings.loadPaths, ...environmentLoadPaths()];
    const importers = [...settings.importers, ...folders.map((folder) => new DiskImporter(folder))];
    this.files = settings.files ?? openDisk();
    this.loader =
      settings.loader ??
      new Loader(
        importers,
        this.files,
        settings.cache?.stylesheets ?? null,
        settings.dialects,
        settings.output.limits,
        settings.globImports ?? false,
      );
  }

  /** Throws `SassError` or `UnreadableEntry`. Its asynchronous counterpart is `runAsync` in async/run.ts. */
  run(): Output {
    const host = this.host();
    return compileSheet(this.entry(), host, this.settings);
  }

  /** Reads and parses the input. */
  entry(): LoadedSheet {
    const { input } = this;
    const { additionalData = "" } = this.settings;
    if ("text" in input) {
      const { text, syntax, url, importer } = input;
      if (url !== null) this.loadedUrls.add(url);
      return this.loader.entry({ text, syntax, sourceMapUrl: url }, url, importer, additionalData);
    }
    const path = absolutePath(input.path);
    const url = canonicalFileUrl(this.files, path);
    this.loadedUrls.add(url);
    const contents = readEntry(this.files, path, url);
    return this.loader.entry(
      {
        ...contents,
        text: input.translate?.(contents.text, url) ?? contents.text,
        syntax: input.syntax ?? contents.syntax,
      },
      url,
      new DiskImporter(),
      additionalData,
    );
  }

  /** A host that answers at once, and so refuses promises. */
  host(): Host {
    return {
      load: (url, from, offset, isImport, context) => {
        const sheet = from as LoadedSheet;
        const target = this.target(sheet, url, offset, isImport);
        return this.accept(this.loader.known(sheet, target) ?? runTask(this.loader.resolve(sheet, target)), context);
      },
      functions: this.settings.functions?.(settleNow) ?? [],
      warnings: this.settings.warnings,
      random: () => this.random(),
    };
  }

  /** What the rule or call at `offset` of `from` asks for, now that evaluation has reached it. */
  target(from: LoadedSheet, url: string, offset: number, isImport: boolean): Target {
    this.settings.observer?.load(url);
    return from.target(url, offset, isImport);
  }

  random(): number {
    this.settings.observer?.chance();
    return Math.random();
  }

  /** Makes a load take effect, now that evaluation has reached it. */
  accept(outcome: LoadOutcome, context: Pick<CallContext, "deprecate">): LoadedSheet {
    if (outcome.url !== null) this.loadedUrls.add(outcome.url);
    if (outcome.sheet === null) throw outcome.error;
    if (outcome.isImplicit) context.deprecate("fs-importer-cwd", implicitLoadPathMessage);
    return outcome.sheet;
  }

  /** A fresh object in version 3 of the format, which callers are free to edit. */
  sourceMap({ files, mappings }: NonNullable<Output["map"]>, includesSources: boolean): SourceMap {
    const sources = files.map((file) => this.loader.sourceMapUrl(file));
    const map: SourceMap = { version: 3, sourceRoot: "", sources, names: [], mappings };
    if (includesSources) map.sourcesContent = files.map((file) => file.text);
    return map;
  }
}

export function compileSheet(entry: Sheet, host: Host, { output, cache }: Pick<Settings, "output" | "cache">): Output {
  const { sourceMap, precision, limits } = output;
  const root = evaluateSheet(entry, host, { sourceMap, precision, limits, cache: cache?.evaluations });
  try {
    return emit(root, output);
  } catch (error) {
    throw locate(error, entry.stylesheet.file.span(0, 0));
  }
}

function readEntry(files: FileSystem, path: string, url: string): Contents {
  try {
    return readContents(files, path, url);
  } catch (error) {
    throw error instanceof ScriptError ? new UnreadableEntry(error.message, { cause: error.details.cause }) : error;
  }
}

function implicitLoadPathMessage(): string {
  return "Finding this file through the working directory is deprecated. Add the directory to the load paths.";
}
