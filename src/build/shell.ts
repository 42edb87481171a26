// The interactive SassScript shell.
import { Compilation, type Settings } from "../api/compilation.ts";
import { ScriptSession } from "../compiler/compile.ts";
import { parseScriptLine } from "../compiler/parse/index.ts";
import { Reporter } from "../compiler/reporter.ts";
import { describe } from "../compiler/values/serialize.ts";
import { LIVE_DISK } from "../load/system.ts";
import { SassError } from "../source/diagnostic.ts";
import { SourceFile } from "../source/file.ts";
import { paint, Tint } from "../source/render.ts";
import { looseText } from "./entry-compiler.ts";
import { isTerminal, Stream, writeOutput } from "./stdio.ts";
import { formatError, type Terminal } from "./terminal.ts";

const PROMPT = ">> ";

/** Reads and evaluates lines until the input ends. */
export async function runShell(settings: Settings, terminal: Terminal): Promise<void> {
  const compilation = new Compilation(looseText("", "scss"), { ...settings, files: LIVE_DISK });
  const sheet = compilation.entry();
  const session = new ScriptSession(sheet, compilation.host(), settings.output.limits);

  function evaluate(file: SourceFile): string {
    try {
      const { line, warnings } = parseScriptLine(file, sheet.stylesheet.dialect, settings.output.limits);
      const reporter = new Reporter(settings.warnings);
      for (const { id, message, span } of warnings) {
        if (id === null) reporter.warn(message(), span, false);
        else reporter.deprecate(id, message, span);
      }
      const value = session.run(line);
      return value === null ? "" : `${describe(value)}\n`;
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      return explain(error, file, terminal);
    }
  }

  const isTyped = isTerminal(Stream.Input) && isTerminal(Stream.Output);
  const lines = process.getBuiltinModule("node:readline").createInterface({
    input: process.stdin,
    output: isTyped ? process.stdout : undefined,
    prompt: PROMPT,
  });
  let isOpen = true;
  lines.on("close", () => (isOpen = false));
  try {
    if (isTyped) lines.prompt();
    for await (const text of lines) {
      // Piped lines are echoed, so that the output reads as a session.
      if (!isTyped) writeOutput(`${PROMPT}${text}\n`);
      if (text.trim() !== "") writeOutput(evaluate(new SourceFile(text, null)));
      if (isTyped && isOpen) lines.prompt();
    }
    if (isTyped) writeOutput("\n");
  } finally {
    lines.close();
  }
}

/** A fault in the line that was just typed is underlined where it stands. */
function explain(error: SassError, line: SourceFile, terminal: Terminal): string {
  const options = terminal.renderOptions(Stream.Output);
  const { file, start, end } = error.span;
  if (file !== line) return `${formatError(error, options)}\n`;
  const underline =
    " ".repeat(PROMPT.length + start) + paint("^".repeat(Math.max(end - start, 1)), Tint.Red, options.color);
  return `${underline}\n${formatError(new Error(error.message), options)}\n${error.hint === null ? "" : `Hint: ${error.hint}\n`}`;
}
