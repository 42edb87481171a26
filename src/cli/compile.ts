// The command `sass`, which is also `sasskit compile`.
import { SASS_VERSION } from "../api/version.ts";
import { Build, ExitCode } from "../build/build.ts";
import { listEntries } from "../build/entries.ts";
import { runShell } from "../build/shell.ts";
import { writeOutput } from "../build/stdio.ts";
import { Terminal } from "../build/terminal.ts";
import { watch } from "../build/watch.ts";
import { COMPILE_FLAGS } from "./compile-flags.ts";
import { buildSettings, shellSettings } from "./compile-settings.ts";
import { CommandLine, describeFlags } from "./flags.ts";
import { parseTargets } from "./targets.ts";

export async function compileCommand(name: string, args: readonly string[]): Promise<ExitCode> {
  const line = new CommandLine(COMPILE_FLAGS, args);
  if (line.isOn("version")) {
    writeOutput(`${SASS_VERSION}\n`);
    return ExitCode.Success;
  }
  if (line.isOn("help") || (line.positionals.length === 0 && !line.isOn("stdin") && !line.isOn("interactive"))) {
    writeOutput(help(name));
    return ExitCode.Usage;
  }

  const terminal = new Terminal({
    color: line.setting("color"),
    unicode: line.setting("unicode") ?? true,
    quiet: line.isOn("quiet"),
    trace: line.isOn("trace"),
  });
  if (line.isOn("interactive")) {
    await runShell(shellSettings(line, terminal.logger), terminal);
    return ExitCode.Success;
  }

  const targets = parseTargets(line.positionals, line.isOn("stdin"));
  const build = new Build(buildSettings(line, targets, terminal.logger), terminal);
  if (line.isOn("watch")) await watch(targets, build, terminal, line.isOn("poll"));
  else build.start(listEntries(targets));
  return build.exitCode;
}

function help(name: string): string {
  return `Compiles Sass to CSS.

Usage:
  ${name} [flags] INPUT [OUTPUT]     One file. The input - is the standard input.
  ${name} [flags] INPUT:OUTPUT...    Several files or folders.
  ${name} [flags] FOLDER...          Each stylesheet to a file beside it.
${describeFlags(COMPILE_FLAGS)}`;
}
