// The command `sass`, which is also `sasskit compile`.
import { SASS_VERSION } from "../api/version.ts";
import { Build, type BuildSettings, ExitCode } from "../build/build.ts";
import { type Plan, planOfTargets } from "../build/entries.ts";
import { runShell } from "../build/shell.ts";
import { Stream, writeOutput } from "../build/stdio.ts";
import { Terminal } from "../build/terminal.ts";
import { Watch } from "../build/watch.ts";
import { COMPILE_FLAGS, type CompileLine } from "./compile-flags.ts";
import { buildSettings, refuse, shellSettings } from "./compile-settings.ts";
import { isSlight, tuneForShortRun } from "./engine.ts";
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

  const terminal = openTerminal(line);
  if (line.isOn("interactive")) {
    await runShell(shellSettings(line, terminal.logger), terminal);
    return ExitCode.Success;
  }

  const targets = parseTargets(line.positionals, line.isOn("stdin"));
  if (line.isOn("stdin")) refuse(line, ["update"], "with --stdin");
  if (targets.some((target) => target.input === null)) refuse(line, ["watch"], "on the standard input");
  const settings = buildSettings(line, targets[0].output === null, terminal.logger);
  if (targets.length === 1 && !targets[0].isFolder && (settings.isWatching || !isSlight(targets[0].input)))
    tuneForShortRun();
  return runBuild(planOfTargets(targets), settings, terminal, line.isOn("poll"));
}

export function openTerminal(line: CompileLine): Terminal {
  return new Terminal({
    color: line.setting("color"),
    unicode: line.setting("unicode") ?? true,
    quiet: line.isOn("quiet"),
    trace: line.isOn("trace"),
    announces: line.isOn("watch") || line.isOn("update"),
  });
}

export async function runBuild(
  plan: Plan,
  settings: BuildSettings,
  terminal: Terminal,
  polls: boolean,
): Promise<ExitCode> {
  const build = new Build(settings, terminal);
  if (settings.isWatching) {
    const watch = new Watch(plan, build);
    await watch.open(polls);
    // Scripts wait for these very words.
    if (!build.isStopped) terminal.write(Stream.Output, "Sass is watching for changes. Press Ctrl-C to stop.\n\n");
    await watch.run();
  } else {
    await build.start(plan.list());
  }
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
