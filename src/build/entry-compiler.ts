// Gets each entry's CSS in the cheapest way: from the cache, from a worker thread, or by compiling it here.
// Nothing gives a promise unless it has to, since only what runs before the first one reaches the launcher's cache.
import { runAsync } from "../api/async/run.ts";
import {
  Compilation,
  CompilerCache,
  type FileInput,
  type Input,
  type Output,
  type Settings,
  type TextInput,
  UnreadableEntry,
} from "../api/compilation.ts";
import { DiskImporter } from "../load/disk-importer.ts";
import type { FileSystem } from "../load/file-system.ts";
import type { Eventual } from "../load/task.ts";
import { decodeSource } from "../source/decode.ts";
import { SassError } from "../source/diagnostic.ts";
import { SourceFile } from "../source/file.ts";
import type { Syntax } from "../source/syntax.ts";
import type { Entry } from "./entries.ts";
import { FileError, PlanError } from "./file-error.ts";
import { statOf } from "./files.ts";
import { Pace } from "./jobs/pace.ts";
import { Pool } from "./jobs/pool.ts";
import { RecordCache } from "./records/cache.ts";
import { Checkout } from "./records/checkout.ts";
import { callsUser, plainSettings } from "./records/plain-settings.ts";
import { type CompileRecord, replay, verify } from "./records/record.ts";
import { recordAhead, Recorder } from "./records/recorder.ts";
import { RoundDisk } from "./round-disk.ts";
import { readInput } from "./stdio.ts";
import { translateSugar } from "./sugarss.ts";
import type { CacheStore } from "./types.ts";

export interface EntrySettings {
  readonly compile: Settings;
  /** Overrides what an entry's extension says. */
  readonly syntax: Syntax | undefined;
  /** How many threads compile, this one included. Null leaves it to the amount of work. */
  readonly jobs: number | null;
  readonly store: CacheStore | null;
  readonly isWatching: boolean;
}

export interface Outcome {
  readonly result: Output | Error;
  /** As far as the compile got. */
  readonly loadedUrls: readonly string[];
  readonly isCached: boolean;
}

/** Text that has no file. As in Dart Sass, it may load from the working directory, though that is deprecated. */
export function looseText(text: string, syntax: Syntax): TextInput {
  return { text, syntax, url: null, importer: new DiskImporter(".", true) };
}

/** Whether an entry will be passed over when its turn comes. */
type IsSkipped = (entry: Entry, files: FileSystem) => boolean;

export class EntryCompiler {
  private settings: Settings;
  private readonly checkout = new Checkout();
  private readonly cache: RecordCache | null;
  /** The entries of this round that are still to come, and that a record may stand in for. */
  private readonly upcoming = new Map<Entry, FileInput>();
  private isSkipped: IsSkipped = () => false;
  private pace: Pace | null = null;
  private pool: Pool | null = null;
  private isFirstRound = true;

  constructor(private readonly options: EntrySettings) {
    this.settings = options.compile;
    this.cache = options.store && new RecordCache(options.store, this.settings, this.checkout);
  }

  /** Starts a round, in which `compile` is called for some of `entries`, in order. */
  begin(entries: readonly Entry[], isSkipped: IsSkipped): Eventual<unknown> {
    const { jobs, syntax, isWatching } = this.options;
    // Keeping modules for reuse costs time and memory, which a lone compile never earns back.
    if (this.isFirstRound && (entries.length > 1 || isWatching)) {
      this.settings = { ...this.settings, cache: new CompilerCache() };
    }
    const mayShare = entries.length > 1 && jobs !== 1 && !callsUser(this.settings);
    this.pace = mayShare ? new Pace() : null;
    this.isSkipped = isSkipped;
    if (!mayShare && this.cache === null) return null;
    for (const entry of entries) {
      const path = entry.input;
      // A pipe can be read only once.
      if (path !== null && statOf(path)?.isFile()) this.upcoming.set(entry, { path, syntax });
    }
    return this.cache?.fetch([...this.upcoming.values()]);
  }

  async end(): Promise<void> {
    const { pool } = this;
    this.pool = null;
    this.isFirstRound = false;
    this.upcoming.clear();
    await pool?.close();
    await this.cache?.flush();
  }

  /** A compile of the file at `path`, or of the standard input. */
  compilation(path: string | null, change: Partial<Settings>): Compilation {
    const { syntax } = this.options;
    const translate = syntax === undefined && path?.endsWith(".sss") ? translateSugar : undefined;
    const input: Input =
      path === null
        ? looseText(decodeSource(readInput(), null, syntax), syntax ?? "scss")
        : { path, syntax, translate };
    return new Compilation(input, { ...this.settings, ...change });
  }

  compile(entry: Entry, files: FileSystem): Eventual<Outcome> {
    const input = this.upcoming.get(entry);
    if (input === undefined) return this.run(entry.input, { files });
    this.shareWork(entry);
    const startTime = Date.now();
    const outcome = this.reuse(this.cache?.get(input) ?? null, files, true) ?? this.make(input, files);
    this.pace?.add(Date.now() - startTime);
    return outcome;
  }

  /** Starts the workers once they are worth it. This thread is about to compile `current`. */
  private shareWork(current: Entry): void {
    const { pace, upcoming, checkout, settings } = this;
    const { jobs } = this.options;
    for (const entry of upcoming.keys()) if (upcoming.delete(entry) && entry === current) break;
    if (pace === null) return;
    // When a watch rebuilds, this thread is warm and new ones would be cold.
    const size = jobs !== null && this.isFirstRound ? jobs - 1 : pace.workersFor(upcoming.size + 1, jobs);
    if (size === 0) return;

    this.pace = null;
    const { files } = new RoundDisk();
    const inputs = [...upcoming].flatMap(([entry, input]) => {
      const record = this.cache?.get(input) ?? null;
      const isCached = record !== null && verify(record, files, checkout) !== null;
      return isCached || this.isSkipped(entry, files) ? [] : input;
    });
    const record = (input: FileInput): CompileRecord | null => recordAhead(input, settings, files, checkout);
    if (inputs.length > 0) this.pool = new Pool(Math.min(size, inputs.length), plainSettings(settings), inputs, record);
  }

  private make(input: FileInput, files: FileSystem): Eventual<Outcome> {
    if (this.pool === null || !this.pool.has(input)) return this.runAndStore(input, files);
    return this.pool.take(input).then((record) => {
      // A worker may have read a file that an earlier entry has since written.
      const outcome = this.reuse(record, files, false);
      if (outcome !== null) this.cache?.set(input, record!);
      return outcome ?? this.runAndStore(input, files);
    });
  }

  private reuse(record: CompileRecord | null, files: FileSystem, isCached: boolean): Outcome | null {
    const { checkout } = this;
    const contents = record && verify(record, files, checkout);
    if (record === null || contents === null) return null;
    const result = replay(record, contents, checkout, this.settings.warnings.logger);
    return { result, loadedUrls: record.loaded.map((name) => checkout.urlOf(name)), isCached };
  }

  private runAndStore(input: FileInput, files: FileSystem): Eventual<Outcome> {
    const { cache } = this;
    if (cache === null) return this.run(input.path, { files });
    const recorder = new Recorder(this.settings, files, this.checkout);
    return andThen(this.run(input.path, recorder.settings), (outcome) => {
      if (!(outcome.result instanceof Error)) cache.set(input, recorder.finish(outcome.result, outcome.loadedUrls));
      return outcome;
    });
  }

  private run(path: string | null, change: Partial<Settings>): Eventual<Outcome> {
    let compilation: Compilation | undefined;
    const conclude = (result: Output | Error): Outcome => {
      return { result, loadedUrls: [...(compilation?.loadedUrls ?? [])], isCached: false };
    };
    const fail = (error: unknown): Outcome => {
      if (!isExpected(error)) throw error;
      return conclude(error);
    };
    try {
      compilation = this.compilation(path, change);
      if (!callsUser(this.settings)) return conclude(compilation.run());
      return runAsync(compilation).then((output) => conclude(withImportersUrls(output, compilation!)), fail);
    } catch (error) {
      return fail(error);
    }
  }
}

/** As opposed to a fault of our own. */
export function isExpected(error: unknown): error is Error {
  return [SassError, FileError, PlanError, UnreadableEntry].some((kind) => error instanceof kind);
}

export function andThen<From, To>(value: Eventual<From>, next: (value: From) => Eventual<To>): Eventual<To> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** A custom importer has its own name for a stylesheet in a source map. */
function withImportersUrls({ css, map }: Output, { loader }: Compilation): Output {
  const rename = (file: SourceFile): SourceFile => new SourceFile(file.text, loader.sourceMapUrl(file));
  return { css, map: map && { ...map, files: map.files.map(rename) } };
}
