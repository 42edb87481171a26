import { pathToFileURL } from "node:url";
import { displayUrl } from "../../load/path.ts";
import { SassError } from "../../source/diagnostic.ts";
import { renderDiagnostic } from "../../source/render.ts";

/** A config that cannot be found, read or understood. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";
}

/** A stylesheet that cannot be formatted. The message shows the place, which counts from 1. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  readonly line: number;
  readonly column: number;

  /** @internal */
  constructor(fault: SassError) {
    super(renderDiagnostic(fault, { color: false, unicode: false, displayUrl }));
    const { line, column } = fault.span.file.location(fault.span.start);
    this.line = line + 1;
    this.column = column + 1;
  }
}

/** Runs `action`, and turns the fault that it finds in a stylesheet into the public error. */
export function reportingFaults<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof SassError ? new FormatError(error) : error;
  }
}

export function urlOf(path: string | undefined): string | null {
  return path === undefined ? null : pathToFileURL(path).href;
}
