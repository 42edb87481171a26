import { formatDebug, formatWarning } from "../api/messages.ts";
import type { Logger, Warning } from "../compiler/host.ts";
import { displayUrl } from "../load/path.ts";
import { SassError } from "../source/diagnostic.ts";
import type { Span } from "../source/file.ts";
import { paint, renderDiagnostic, type RenderOptions, Tint } from "../source/render.ts";
import type { Audience, Product } from "./build.ts";
import { isTerminal, Stream, writeMessage, writeOutput } from "./stdio.ts";

export interface TerminalSettings {
  /** Null leaves it to whether each stream is a terminal. */
  readonly color: boolean | null;
  readonly unicode: boolean;
  readonly quiet: boolean;
  /** Whether errors come with their JavaScript stack. */
  readonly trace: boolean;
  /** Whether to tell of each file that is written. */
  readonly announces?: boolean;
}

/** A run that is over sooner than this shows no progress line. */
const PROGRESS_DELAY_MS = 500;
const CLEAR_LINE = "\r\x1b[K";

/** Everything that a command prints. */
export class Terminal implements Logger, Audience {
  private showsProgress = false;

  constructor(private readonly settings: TerminalSettings) {}

  /** Null when warnings are unwanted, so that none is built. */
  get logger(): Logger | null {
    return this.settings.quiet ? null : this;
  }

  warn(warning: Warning): void {
    this.write(Stream.Messages, formatWarning(warning, this.renderOptions(Stream.Messages)));
  }

  debug(message: string, span: Span): void {
    this.write(Stream.Messages, formatDebug(message, span, this.renderOptions(Stream.Messages)));
  }

  error(error: Error): void {
    const stack = this.settings.trace ? `\n${error.stack}\n` : "";
    this.write(Stream.Messages, `${formatError(error, this.renderOptions(Stream.Messages))}\n${stack}`);
  }

  deliver({ inputs, output, text }: Product): void {
    if (output === null) return writeOutput(text);
    const source = inputs.length === 1 ? (inputs[0] ?? "stdin") : `${inputs.length} files`;
    if (this.settings.announces) this.event(`Compiled ${source} to ${output}.`, Tint.Green);
  }

  endRound(): void {
    this.clearProgress();
  }

  /** Tells of a file that was written or deleted. */
  event(text: string, tint: Tint): void {
    if (this.settings.quiet) return;
    const { color } = this.renderOptions(Stream.Output);
    this.write(Stream.Output, `${paint(`[${timeOfDay()}]`, Tint.Gray, color)} ${paint(text, tint, color)}\n`);
  }

  /** Shows how far a run has come, on a line that the next message replaces. */
  progress(done: number, total: number, startTime: number): void {
    if (this.settings.quiet || Date.now() - startTime < PROGRESS_DELAY_MS || !takesEscapes(Stream.Messages)) return;
    this.write(Stream.Messages, `Compiling ${done + 1} of ${total}...`);
    this.showsProgress = true;
  }

  private clearProgress(): void {
    if (this.showsProgress) writeMessage(Stream.Messages, CLEAR_LINE);
    this.showsProgress = false;
  }

  write(stream: Stream, text: string): void {
    this.clearProgress();
    writeMessage(stream, text);
  }

  renderOptions(stream: Stream): RenderOptions {
    const color = this.settings.color ?? (!process.env.NO_COLOR && takesEscapes(stream));
    return { color, unicode: this.settings.unicode, displayUrl };
  }
}

export function formatError(error: Error, options: RenderOptions): string {
  const body = error instanceof SassError ? renderDiagnostic(error, options) : error.message;
  return `${paint("Error", Tint.Red, options.color)}: ${body}`;
}

function takesEscapes(stream: Stream): boolean {
  return process.env.TERM !== "dumb" && isTerminal(stream);
}

/** The local time as `2026-01-31 09:05`. `Intl` would take longer to start than a rebuild does. */
function timeOfDay(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace("T", " ");
}
