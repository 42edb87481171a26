import { copySpan, type Span } from "./file.ts";

/** A second place that explains a diagnostic, such as the declaration that a bad call refers to. */
export interface RelatedSpan {
  readonly span: Span;
  readonly label: string;
}

/** One line of a Sass stack: a place, and the member (`name()`, `@use`, `root stylesheet`) that holds it. */
export interface StackFrame {
  readonly span: Span;
  readonly member: string;
}

/** An error or a warning, as data. `render.ts` turns it into text. */
export interface Diagnostic {
  readonly message: string;
  readonly span: Span;
  readonly related: readonly RelatedSpan[];
  readonly hint: string | null;
  /** Innermost first. Empty until the evaluator fills it in. */
  readonly trace: readonly StackFrame[];
}

export interface ErrorDetails {
  readonly related?: readonly RelatedSpan[];
  readonly hint?: string | null;
  readonly cause?: unknown;
  /** For a `ScriptError` in text that a function was given: its place there. The call becomes a related span. */
  readonly place?: Span;
}

/** A fault in a stylesheet, with its place. */
export class SassError extends Error implements Diagnostic {
  readonly span: Span;
  readonly related: readonly RelatedSpan[];
  readonly hint: string | null;
  trace: readonly StackFrame[] = [];

  constructor(message: string, span: Span, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.span = copySpan(span);
    this.related = (details.related ?? []).map((each) => ({ ...each, span: copySpan(each.span) }));
    this.hint = details.hint ?? null;
  }
}

/** A fault found by code that does not know where it was called from. Its caller adds the place with `locate`. */
export class ScriptError extends Error {
  constructor(
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

/** A `ScriptError` about the argument `name` (given without its `$`), if there is one. */
export function argumentError(name: string | null, message: string, hint?: string): ScriptError {
  return new ScriptError(name === null ? message : `$${name}: ${message}`, { hint });
}

/**
 * Gives a `ScriptError` its place, and likewise the engine's running out of room. Anything else comes back as it is,
 * ready to be thrown again.
 */
export function locate(error: unknown, span: Span): unknown {
  if (!(error instanceof ScriptError)) return engineFault(error, span) ?? error;
  const { message, details } = error;
  if (details.place === undefined) return new SassError(message, span, details);
  return new SassError(message, details.place, { ...details, related: [{ span, label: "in this call" }] });
}

/** How V8, JavaScriptCore and SpiderMonkey say that the stack is full, or that a string or array cannot grow. */
const FULL_STACK = ["call stack size", "Stack overflow", "too much recursion"];
const TOO_LONG = ["Invalid string length", "Invalid array length", "Out of memory", "allocation size overflow"];

function engineFault(error: unknown, span: Span): SassError | null {
  if (!(error instanceof Error) || error instanceof SassError) return null;
  // The stack may be all but full, and compiling a regular expression takes a good deal of it.
  const isSaid = (words: string): boolean => error.message.includes(words);
  if (FULL_STACK.some(isSaid)) {
    const message =
      "This is nested too deeply: the JavaScript stack ran out ahead of the callDepth and nesting limits.";
    return new SassError(message, span, { hint: "Does a function or mixin call itself for ever?" });
  }
  if (!TOO_LONG.some(isSaid)) return null;
  return new SassError("This makes a value too long for JavaScript, whatever the stringLength limit is.", span);
}
