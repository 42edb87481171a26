import { locate, SassError } from "../../../source/diagnostic.ts";
import { SourceFile, type Span } from "../../../source/file.ts";
import type { Expression, Interpolation } from "../../parse/ast.ts";
import { placeOfOmission } from "../../parse/scanner.ts";
import type { ColorValue } from "../../values/color/color.ts";
import { colorName } from "../../../source/color-names.ts";
import { RGB } from "../../values/color/space.ts";
import { bounded } from "../../values/format.ts";
import { toCss, toUnquotedCss } from "../../values/serialize.ts";
import { StringValue } from "../../values/string.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Frame } from "../frame.ts";
import { evaluate } from "./expression.ts";

/** What the text is for, which decides how a value is inserted. */
export const enum Purpose {
  Css,
  /** CSS in which a color was probably meant as a word: a selector, a property or a query. */
  Name,
  /** A SassScript string, which takes in another string's text unchanged. */
  String,
}

export function evaluateString(node: Interpolation, frame: Frame): StringValue {
  const text = interpolate(node, frame, Purpose.String);
  return new StringValue(bounded(text, frame.run.formatIn(frame.layout.dialect), node), node.quoted);
}

export function interpolate(node: Interpolation, frame: Frame, purpose: Purpose): string {
  if (node.plain !== null) return node.plain;
  const { parts } = node;
  const { run } = frame;
  const { inSupportsDeclaration } = run;
  run.inSupportsDeclaration = false;
  let text = "";
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === "string") {
      text += part;
      continue;
    }
    const value = evaluate(part, frame, false);
    const isAsItIs = value.kind === ValueKind.String && (purpose === Purpose.String || value.needsNoEscape);
    text += isAsItIs ? value.text : inserted(value, part, frame, purpose);
  }
  run.inSupportsDeclaration = inSupportsDeclaration;
  return text;
}

function inserted(value: Value, node: Expression, { run, layout }: Frame, purpose: Purpose): string {
  let text: string;
  try {
    text = toUnquotedCss(value, run.formatIn(layout.dialect));
  } catch (error) {
    throw locate(error, node);
  }
  const name = purpose === Purpose.Name && value.kind === ValueKind.Color ? nameOf(value) : undefined;
  if (name !== undefined)
    run.warnAt(
      `This is the color ${name}, which may print as a name or as a hex code. Quote it to keep it as text.`,
      node,
    );
  return text;
}

function nameOf(color: ColorValue): string | undefined {
  if (!color.space.isLegacy) return undefined;
  const { channel0: red, channel1: green, channel2: blue, alpha } = color.toSpace(RGB);
  if (alpha === 0 && red === 0 && green === 0 && blue === 0) return "transparent";
  return alpha === 1 && [red, green, blue].every(Number.isInteger)
    ? colorName((red << 16) | (green << 8) | blue)
    : undefined;
}

export function cssAt(value: Value, span: Span, { run, layout }: Frame): string {
  try {
    return toCss(value, run.formatIn(layout.dialect));
  } catch (error) {
    throw locate(error, span);
  }
}

/** The place in the stylesheet of `start..end` in `text`, the result of `node`. */
export function placeInResult(node: Interpolation, text: string, start: number, end: number): Span {
  const source = node.file.text;
  const inSource = (from: number, offset: number): Span =>
    node.file.span(Math.min(from + start - offset, node.end), Math.min(from + end - offset, node.end));

  if (node.plain !== null) return node.plain === "" ? node : inSource(node.start, 0);

  // Literal parts are found again in the result; whatever lies between them came from an expression.
  let offset = 0;
  let from = node.start;
  for (const [index, part] of node.parts.entries()) {
    if (typeof part === "string") {
      if (start < offset + part.length || index === node.parts.length - 1) return inSource(from, offset);
      offset += part.length;
      continue;
    }
    const next = node.parts[index + 1];
    const resumes = typeof next === "string" ? text.indexOf(next, offset) : -1;
    if (resumes < 0 || start < resumes) return part;
    offset = resumes;
    from = source.slice(part.end, node.end).search(/^\s*\}/) === 0 ? source.indexOf("}", part.end) + 1 : part.end;
  }
  return node;
}

/** Parses the result of `node`, moving any error to its place in the stylesheet. */
export function parseResult<T>(node: Interpolation, text: string, parse: (file: SourceFile) => T): T {
  const file = new SourceFile(text, null);
  try {
    return parse(file);
  } catch (error) {
    if (!(error instanceof SassError) || error.span.file !== file) throw locate(error, node);
    const hint = error.hint ?? (node.plain === null ? `After interpolation this reads: ${text.trim()}` : null);
    const span = placeInResult(node, text, error.span.start, error.span.end);
    if (span.start !== span.end) throw new SassError(error.message, span, { hint });
    const place = placeOfOmission(span.file.text, span.start);
    throw new SassError(error.message, span.file.span(place, place), { hint });
  }
}
