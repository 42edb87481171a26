// What `sasskit format` reads and reports. The formatter is loaded only here, so a compile never pays for it.
import { pathToFileURL } from "node:url";
import { decodeFile } from "../source/decode.ts";
import { SassError } from "../source/diagnostic.ts";
import { encodeFile } from "../source/encode.ts";
import type { FileResult, FormatSyntax } from "../tools/format/index.ts";
import { ExitCode } from "./build.ts";
import { readBytes } from "./files.ts";
import { readInput, Stream, writeMessage, writeOutput } from "./stdio.ts";
import { Terminal } from "./terminal.ts";

type Formatter = typeof import("../tools/format/index.ts");

export interface FormatRun {
  /** Null stands for the standard input. */
  readonly paths: readonly string[] | null;
  readonly inputPath: string | undefined;
  readonly config: string | undefined;
  readonly syntax: FormatSyntax | undefined;
  readonly mode: "write" | "check" | "diff";
  readonly isVerbose: boolean;
}

/** Finding the shortest diff takes time in proportion to the square of this. */
const MOST_EDITS = 4000;

export function runDetect(path: string, syntax: FormatSyntax | undefined): Promise<ExitCode> {
  return withFormatter(async ({ detect }) => {
    const { text } = decodeFile(path === "-" ? readInput() : readBytes(path), pathToFileURL(path).href);
    writeOutput(`${JSON.stringify(detect(text, { syntax, path }), null, 2)}\n`);
    return ExitCode.Success;
  });
}

export function runFormat(run: FormatRun): Promise<ExitCode> {
  return withFormatter(async (formatter) => {
    const { paths, config, syntax, mode } = run;
    if (paths === null) return formatInput(formatter, run);
    const results = formatter.formatFiles(paths, { config, syntax, check: mode !== "write" });
    return report(results, run, formatter);
  });
}

async function withFormatter(action: (formatter: Formatter) => Promise<ExitCode>): Promise<ExitCode> {
  const formatter = await import("../tools/format/index.ts");
  try {
    return await action(formatter);
  } catch (error) {
    const isConfig = error instanceof formatter.ConfigError;
    if (!isConfig && !(error instanceof formatter.FormatError || error instanceof SassError)) throw error;
    showError(error);
    return isConfig ? ExitCode.Usage : ExitCode.BadStylesheet;
  }
}

async function formatInput(formatter: Formatter, run: FormatRun): Promise<ExitCode> {
  const { inputPath: path = "-", config, syntax, mode } = run;
  const original = decodeFile(readInput(), null);
  // Input without a path takes the config of the current folder.
  const formatted = formatter.format(original.text, { syntax, config, path });
  if (mode === "write") {
    writeOutput(encodeFile(formatted, original, null));
    return ExitCode.Success;
  }
  return report([{ path, error: null, source: original.text, formatted, verbose: false }], run, formatter);
}

async function report(results: readonly FileResult[], run: FormatRun, { FormatError }: Formatter): Promise<ExitCode> {
  const verb = run.mode === "write" ? "changed" : "would change";
  let failure = ExitCode.Success;
  let changed = 0;
  let isVerbose = run.isVerbose;
  for (const result of results) {
    if (result.error !== null) {
      showError(result.error);
      failure = Math.max(failure, result.error instanceof FormatError ? ExitCode.BadStylesheet : ExitCode.BadFile);
      continue;
    }
    const { path, source, formatted } = result;
    const differs = source !== formatted;
    if (differs) changed++;
    isVerbose ||= result.verbose;
    if (run.isVerbose || result.verbose) writeOutput(`${path}: ${differs ? verb : "unchanged"}\n`);
    else if (differs && run.mode === "check") writeOutput(`${path}\n`);
    if (differs && run.mode === "diff") writeOutput(await diffOf(path, source, formatted));
  }
  if (isVerbose) {
    writeOutput(`${changed} of ${results.length} ${results.length === 1 ? "file" : "files"} ${verb}.\n`);
  }
  if (results.length === 0) writeMessage(Stream.Messages, "There are no stylesheets to format.\n");
  return failure === ExitCode.Success && changed > 0 && run.mode !== "write" ? ExitCode.Differences : failure;
}

async function diffOf(path: string, source: string, formatted: string): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import("diff");
  const options = { context: 3, maxEditLength: MOST_EDITS, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(path, path, source, formatted, undefined, undefined, options);
  return patch ?? `${path}: more than ${MOST_EDITS} lines differ.\n`;
}

function showError(error: Error): void {
  new Terminal({ color: null, unicode: true, quiet: false, trace: false }).error(error);
}
