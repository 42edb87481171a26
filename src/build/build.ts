// Compiles entries and writes their files, for one run or for the whole of a watch.
import { extname } from "node:path";
import {
  Compilation,
  CompilerCache,
  type Input,
  type Output,
  type Settings,
  type TextInput,
  UnreadableEntry,
} from "../api/compilation.ts";
import { DiskImporter } from "../load/disk-importer.ts";
import type { FileSystem } from "../load/file-system.ts";
import { openDisk } from "../load/system.ts";
import { decodeSource } from "../source/decode.ts";
import { SassError } from "../source/diagnostic.ts";
import { Tint } from "../source/render.ts";
import type { Syntax } from "../source/syntax.ts";
import { formatDepfile } from "./depfile.ts";
import type { Entry, Listing } from "./entries.ts";
import { errorCss } from "./error-css.ts";
import { FileError } from "./file-error.ts";
import { deleteFile, realPathOf, writeFile } from "./files.ts";
import { linkSourceMap, mapFileOf, type SourceMapSettings } from "./source-map.ts";
import { readInput, writeOutput } from "./stdio.ts";
import type { Terminal } from "./terminal.ts";
import { loadedFiles, sourcesIfCurrent } from "./update.ts";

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

export interface BuildSettings {
  readonly compile: Settings;
  /** Overrides what an entry's extension says. */
  readonly syntax: Syntax | undefined;
  readonly sourceMap: SourceMapSettings;
  /** Null means only in a file. */
  readonly errorCss: boolean | null;
  readonly depfile: string | null;
  readonly stopOnError: boolean;
  /** The last two skip an output that is up to date, and tell of each one that they write. */
  readonly mode: "all" | "update" | "watch";
}

/** Text that has no file. As in Dart Sass, it may load from the working directory, though that is deprecated. */
export function looseText(text: string, syntax: Syntax): TextInput {
  return { text, syntax, url: null, importer: new DiskImporter(".", true) };
}

export class Build {
  exitCode = ExitCode.Success;
  private readonly cache = new CompilerCache();
  /** The files behind each output, as far as its last compile got. */
  private readonly dependencies = new Map<string, readonly string[]>();
  private entries: readonly Entry[] = [];

  constructor(
    private readonly settings: BuildSettings,
    private readonly terminal: Terminal,
  ) {}

  get isStopped(): boolean {
    return this.settings.stopOnError && this.exitCode !== ExitCode.Success;
  }

  /** Builds all that `listing` holds. `filesFor` gives each entry its view of the disk. */
  start(listing: Listing, filesFor?: (entry: Entry) => FileSystem): void {
    const disk = openDisk();
    for (const error of listing.errors) this.fail(error);
    this.entries = [...listing.entries.values()];
    this.forEach(this.entries, (entry) => {
      const files = filesFor?.(entry) ?? disk;
      if (this.settings.mode === "all" || !this.isUpToDate(entry, files)) this.compile(entry, files);
    });
  }

  /** Builds the `stale` entries again, and deletes the outputs of those that are `gone`. */
  resume(stale: readonly Entry[], gone: readonly Entry[], filesFor: (entry: Entry) => FileSystem): void {
    for (const { output } of gone) if (output !== null) this.attempt(() => this.discard(output));
    this.forEach(stale, (entry) => this.compile(entry, filesFor(entry)));
  }

  private forEach(entries: readonly Entry[], build: (entry: Entry) => void): void {
    const startTime = Date.now();
    for (let i = 0; i < entries.length && !this.isStopped; i++) {
      this.terminal.progress(i, entries.length, startTime);
      this.attempt(() => build(entries[i]));
    }
    this.terminal.clearProgress();
    const { depfile } = this.settings;
    if (depfile === null) return;
    this.attempt(() => {
      this.protectInputs(depfile, [...this.dependencies.values()].flat());
      writeFile(depfile, formatDepfile(depfile, this.dependencies));
    });
  }

  private attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!isExpected(error)) throw error;
      this.fail(error);
    }
  }

  private fail(error: Error): void {
    this.terminal.error(error);
    this.exitCode = Math.max(this.exitCode, error instanceof SassError ? ExitCode.BadStylesheet : ExitCode.BadFile);
  }

  private isUpToDate({ input, output }: Entry, files: FileSystem): boolean {
    if (input === null || output === null) return false;
    const { compile, mode } = this.settings;
    const settings = { ...compile, warnings: { ...compile.warnings, logger: null }, cache: this.cache, files };
    try {
      // A watch evaluates in any case, so that the first edit finds everything warm.
      const sources = sourcesIfCurrent(output, new Compilation(this.inputOf(input), settings), mode === "watch");
      if (sources !== null) this.dependencies.set(output, sources);
      return sources !== null;
    } catch (error) {
      // The real compile will report it.
      if (isExpected(error)) return false;
      throw error;
    }
  }

  private compile({ input, output }: Entry, files: FileSystem): void {
    let compilation: Compilation | null = null;
    let result: Output | SassError;
    try {
      compilation = new Compilation(this.inputOf(input), { ...this.settings.compile, cache: this.cache, files });
      result = compilation.run();
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      this.fail((result = error));
    }
    if (output !== null) {
      const loaded = compilation === null ? [] : loadedFiles(compilation);
      this.dependencies.set(output, loaded);
      this.protectInputs(output, loaded);
    }
    if (result instanceof SassError) return this.writeFailure(result, output);
    this.writeResult(result, output);
    if (this.settings.mode !== "all") this.terminal.event(`Compiled ${input ?? "stdin"} to ${output}.`, Tint.Green);
  }

  private inputOf(file: string | null): Input {
    const { syntax } = this.settings;
    return file === null
      ? looseText(decodeSource(readInput(), null, syntax), syntax ?? "scss")
      : { path: file, syntax };
  }

  private writeResult({ css, map }: Output, output: string | null): void {
    const { sourceMap, compile } = this.settings;
    const newline = compile.output.layout?.newline ?? "\n";
    let text = css;
    if (map !== null) {
      const { json, comment } = linkSourceMap(map, output, sourceMap);
      // The map goes first: whoever waits for the CSS may ask for it at once.
      if (output !== null && !sourceMap.isEmbedded) writeFile(mapFileOf(output), json);
      text += compile.output.style === "compressed" ? comment : newline + newline + comment;
    }
    if (output !== null) writeFile(output, text + newline);
    else if (text !== "") writeOutput(text + newline);
  }

  private writeFailure(error: SassError, output: string | null): void {
    if (output === null) {
      if (this.settings.errorCss === true) writeOutput(errorCss(error));
    } else if (this.settings.errorCss === false) {
      deleteFile(output);
    } else {
      writeFile(output, errorCss(error));
    }
  }

  private discard(output: string): void {
    this.dependencies.delete(output);
    for (const file of [output, mapFileOf(output)]) {
      if (deleteFile(file)) this.terminal.event(`Deleted ${file}.`, Tint.Yellow);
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

function isExpected(error: unknown): error is Error {
  return error instanceof SassError || error instanceof FileError || error instanceof UnreadableEntry;
}
