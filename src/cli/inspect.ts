// The commands `sasskit parse` and `sasskit symbols`.
import { pathToFileURL } from "node:url";
import { ExitCode } from "../build/build.ts";
import { readSource, syntaxOfFile } from "../build/conversions.ts";
import { writeOutput } from "../build/stdio.ts";
import { Terminal } from "../build/terminal.ts";
import { SassError } from "../source/diagnostic.ts";
import { SourceFile } from "../source/file.ts";
import type { SymbolKeys, Tree } from "../syntax/index.ts";
import { SYNTAXES, type Syntax } from "../syntax/types.ts";
import { CommandLine, describeFlags, UsageError, type FlagTable } from "./flags.ts";

const FLAGS = {
  syntax: {
    value: "SYNTAX",
    choices: SYNTAXES,
    help: "css, scss, sass, less or sugarss. By default, the extension, or scss.",
  },
  compact: { help: "Print the JSON on one line." },
  help: { short: "h", help: "Print this help." },
} as const;

const SYMBOL_FLAGS = {
  key: { value: "OLD=NEW", help: "Rename a key, as in variables=vars or mixin.parameters=params. May be repeated." },
  ...FLAGS,
} as const;

type Library = typeof import("../syntax/index.ts");

export function parseCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const summary = "Prints a stylesheet's syntax tree as JSON. A faulty stylesheet has a tree too.";
  return inspect(name, args, summary, FLAGS, (tree) => tree);
}

export function symbolsCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const summary = "Prints the variables, mixins, functions and placeholders of a stylesheet as JSON.";
  return inspect(name, args, summary, SYMBOL_FLAGS, ({ text, syntax, errors }, { symbols }, line) => {
    const keys = keysOf(line.all("key"));
    try {
      return errors.length > 0 ? null : symbols(text, { syntax, keys });
    } catch (error) {
      throw error instanceof TypeError ? new UsageError(error.message) : error;
    }
  });
}

/** Prints what `describe` makes of the file's tree, unless that is null, and then the file's faults. */
async function inspect<Name extends string>(
  name: string,
  args: readonly string[],
  summary: string,
  flags: FlagTable<Name | keyof typeof FLAGS>,
  describe: (tree: Tree, library: Library, line: CommandLine<Name | keyof typeof FLAGS>) => object | null,
): Promise<ExitCode> {
  const line = new CommandLine(flags, args);
  if (line.isOn("help") || args.length === 0) {
    writeOutput(
      `${summary}\n\nUsage: ${name} [flags] FILE    The file - is the standard input.\n\n${describeFlags(flags)}`,
    );
    return line.isOn("help") ? ExitCode.Success : ExitCode.Usage;
  }
  if (line.positionals.length !== 1) throw new UsageError("Give one file.");
  const [input] = line.positionals;
  const syntax =
    (line.last("syntax") as Syntax | null) ?? syntaxOfFile(input) ?? (/\.less$/i.test(input) ? "less" : "scss");
  const url = input === "-" ? null : pathToFileURL(input).href;
  const library = await import("../syntax/index.ts");
  const terminal = new Terminal({ color: null, unicode: true, quiet: false, trace: false });
  try {
    const file = new SourceFile(readSource(input, syntax, url).text, url);
    const tree = library.parse(file.text, { syntax });
    const description = describe(tree, library, line);
    if (description !== null) writeOutput(`${JSON.stringify(description, null, line.isOn("compact") ? 0 : 2)}\n`);
    for (const { message, start, end } of tree.errors) terminal.error(new SassError(message, file.span(start, end)));
    return tree.errors.length > 0 ? ExitCode.BadStylesheet : ExitCode.Success;
  } catch (error) {
    if (!(error instanceof SassError)) throw error;
    terminal.error(error);
    return ExitCode.BadStylesheet;
  }
}

function keysOf(renames: readonly string[]): SymbolKeys {
  const keys = new Map<string, string | object>();
  for (const rename of renames) {
    const [, key, field, name] = /^([^.=]+)(?:\.([^=]+))?=(.+)$/.exec(rename) ?? [];
    if (key === undefined) throw new UsageError(`--key takes OLD=NEW, not "${rename}".`);
    keys.set(key, field === undefined ? name : { ...(keys.get(key) as object), [field]: name });
  }
  return Object.fromEntries(keys);
}
