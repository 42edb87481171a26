import type { Span } from "../../source/file.ts";
import { DEFAULT_LIMITS, pastLimit } from "../../source/limits.ts";

/** How values are spelt. */
export interface ValueFormat {
  readonly compressed: boolean;
  /** Whether numbers keep every digit, as they do in `meta.inspect()`. */
  readonly exact: boolean;
  /** The most digits that a number otherwise gets after its decimal point. */
  readonly precision: number;
  /** The `stringLength` limit. Values share their parts, so a small one can have a text of any length. */
  readonly longest: number;
}

export function valueFormat(
  precision: number,
  compressed: boolean,
  longest: number = DEFAULT_LIMITS.stringLength,
): ValueFormat {
  return { compressed, exact: false, precision, longest };
}

export const EXPANDED = valueFormat(10, false);
export const INSPECTED: ValueFormat = { ...EXPANDED, exact: true };

/** `text`, unless it is too long. */
export function bounded(text: string, { longest }: ValueFormat, span?: Span): string {
  if (text.length > longest) throw pastLimit("stringLength", longest, span);
  return text;
}
