// Takes entries in order and writes their files, for one run or for the whole of a watch.
import { extname } from "node:path";
import type { Output } from "../api/compilation.ts";
import type { FileSystem } from "../load/file-system.ts";
import type { Eventual } from "../load/task.ts";
import { SassError } from "../source/diagnostic.ts";
import { Tint } from "../source/render.ts";
import { formatDepfile } from "./depfile.ts";
import type { Entry, Listing } from "./entries.ts";
import { andThen, EntryCompiler, type EntrySettings, isExpected, type Outcome } from "./entry-compiler.ts";
import { errorCss } from "./error-css.ts";
import { FileError, PlanError } from "./file-error.ts";
import { deleteFile, holdsText, realPathOf, writeFile } from "./files.ts";
import { joinCss } from "./join.ts";
import { type Pass, runPasses } from "./passes.ts";
import { RoundDisk } from "./round-disk.ts";
import { linkSourceMap, mapFileOf, type SourceMapSettings } from "./source-map.ts";
import { writeOutput } from "./stdio.ts";
import { filesAmong, sourcesIfCurrent } from "./update.ts";

/** From BSD's sysexits.h, but for the last. */
export const enum ExitCode {
  Success = 0,
  /** `--check` has found something to change. */
  Differences = 1,
  Usage = 64,
  BadStylesheet = 65,
  BadFile = 66,
  Crash = 255,
}

export interface BuildSettings extends EntrySettings {
  readonly sourceMap: SourceMapSettings;
  /** What becomes of an output whose stylesheet has an error. */
  readonly onError: "show" | "delete" | "keep";
  readonly depfile: string | null;
  readonly stopOnError: boolean;
  /** Whether to pass over an output that is newer than its sources. */
  readonly skipsCurrent: boolean;
  readonly passes: readonly Pass[];
}

/** One finished stylesheet. It has been written, if it has an output. */
export interface Product {
  readonly inputs: readonly (string | null)[];
  readonly output: string | null;
  readonly text: string;
  readonly mapJson: string | null;
  readonly loadedUrls: readonly string[];
  readonly isCached: boolean;
}

/** Whoever a build reports to. */
export interface Audience {
  deliver(product: Product): void;
  error(error: Error, loadedUrls: readonly string[]): void;
  /** Tells of a file that was deleted. */
  event?(text: string, tint: Tint): void;
  progress?(done: number, total: number, startTime: number): void;
  endRound(): void;
}

type FilesFor = (entry: Entry) => FileSystem;

export class Build {
  exitCode = ExitCode.Success;
  private readonly compiler: EntryCompiler;
  /** The files behind each output, as far as its last compile got. */
  private readonly dependencies = new Map<string, readonly string[]>();
  /** When the results are joined, the latest of each entry, by its input. */
  private readonly parts = new Map<string | null, Outcome>();
  private entries: readonly Entry[] = [];
  private disk: RoundDisk | null = null;

  constructor(
    private readonly settings: BuildSettings,
    private readonly audience: Audience,
  ) {
    this.compiler = new EntryCompiler(settings);
  }

  get isStopped(): boolean {
    return this.settings.stopOnError && this.exitCode !== ExitCode.Success;
  }

  /** Builds all that `listing` holds. `filesFor` gives each entry its view of the disk. */
  start(listing: Listing, filesFor?: FilesFor): Promise<void> {
    const { files } = (this.disk = new RoundDisk());
    for (const error of listing.errors) this.fail(error);
    return this.round(listing, [...listing.entries.values()], filesFor ?? (() => files), this.settings.skipsCurrent);
  }

  /** Builds the `stale` entries again, and deletes the outputs of those that are `gone`. */
  resume(listing: Listing, stale: readonly Entry[], gone: readonly Entry[], filesFor: FilesFor): Promise<void> {
    for (const { input, output } of gone) {
      if (listing.joined !== null) this.parts.delete(input);
      else if (output !== null) this.attempt(() => this.discard(output));
    }
    return this.round(listing, stale, filesFor, false);
  }

  /** Waits only when it must: a plain run is over before `main` returns, and so is in the launcher's cache. */
  private async round(listing: Listing, entries: readonly Entry[], filesFor: FilesFor, skips: boolean): Promise<void> {
    const { compiler, audience } = this;
    const startTime = Date.now();
    this.entries = [...listing.entries.values()];
    if (listing.refusal !== null) this.fail(listing.refusal);
    let files: FileSystem | null = null;
    try {
      const ready = compiler.begin(entries, (entry, view) => skips && this.isUpToDate(entry, view, false));
      if (ready instanceof Promise) await ready;
      for (let i = 0; i < entries.length && !this.isStopped; i++) {
        const entry = entries[i];
        const view = (files = filesFor(entry));
        audience.progress?.(i, entries.length, startTime);
        // A watch evaluates in any case, so that the first edit finds everything warm.
        if (skips && this.isUpToDate(entry, view, this.settings.isWatching)) continue;
        const step = andThen(compiler.compile(entry, view), (outcome) => {
          if (outcome.result instanceof Error) this.fail(outcome.result, outcome.loadedUrls);
          if (listing.joined === null) return this.finish([entry.input], outcome, entry.output, view);
          return void this.parts.set(entry.input, outcome);
        });
        if (step instanceof Promise) await step;
      }
      if (listing.joined !== null) await this.finishJoined(listing.joined.output, files ?? new RoundDisk().files);
      this.attempt(() => this.writeDepfile());
    } finally {
      await compiler.end();
    }
    audience.endRound();
  }

  private attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Throws `error` again if it is a fault of our own. */
  private fail(error: unknown, loadedUrls: readonly string[] = []): void {
    if (!isExpected(error)) throw error;
    this.audience.error(error, loadedUrls);
    const code =
      error instanceof SassError
        ? ExitCode.BadStylesheet
        : error instanceof PlanError
          ? ExitCode.Usage
          : ExitCode.BadFile;
    this.exitCode = Math.max(this.exitCode, code);
  }

  private isUpToDate({ input, output }: Entry, files: FileSystem, evaluates: boolean): boolean {
    if (input === null || output === null) return false;
    const warnings = { ...this.settings.compile.warnings, logger: null };
    try {
      const sources = sourcesIfCurrent(output, this.compiler.compilation(input, { warnings, files }), evaluates);
      if (sources !== null) this.dependencies.set(output, sources);
      return sources !== null;
    } catch (error) {
      // The real compile will report it.
      if (isExpected(error)) return false;
      throw error;
    }
  }

  /** One failed part fails the whole. */
  private finishJoined(output: string | null, files: FileSystem): Eventual<void> {
    const inputs = this.entries.map(({ input }) => input).filter((input) => this.parts.has(input));
    const parts = inputs.map((input) => this.parts.get(input)!);
    if (parts.length === 0) return output === null ? undefined : this.attempt(() => this.discard(output));
    const results = parts.map(({ result }) => result);
    const outcome = {
      result:
        results.find((result) => result instanceof Error) ?? joinCss(results as Output[], this.settings.compile.output),
      loadedUrls: [...new Set(parts.flatMap(({ loadedUrls }) => loadedUrls))],
      isCached: parts.every(({ isCached }) => isCached),
    };
    return this.finish(inputs, outcome, output, files);
  }

  private finish(
    inputs: Product["inputs"],
    outcome: Outcome,
    output: string | null,
    files: FileSystem,
  ): Eventual<void> {
    const { result, loadedUrls, isCached } = outcome;
    if (result instanceof Error && !(result instanceof SassError)) return undefined;
    const write = (finished: Output | SassError): void =>
      this.attempt(() => {
        if (output !== null) {
          const loaded = filesAmong(loadedUrls);
          this.dependencies.set(output, loaded);
          this.protectInputs(output, loaded);
          if (this.settings.compile.output.sourceMap) this.protectInputs(mapFileOf(output), loaded);
          this.disk?.noteWrite(output);
        }
        if (finished instanceof SassError) return this.writeFailure(finished, output);
        this.audience.deliver({
          inputs,
          output,
          ...this.writeResult(finished, output, isCached),
          loadedUrls,
          isCached,
        });
      });
    const { passes } = this.settings;
    if (result instanceof SassError || passes.length === 0) return write(result);
    return runPasses(passes, result, { output, files }).then(write, (error) => this.fail(error, loadedUrls));
  }

  private writeResult(
    { css, map }: Output,
    output: string | null,
    isCached: boolean,
  ): Pick<Product, "text" | "mapJson"> {
    const { sourceMap, compile, depfile, skipsCurrent } = this.settings;
    const newline = compile.output.layout?.newline ?? "\n";
    const link = map && linkSourceMap(map, output, sourceMap);
    let text = css;
    if (link !== null && (output !== null || sourceMap.isEmbedded)) {
      text += compile.output.style === "compressed" ? link.comment : newline + newline + link.comment;
    }
    if (output !== null || text !== "") text += newline;

    if (output !== null) {
      // A skipped entry wakes nobody who watches its files, unless their time is what says that they are current.
      const maySpare = isCached && depfile === null && !skipsCurrent;
      const write = (file: string, contents: string): void => {
        if (!(maySpare && holdsText(file, contents))) writeFile(file, contents);
      };
      // The map goes first: whoever waits for the CSS may ask for it at once.
      if (link !== null && !sourceMap.isEmbedded) write(mapFileOf(output), link.json);
      write(output, text);
    }
    return { text, mapJson: link?.json ?? null };
  }

  private writeFailure(error: SassError, output: string | null): void {
    const { onError } = this.settings;
    if (onError === "delete" && output !== null) deleteFile(output);
    if (onError !== "show") return;
    if (output === null) writeOutput(errorCss(error));
    else writeFile(output, errorCss(error));
  }

  private writeDepfile(): void {
    const { depfile } = this.settings;
    if (depfile === null) return;
    this.protectInputs(depfile, [...this.dependencies.values()].flat());
    writeFile(depfile, formatDepfile(depfile, this.dependencies));
  }

  private discard(output: string): void {
    this.dependencies.delete(output);
    for (const file of [output, mapFileOf(output)]) {
      if (deleteFile(file)) this.audience.event?.(`Deleted ${file}.`, Tint.Yellow);
    }
  }

  /** Refuses to write over one of `loaded`, or over another entry. One entry's CSS may well be another's input. */
  private protectInputs(file: string, loaded: readonly string[]): void {
    const target = realPathOf(file);
    if (target === null) return;
    const extension = extname(target);
    const inputs = extension === ".css" ? loaded : [...loaded, ...this.entries.flatMap((entry) => entry.input ?? [])];
    // Resolving links is slow, so it is left to the few files that could be the same.
    if (inputs.some((input, i) => (i === 0 || extname(input) === extension) && realPathOf(input) === target)) {
      throw new FileError("write", file, "it is an input");
    }
  }
}
