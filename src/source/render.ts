// The one place where a diagnostic becomes text.
import type { Diagnostic, StackFrame } from "./diagnostic.ts";
import type { SourceFile, Span } from "./file.ts";

/** How a canonical URL, or its absence, is shown to the user. */
export type DisplayUrl = (url: string | null) => string;

export interface RenderOptions {
  readonly color: boolean;
  readonly unicode: boolean;
  readonly displayUrl: DisplayUrl;
}

/** Terminal colours, by their ANSI codes. */
export const enum Tint {
  Bold = 1,
  Red = 31,
  Green = 32,
  Yellow = 33,
  Blue = 34,
  Gray = 90,
}

interface Mark {
  readonly span: Span;
  readonly label: string;
  readonly isPrimary: boolean;
}

/** A row of an excerpt: a numbered source line, its underline, or the gap between two lines. */
interface Row {
  readonly line: number | null;
  readonly text: string | null;
}

const UNICODE_FRAME = { top: "╷", side: "│", gap: "┆", bottom: "╵" };
const ASCII_FRAME = { top: ",", side: "|", gap: ":", bottom: "'" };
/** How many lines are shown at each end of a long span. */
const EDGE_LINES = 2;
/** How many characters are shown before, of and after a mark: a minified file is one huge line. */
const CLIP_LENGTH = 100;
/** How many frames are shown at each end of a deep stack, such as that of a runaway recursion. */
const EDGE_FRAMES = 20;

export function paint(text: string, tint: Tint, color: boolean): string {
  return color && text !== "" ? `\x1b[${tint}m${text}\x1b[0m` : text;
}

/** The message, the underlined source, the hint and the Sass stack, without a heading or a final line break. */
export function renderDiagnostic(
  diagnostic: Omit<Diagnostic, "span"> & { readonly span: Span | null },
  options: RenderOptions,
): string {
  const { message, span, related, hint } = diagnostic;
  const lines = [message];

  const marks: Mark[] = related.map((other) => ({ span: other.span, label: other.label, isPrimary: false }));
  if (span !== null) marks.unshift({ span, label: "", isPrimary: true });
  for (const file of new Set(marks.map((mark) => mark.span.file))) {
    const inFile = marks.filter((mark) => mark.span.file === file);
    const title = file === span?.file ? "" : ` ${describePlace(inFile[0].span, options.displayUrl)}`;
    lines.push(renderExcerpt(file, inFile, title, options));
  }

  // The stack stays last: tools read the files to watch from the message's closing lines.
  if (hint !== null) lines.push(`${paint("Hint:", Tint.Bold, options.color)} ${hint}`);
  const trace =
    diagnostic.trace.length === 0 && span !== null ? [{ span, member: "root stylesheet" }] : diagnostic.trace;
  for (const line of frameLines(trace, options.displayUrl)) lines.push(`  ${line}`);
  return lines.join("\n");
}

/** A Sass stack as lines of `path line:column  member`, each ending in a line break. */
export function renderTrace(trace: readonly StackFrame[], displayUrl: DisplayUrl): string {
  return frameLines(trace, displayUrl)
    .map((line) => `${line}\n`)
    .join("");
}

function frameLines(trace: readonly StackFrame[], displayUrl: DisplayUrl): string[] {
  if (trace.length > 2 * EDGE_FRAMES + 1) {
    const lines = frameLines([...trace.slice(0, EDGE_FRAMES), ...trace.slice(-EDGE_FRAMES)], displayUrl);
    return lines.toSpliced(EDGE_FRAMES, 0, `... ${trace.length - 2 * EDGE_FRAMES} more`);
  }
  const places = trace.map((frame) => describePlace(frame.span, displayUrl));
  const width = places.reduce((widest, place) => Math.max(widest, place.length), 0);
  return trace.map((frame, i) => `${places[i].padEnd(width)}  ${frame.member}`);
}

function describePlace(span: Span, displayUrl: DisplayUrl): string {
  const { line, column } = span.file.location(span.start);
  return `${displayUrl(span.file.url)} ${line + 1}:${column + 1}`;
}

function renderExcerpt(file: SourceFile, marks: readonly Mark[], title: string, options: RenderOptions): string {
  const rows: Row[] = [];
  let previousLine = Infinity;
  let previousText = "";
  const underlined = marks.flatMap((mark) => shownLines(mark.span).map((line) => ({ line, mark })));
  for (const { line, mark } of underlined.sort((a, b) => a.line - b.line)) {
    const { text, underline } = markLine(file, line, mark, options.color);
    if (line > previousLine + 1) rows.push({ line: null, text: null });
    if (line !== previousLine || text !== previousText) rows.push({ line, text });
    if (underline !== "") rows.push({ line: null, text: underline });
    previousLine = line;
    previousText = text;
  }

  const frame = options.unicode ? UNICODE_FRAME : ASCII_FRAME;
  const width = String(previousLine + 1).length;
  const gutter = (line: number | null, bar: string): string =>
    paint(`${String(line === null ? "" : line + 1).padStart(width)} ${bar}`, Tint.Blue, options.color);
  const body = rows.map(({ line, text }) =>
    text === null ? gutter(null, frame.gap) : `${gutter(line, frame.side)} ${text}`.trimEnd(),
  );
  return [gutter(null, frame.top) + title, ...body, gutter(null, frame.bottom)].join("\n");
}

function lastLineOf(span: Span): number {
  return span.file.lineAt(Math.max(span.start, span.end - 1));
}

function shownLines(span: Span): number[] {
  const first = span.file.lineAt(span.start);
  const count = lastLineOf(span) - first + 1;
  const skipped = count > 2 * EDGE_LINES + 1 ? count - 2 * EDGE_LINES : 0;
  return Array.from({ length: count - skipped }, (_, i) => first + i + (i < EDGE_LINES ? 0 : skipped));
}

/** One source line as it is shown, and the row that underlines the part of it that `mark` covers. */
function markLine(file: SourceFile, line: number, mark: Mark, color: boolean): { text: string; underline: string } {
  const { span, label, isPrimary } = mark;
  const lineStart = file.lineStart(line);
  const source = file.text.slice(lineStart, file.lineStart(line + 1)).replace(/\r?\n$|\r$/, "");
  const isFirst = span.start >= lineStart;
  const start = isFirst ? span.start - lineStart : source.length - source.trimStart().length;
  const end = Math.max(start, span.end - lineStart);

  const before = printable(
    start > CLIP_LENGTH ? `...${source.slice(start - CLIP_LENGTH / 2, start)}` : source.slice(0, start),
  );
  const marked = printable(clipEnd(source.slice(start, end)));
  const after = end - start > CLIP_LENGTH ? "" : printable(clipEnd(source.slice(end)));
  const text = before + marked + after;
  if (marked === "" && !isFirst) return { text, underline: "" };

  const stroke = (isPrimary ? "^" : "-").repeat(Math.max(columns(marked), 1));
  const note = label !== "" && line === lastLineOf(span) ? ` ${label}` : "";
  return {
    text,
    underline: " ".repeat(columns(before)) + paint(stroke + note, isPrimary ? Tint.Red : Tint.Blue, color),
  };
}

function clipEnd(text: string): string {
  return text.length > CLIP_LENGTH ? `${text.slice(0, CLIP_LENGTH)}...` : text;
}

/** Source text that cannot move a terminal's cursor or change its state. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/[\p{Cc}\p{Cs}]/gu, "?");
}

/** About how many terminal columns `text` takes: combining marks take none, and East Asian characters and emoji two. */
function columns(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{10000}-\u{3ffff}]/gu;
  return text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ").length;
}
