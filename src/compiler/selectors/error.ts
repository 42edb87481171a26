import { type ErrorDetails, locate, SassError, ScriptError } from "../../source/diagnostic.ts";
import { type Span, spanText } from "../../source/file.ts";
import type { RuleSelector } from "../css/tree.ts";

/** A fault in part of a selector. Selectors hold no spans, so the part is named by its text and found again. */
export class SelectorError extends ScriptError {
  constructor(
    message: string,
    readonly culprit: string,
    /** Whether the part belongs to an enclosing rule. */
    readonly isInParent: boolean,
    details?: ErrorDetails,
  ) {
    super(message, details);
  }
}

/** Like `locate`, for an error from the selector at `span`, which is nested in `parent`. */
export function locateInSelector(error: unknown, span: Span, parent: RuleSelector | null): unknown {
  if (!(error instanceof SelectorError)) return locate(error, span);
  if (!error.isInParent || parent === null) return locate(error, find(error.culprit, span) ?? span);
  let place: Span | null = null;
  for (let rule: RuleSelector | null = parent; rule !== null && place === null; rule = rule.parent) {
    place = find(error.culprit, rule.span);
  }
  return new SassError(error.message, place ?? parent.span, { related: [{ span, label: "the nested selector" }] });
}

function find(text: string, within: Span): Span | null {
  const index = spanText(within).indexOf(text);
  return index < 0 ? null : within.file.span(within.start + index, within.start + index + text.length);
}
