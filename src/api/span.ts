import type { Diagnostic } from "../source/diagnostic.ts";
import { type Location, type Span, spanText } from "../source/file.ts";
import { renderTrace } from "../source/render.ts";
import { displayUrl } from "../load/path.ts";

/** A place as the API shows it: plain data, which tools copy and send between threads. */
export interface SourceSpan {
  start: Location;
  end: Location;
  url: URL | undefined;
  text: string;
  /** The whole of the lines that the span touches. */
  context: string;
}

export function toSourceSpan(span: Span): SourceSpan {
  const { file } = span;
  const start = file.location(span.start);
  const end = file.location(span.end);
  const lastLine = end.column === 0 && end.line > start.line ? end.line - 1 : end.line;
  const context = file.text.slice(file.lineStart(start.line), file.lineStart(lastLine + 1));
  return { start, end, url: toUrls([file.url])[0], text: spanText(span), context };
}

/** Leaves out what the URL class cannot hold, such as the relative URLs of the legacy API. */
export function toUrls(urls: Iterable<string | null>): URL[] {
  const parsed: URL[] = [];
  for (const url of urls) {
    try {
      if (url !== null) parsed.push(new URL(url));
    } catch {
      // Asking URL.canParse first would parse every URL twice, and jsdom lacks it.
    }
  }
  return parsed;
}

/** A diagnostic from outside the evaluator has no trace, and is in the root stylesheet. */
export function sassStack(
  { trace, span }: Pick<Diagnostic, "trace"> & { readonly span: Span | null },
  display: typeof displayUrl = displayUrl,
): string {
  return renderTrace(trace.length > 0 || span === null ? trace : [{ span, member: "root stylesheet" }], display);
}
