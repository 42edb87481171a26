// The command `sasskit format`.
import { ExitCode } from "../build/build.ts";
import { type FormatRun, runDetect, runFormat } from "../build/formatting.ts";
import { writeOutput } from "../build/stdio.ts";
import type { FormatSyntax } from "../tools/format/index.ts";
import { CommandLine, describeFlags, UsageError } from "./flags.ts";

const FORMAT_FLAGS = {
  config: {
    section: "Flags",
    short: "c",
    value: "FILE|PRESET",
    help: "A config, a template, or default, csscomb, zen or yandex.",
  },
  check: { help: "Write nothing, list the files that would change, and exit with 1 if any would." },
  lint: { short: "l" },
  diff: { help: "Like --check, but show the changes." },
  detect: { short: "d", value: "FILE", help: "Print the config that a stylesheet follows." },
  syntax: { value: "SYNTAX", choices: ["css", "scss", "sass", "less"], help: "css, scss, sass or less." },
  "stdin-path": { value: "FILE", help: "Where the standard input is from, for its config and its syntax." },
  verbose: { short: "v", help: "List every file, and count those that changed." },
  trace: { help: "Show the JavaScript stack of a fault in sasskit." },
  help: { short: "h", help: "Print this help." },
} as const;

export async function formatCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const line = new CommandLine(FORMAT_FLAGS, args);
  if (line.isOn("help")) {
    writeOutput(help(name));
    return ExitCode.Success;
  }
  const paths = line.positionals;
  const syntax = (line.last("syntax") ?? undefined) as FormatSyntax | undefined;
  const sample = line.last("detect");
  if (sample !== null) {
    if (paths.length > 0) throw new UsageError("--detect reads one file.");
    return runDetect(sample, syntax);
  }

  const readsInput = paths.includes("-") || paths.length === 0;
  if (readsInput && paths.length > 1) throw new UsageError("The standard input cannot be formatted along with files.");
  if (!readsInput && line.has("stdin-path")) throw new UsageError("--stdin-path is for the standard input only.");
  if (paths.length === 0 && syntax === undefined && !line.has("stdin-path")) {
    throw new UsageError("Name the files or folders to format, or give --syntax to read the standard input.");
  }
  const run: FormatRun = {
    paths: readsInput ? null : paths,
    inputPath: line.last("stdin-path") ?? undefined,
    config: line.last("config") ?? undefined,
    syntax,
    mode: line.isOn("diff") ? "diff" : line.isOn("check") || line.isOn("lint") ? "check" : "write",
    isVerbose: line.isOn("verbose"),
  };
  return runFormat(run);
}

function help(name: string): string {
  return `Formats CSS, SCSS, Sass and Less, by the nearest .csscomb.json or a default style.

Usage:
  ${name} [flags] PATH...            Files and folders, in place.
  ${name} [flags] --syntax=SYNTAX    The standard input to the standard output.
${describeFlags(FORMAT_FLAGS)}`;
}
