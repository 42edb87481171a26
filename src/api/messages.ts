// Warnings and `@debug` lines as they are printed.
import type { Warning } from "../compiler/host.ts";
import type { Span } from "../source/file.ts";
import { paint, renderDiagnostic, type RenderOptions, Tint } from "../source/render.ts";

/** Ends in a blank line, which sets it apart from the next message. */
export function formatWarning(warning: Warning, options: RenderOptions): string {
  const heading = warning.deprecation === null ? "WARNING" : `DEPRECATION WARNING [${warning.deprecation}]`;
  const body = renderDiagnostic(warning.isFromRule ? { ...warning, span: null } : warning, options);
  return `${paint(heading, Tint.Yellow, options.color)}: ${body}\n\n`;
}

export function formatDebug(message: string, span: Span, options: RenderOptions): string {
  const place = `${options.displayUrl(span.file.url)}:${span.file.lineAt(span.start) + 1}`;
  return `${place} ${paint("DEBUG", Tint.Bold, options.color)}: ${message}\n`;
}
