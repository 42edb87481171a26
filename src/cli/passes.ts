// The commands `sasskit purge` and `sasskit lower`.
import { ExitCode } from "../build/build.ts";
import { CssFile } from "../build/css-file.ts";
import { writeFile } from "../build/files.ts";
import { readContent, reportWarnings } from "../build/passes.ts";
import { Stream, writeMessage, writeOutput } from "../build/stdio.ts";
import { Terminal } from "../build/terminal.ts";
import { SassError } from "../source/diagnostic.ts";
import type { NamePattern, PurgeResult, PurgeSettings } from "../tools/purge/index.ts";
import type { PassOptions, PassResult } from "../tools/sheet.ts";
import { CommandLine, describeFlags, type FlagTable, UsageError } from "./flags.ts";

/** These are also flags of `sasskit build`. */
export const PURGE_FLAGS = {
  keep: { value: "NAME", help: "A name that counts as used: a, .a, #a, a-* or /regex/. Repeatable." },
  drop: { value: "NAME", help: "A name that counts as unused. Repeatable." },
  keyframes: { help: "Also remove unused @keyframes." },
  "font-face": { help: "Also remove unused @font-face rules." },
  variables: { help: "Also remove unused custom properties." },
} as const;

const COMMON_FLAGS = {
  output: { short: "o", value: "FILE", help: "Where to write the CSS. By default, the standard output." },
  "source-map": { help: "Write a source map, which follows the input's own if it links to one." },
  quiet: { short: "q", help: "Print errors only." },
  help: { short: "h", help: "Print this help." },
} as const;

export type PurgeFlag = keyof typeof PURGE_FLAGS;
type Reader<Name extends string> = Pick<CommandLine<Name>, "all" | "isOn" | "last" | "positionals">;
type CommonLine = Reader<keyof typeof COMMON_FLAGS>;

export async function purgeCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const flags = {
    content: { short: "c", value: "GLOB", help: "Pages, scripts and templates. Repeatable; !GLOB excludes." },
    ...PURGE_FLAGS,
    report: { value: "FILE", help: "Write what was removed, and the bytes saved, as JSON." },
    ...COMMON_FLAGS,
  } as const;
  const line = new CommandLine(flags, args);
  if (line.isOn("help") || args.length === 0) {
    const summary = "Removes the selectors and rules that the content cannot match.";
    return help(line, summary, `${name} INPUT.css --content 'src/**/*.{html,js}' [-o OUTPUT.css]`, flags);
  }
  if (!line.has("content")) throw new UsageError("Name the pages and scripts that use the CSS, with --content.");
  const settings = purgeSettings(line, line.all("content"));
  const { purge } = await import("../tools/purge/index.ts");
  return runPass(
    line,
    async (css, options) => purge(css, { ...settings, ...options, content: await readContent(settings) }),
    (result) => {
      const { bytes, removed } = result;
      const report = line.last("report");
      if (report !== null) writeFile(report, `${JSON.stringify({ bytes, removed }, null, 2)}\n`);
      if (!line.isOn("quiet")) writeMessage(Stream.Messages, summarize(result));
    },
  );
}

export async function lowerCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const flags = {
    "keep-definitions": { help: "Keep every @function, for other stylesheets that call it." },
    ...COMMON_FLAGS,
  } as const;
  const line = new CommandLine(flags, args);
  if (line.isOn("help") || args.length === 0) {
    const summary = "Rewrites calls to CSS custom functions for browsers that lack @function.";
    return help(line, summary, `${name} INPUT.css [-o OUTPUT.css]`, flags);
  }
  const { lower } = await import("../tools/lower/index.ts");
  return runPass(line, async (css, options) =>
    lower(css, { ...options, keepDefinitions: line.isOn("keep-definitions") }),
  );
}

export function purgeSettings(line: Reader<PurgeFlag>, content: readonly string[]): PurgeSettings {
  if (content.includes("")) throw new UsageError("A glob cannot be empty.");
  return {
    content,
    keep: line.all("keep").map(toPattern),
    drop: line.all("drop").map(toPattern),
    keyframes: line.isOn("keyframes"),
    fontFace: line.isOn("font-face"),
    variables: line.isOn("variables"),
  };
}

function toPattern(text: string): NamePattern {
  const match = /^\/(.+)\/([a-z]*)$/.exec(text);
  try {
    return match === null ? text : new RegExp(match[1], match[2]);
  } catch (error) {
    throw new UsageError(`${(error as Error).message}.`);
  }
}

async function runPass<Result extends PassResult>(
  line: CommonLine,
  pass: (css: string, options: PassOptions) => Promise<Result>,
  afterWriting?: (result: Result) => void,
): Promise<ExitCode> {
  const [input, extra] = line.positionals;
  const output = line.last("output");
  if (input === undefined) throw new UsageError("Name the CSS file to read, or - for the standard input.");
  if (extra !== undefined)
    throw new UsageError(`There is one input, so "${extra}" is too many. Quote globs, and name the output with -o.`);
  if (input === "" || output === "") throw new UsageError("A path cannot be empty.");
  if (/\.(?:scss|sass|less)$/i.test(input))
    throw new UsageError(`${input} is not CSS. To compile it first, see \`sasskit build --help\`.`);

  const terminal = new Terminal({
    color: null,
    unicode: true,
    quiet: line.isOn("quiet"),
    trace: false,
    announces: false,
  });
  try {
    const file = new CssFile(input);
    const result = await pass(file.css, {
      sourceMap: line.isOn("source-map") && file.linkedMap(),
      from: file.url ?? "stdin",
    });
    reportWarnings(result.warnings, { css: file.css, map: null }, input === "-" ? null : input, terminal.logger);
    file.write(result, output === "-" ? null : output);
    afterWriting?.(result);
    return ExitCode.Success;
  } catch (error) {
    if (!(error instanceof SassError)) throw error;
    terminal.error(error);
    return ExitCode.BadStylesheet;
  }
}

function summarize({ removed, bytes }: PurgeResult): string {
  const selectors = removed.filter(({ kind }) => kind === "selector").length;
  const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;
  const others = removed.length === selectors ? "" : ` and ${count(removed.length - selectors, "definition")}`;
  const share = Math.floor((100 * bytes.saved) / Math.max(bytes.before, 1));
  return `Removed ${count(selectors, "selector")}${others}, and saved ${bytes.saved} of ${bytes.before} bytes (${share}%).\n`;
}

function help(line: CommonLine, summary: string, usage: string, flags: FlagTable<string>): ExitCode {
  writeOutput(`${summary}\n\nUsage:\n  ${usage}\n\nThe input - is the standard input.\n\n${describeFlags(flags)}`);
  return line.isOn("help") ? ExitCode.Success : ExitCode.Usage;
}
