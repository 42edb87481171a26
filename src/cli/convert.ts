// The command `sasskit convert`.
import { pathToFileURL } from "node:url";
import { ExitCode } from "../build/build.ts";
import {
  checkOutputs,
  type Conversion,
  EXTENSIONS,
  type FileSyntax,
  folderConversions,
  identityOf,
  loadUpdater,
  readSource,
  syntaxOfFile,
} from "../build/conversions.ts";
import { errorCode, FileError } from "../build/file-error.ts";
import { isFolder, statOf, writeFile } from "../build/files.ts";
import { writeOutput } from "../build/stdio.ts";
import { Terminal } from "../build/terminal.ts";
import { SassError } from "../source/diagnostic.ts";
import { encodeFile } from "../source/encode.ts";
import { SourceFile } from "../source/file.ts";
import type { ConvertOptions } from "../tools/convert/index.ts";
import { CommandLine, describeFlags, UsageError } from "./flags.ts";

const STANDARD_STREAM = "-";
const SYNTAXES = Object.keys(EXTENSIONS);

const FLAGS = {
  to: { value: "SYNTAX", choices: SYNTAXES, help: "css, scss, sass or sugarss. By default, the output's extension." },
  from: { value: "SYNTAX", choices: SYNTAXES, help: "The input's syntax. In a folder, the only one to convert." },
  indent: { value: "N|tab", help: "One level of indentation. By default, the input's own." },
  braces: { value: "STYLE", choices: ["same-line", "next-line"], help: "same-line (the default) or next-line." },
  comments: {
    value: "MODE",
    choices: ["keep", "strip", "line", "block"],
    help: "keep (the default), strip, or turn them into line or block comments.",
  },
  "exact-comments": { negatable: true, help: "Join a comment's lines where Sass would add stars. On for SCSS." },
  help: { short: "h", help: "Print this help." },
} as const;

type Line = CommandLine<keyof typeof FLAGS>;
type Converter = typeof import("../tools/convert/index.ts");

export async function convertCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const line = new CommandLine(FLAGS, args);
  if (line.isOn("help") || args.length === 0) {
    writeOutput(help(name));
    return line.isOn("help") ? ExitCode.Success : ExitCode.Usage;
  }
  const conversions = chooseConversions(line);
  const converter = await import("../tools/convert/index.ts");
  const updateLoad = isFolder(line.positionals[0]) ? loadUpdater(conversions) : null;
  const terminal = new Terminal({ color: null, unicode: true, quiet: false, trace: false });
  const results = new Map<Conversion, Uint8Array>();
  let exitCode = ExitCode.Success;
  for (const conversion of conversions) {
    const { input, output, from, to } = conversion;
    const options = { ...styleOptions(line), from, to, updateLoad: updateLoad?.bind(null, input) };
    const url = input === STANDARD_STREAM ? null : pathToFileURL(input).href;
    try {
      const source = readSource(input, from, url);
      const text = convertSource(converter, new SourceFile(source.text, url), options);
      // Where a folder is converted in place, a file that needs no change is already there.
      const isThere = from === to && text === source.text && identityOf(input) === identityOf(output);
      if (output === STANDARD_STREAM) writeOutput(text);
      else if (!isThere) results.set(conversion, encodeFile(text, source, url));
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      terminal.error(error);
      exitCode = ExitCode.BadStylesheet;
    }
  }
  if (exitCode !== ExitCode.Success) return exitCode;

  checkOutputs([...results.keys()], conversions);
  for (const [{ output }, bytes] of results) writeFile(output, bytes);
  return ExitCode.Success;
}

function chooseConversions(line: Line): Conversion[] {
  const { positionals } = line;
  const [input, output = STANDARD_STREAM] = positionals;
  if (positionals.length === 0 || positionals.length > 2) throw new UsageError("Give one input and one output.");
  const chosenFrom = line.last("from") as FileSyntax | null;
  const chosenTo = line.last("to") as FileSyntax | null;
  if (isFolder(input)) {
    if (chosenTo === null || output === STANDARD_STREAM)
      throw new UsageError("A folder needs --to and an output folder.");
    const conversions = folderConversions(input, output, chosenFrom, chosenTo);
    if (conversions.some(({ from, to }) => from !== to)) return conversions;
    throw new FileError("read", input, `it has no stylesheet to convert to ${chosenTo}`);
  }
  if (input !== STANDARD_STREAM && statOf(input) === null)
    throw new FileError("read", input, "there is no such file or folder");
  const from = chosenFrom ?? syntaxOfFile(input);
  const to = chosenTo ?? syntaxOfFile(output);
  if (from === null) throw new UsageError("The input's name does not tell its syntax. Add --from.");
  if (to === null) throw new UsageError("The output's name does not tell its syntax. Add --to.");
  if (from === to) throw new UsageError(`The input is already ${to}.`);
  return [{ input, output, from, to }];
}

function styleOptions(line: Line): Partial<ConvertOptions> {
  const indent = line.last("indent") ?? undefined;
  return {
    indent: indent !== undefined && /^\d+$/.test(indent) ? Number(indent) : indent,
    braces: line.last("braces") ?? undefined,
    comments: line.last("comments") ?? undefined,
    exactComments: line.setting("exact-comments") ?? undefined,
  } as Partial<ConvertOptions>;
}

function convertSource({ convert, ConvertError }: Converter, source: SourceFile, options: ConvertOptions): string {
  try {
    return convert(source.text, options);
  } catch (error) {
    if (error instanceof ConvertError) throw new SassError(error.message, source.span(error.start, error.end));
    throw errorCode(error) === "ERR_INVALID_ARG_VALUE" ? new UsageError((error as Error).message) : error;
  }
}

function help(name: string): string {
  return `Converts SCSS to and from the indented syntax, CSS to either, and SugarSS to and from CSS.

Usage:
  ${name} [flags] INPUT [OUTPUT]               One file. - is the standard input or output.
  ${name} [flags] --to SYNTAX FOLDER OUTPUT    Every stylesheet in a folder.

${describeFlags(FLAGS)}`;
}
