// The entry of the commands' bundle, which bin/launch.cjs runs.
import { SASS_VERSION } from "../api/version.ts";
import { ExitCode } from "../build/build.ts";
import { FileError, PlanError } from "../build/file-error.ts";
import { Stream, writeMessage, writeOutput } from "../build/stdio.ts";
import { closestName } from "../source/suggest.ts";
import { buildCommand } from "./build.ts";
import { compileCommand } from "./compile.ts";
import { convertCommand } from "./convert.ts";
import { UsageError } from "./flags.ts";
import { formatCommand } from "./format.ts";
import { parseCommand, symbolsCommand } from "./inspect.ts";
import { lowerCommand, purgeCommand } from "./passes.ts";

export { withUsualEngine } from "./engine.ts";

/** `name` is how the user called it, for the help. */
type Command = (name: string, args: readonly string[]) => Promise<ExitCode>;

const SUBCOMMANDS = new Map<string, { readonly run: Command; readonly summary: string }>([
  ["compile", { run: compileCommand, summary: "Compile Sass to CSS, as the command `sass` does." }],
  ["build", { run: buildCommand, summary: "Compile files, folders and globs to a folder or to one file." }],
  ["format", { run: formatCommand, summary: "Format and sort CSS, SCSS, Sass and Less." }],
  ["convert", { run: convertCommand, summary: "Convert between SCSS, indented Sass, CSS and SugarSS." }],
  ["purge", { run: purgeCommand, summary: "Remove the CSS rules that your pages and scripts cannot match." }],
  ["lower", { run: lowerCommand, summary: "Rewrite calls to CSS @function for browsers that lack it." }],
  ["parse", { run: parseCommand, summary: "Print a stylesheet's syntax tree as JSON." }],
  ["symbols", { run: symbolsCommand, summary: "List a stylesheet's variables, mixins, functions and placeholders." }],
]);

/** A command does all that it can before this returns, so that the launcher's cache holds the code that it ran. */
export function main(program: "sass" | "sasskit", args: readonly string[]): void {
  const subcommand = program === "sass" ? undefined : SUBCOMMANDS.get(args[0]);
  const name = subcommand === undefined ? program : `${program} ${args[0]}`;
  const outcome = subcommand?.run(name, args.slice(1)) ?? (program === "sass" ? compileCommand : overview)(name, args);
  void outcome.catch((error) => report(error, name, args)).then(exit);
}

/** Output is written synchronously, but for a Windows console's, so there is no need to wait while Node tidies up. */
function exit(code: ExitCode): void {
  if (process.platform === "win32") process.exitCode = code;
  else process.exit(code);
}

/** `sasskit` without a subcommand. */
async function overview(name: string, [first = "--help"]: readonly string[]): Promise<ExitCode> {
  if (first === "--version") {
    writeOutput(`${SASS_VERSION}\n`);
  } else if (first === "--help" || first === "-h") {
    const rows = [...SUBCOMMANDS].map(([command, { summary }]) => `  ${command.padEnd(10)}${summary}\n`);
    writeOutput(`Usage: ${name} COMMAND [arguments]\n\n${rows.join("")}\nEach command has its own --help.\n`);
  } else {
    const near = closestName(first, SUBCOMMANDS.keys());
    throw new UsageError(`There is no command "${first}".${near === null ? "" : ` Did you mean ${near}?`}`);
  }
  return ExitCode.Success;
}

function report(error: unknown, name: string, args: readonly string[]): ExitCode {
  if (error instanceof UsageError || error instanceof PlanError) {
    writeMessage(Stream.Messages, `Error: ${error.message}\nRun \`${name} --help\` for the usage.\n`);
    return ExitCode.Usage;
  }
  if (error instanceof FileError) {
    writeMessage(Stream.Messages, `Error: ${error.message}\n`);
    return ExitCode.BadFile;
  }
  const detail = error instanceof Error && args.includes("--trace") ? error.stack : `${error}\n--trace shows where.`;
  writeMessage(Stream.Messages, `sasskit has met a fault of its own: ${detail}\n`);
  return ExitCode.Crash;
}
