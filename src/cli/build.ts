// The command `sasskit build`. It is in the command's own bundle, since it shares the compiler and its code cache.
import { ExitCode } from "../build/build.ts";
import { choosePasses } from "../build/passes.ts";
import { BuildPlan } from "../build/plan.ts";
import { writeOutput } from "../build/stdio.ts";
import { COMPILE_FLAGS, type CompileFlag } from "./compile-flags.ts";
import { buildSettings } from "./compile-settings.ts";
import { openTerminal, runBuild } from "./compile.ts";
import { CommandLine, describeFlags, type FlagTable, UsageError } from "./flags.ts";
import { PURGE_FLAGS, type PurgeFlag, purgeSettings } from "./passes.ts";

/** Those of `sass`, less the ones that make no sense here, which therefore are never set. */
function buildFlags(): FlagTable<CompileFlag | "output" | "flatten" | "purge" | "lower-functions" | PurgeFlag> {
  const without: readonly string[] = ["stdin", "update", "interactive", "version", "async"] satisfies CompileFlag[];
  const shared = Object.entries(COMPILE_FLAGS).filter(([name]) => !without.includes(name));
  return {
    output: { section: "Files", short: "o", value: "PATH", help: "A folder, one .css file for all, or a pattern." },
    flatten: { negatable: true, help: "Drop the folders below each input's base." },
    "lower-functions": {
      section: "After compiling",
      help: "Rewrite calls to CSS @function for browsers that lack it.",
    },
    purge: { value: "GLOB", help: "Remove the rules that these files cannot match. Repeatable." },
    ...PURGE_FLAGS,
    ...(Object.fromEntries(shared) as FlagTable<CompileFlag>),
  };
}

export async function buildCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const flags = buildFlags();
  const line = new CommandLine(flags, args);
  if (line.isOn("help") || line.positionals.length === 0) {
    writeOutput(`${usage(name)}${describeFlags(flags)}`);
    return line.isOn("help") ? ExitCode.Success : ExitCode.Usage;
  }
  const output = line.last("output");
  if (output === "" || line.positionals.includes("")) throw new UsageError("A path cannot be empty.");
  if (output === null && line.isOn("flatten")) throw new UsageError("--flatten cannot be used without --output.");

  const needsPurge = (Object.keys(PURGE_FLAGS) as PurgeFlag[]).find((flag) => line.has(flag) && !line.has("purge"));
  if (needsPurge !== undefined) throw new UsageError(`--${needsPurge} cannot be used without --purge.`);

  const terminal = openTerminal(line);
  const settings = buildSettings(line, output === null, terminal.logger);
  const plan = new BuildPlan({
    inputs: line.positionals,
    output,
    flatten: line.isOn("flatten"),
    joinsUnwritten: true,
    mayBeEmpty: settings.isWatching,
  });
  const purge = line.has("purge") ? purgeSettings(line, line.all("purge")) : undefined;
  const passes = choosePasses({ purge, lowerFunctions: line.isOn("lower-functions") }, terminal.logger);
  // Which entries are current says nothing of a joined file, or of flags that have changed.
  return runBuild(plan, { ...settings, passes, skipsCurrent: false }, terminal, line.isOn("poll"));
}

function usage(name: string): string {
  return `Compiles files, folders and globs, but for partials. Without -o, prints the CSS and writes nothing.

Usage:
  ${name} src -o dist                      Keeps the folders below src.
  ${name} 'src/**/*.scss' -o dist/all.css  Joins the results.
  ${name} src '!src/old' -o 'dist/%d/%n.min.css'
`;
}
