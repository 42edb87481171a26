import { locate, SassError } from "../../../source/diagnostic.ts";
import { SourceFile, type Span } from "../../../source/file.ts";
import type { Expression, Interpolation } from "../../parse/ast.ts";
import { placeOfOmission } from "../../parse/scanner.ts";
import type { ColorValue } from "../../values/color/color.ts";
import { colorName } from "../../../source/color-names.ts";
import { RGB } from "../../values/color/space.ts";
import { toCss, toUnquotedCss, type ValueFormat } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Frame, Scope } from "../scope.ts";
import { prepareExpression } from "./expression.ts";

export type EvaluateText = (frame: Frame) => string;

/** What the text is for, which decides how a value is inserted. */
export const enum Purpose {
  Css,
  /** CSS in which a color was probably meant as a word: a selector, a property or a query. */
  Name,
  /** A SassScript string, which takes in another string's text unchanged. */
  String,
}

export function prepareInterpolation(node: Interpolation, scope: Scope, purpose: Purpose = Purpose.Css): EvaluateText {
  if (node.plain !== null) return fixedText(node.plain);

  const { parts } = node;
  const first = parts[0];
  const head = typeof first === "string" ? first : "";
  let count = 0;
  for (let i = 0; i < parts.length; i++) if (typeof parts[i] !== "string") count++;
  if (count === 1) {
    const index = head === "" ? 0 : 1;
    const insertion = prepareInsertion(parts[index] as Expression, scope, purpose);
    return parts.length === 1 ? insertion : surrounded(head, insertion, textAfter(parts, index));
  }

  // The text is `head`, then each insertion followed by its tail.
  const insertions = new Array<EvaluateText>(count);
  const tails = new Array<string>(count);
  for (let i = 0, next = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part === "string") continue;
    insertions[next] = prepareInsertion(part, scope, purpose);
    tails[next++] = textAfter(parts, i);
  }
  return joined(head, insertions, tails);
}

function textAfter(parts: Interpolation["parts"], index: number): string {
  const part = index + 1 < parts.length ? parts[index + 1] : "";
  return typeof part === "string" ? part : "";
}

function fixedText(text: string): EvaluateText {
  return () => text;
}

function surrounded(head: string, insertion: EvaluateText, tail: string): EvaluateText {
  return (frame) => head + insertion(frame) + tail;
}

function joined(head: string, insertions: readonly EvaluateText[], tails: readonly string[]): EvaluateText {
  return (frame) => {
    let text = head;
    for (let i = 0; i < insertions.length; i++) text = text + insertions[i](frame) + tails[i];
    return text;
  };
}

function prepareInsertion(node: Expression, scope: Scope, purpose: Purpose): EvaluateText {
  const evaluate = prepareExpression(node, scope);
  const { dialect } = scope;
  return (frame) => {
    const { run } = frame;
    const { inSupportsDeclaration } = run;
    run.inSupportsDeclaration = false;
    const value = evaluate(frame);
    run.inSupportsDeclaration = inSupportsDeclaration;
    if (purpose === Purpose.String && value.kind === ValueKind.String) return value.text;
    const text = unquotedCssAt(value, node, run.formatIn(dialect));
    const name = purpose === Purpose.Name && value.kind === ValueKind.Color ? nameOf(value) : undefined;
    if (name !== undefined) {
      run.warnAt(
        `This is the color ${name}, which may print as a name or as a hex code. Quote it to keep it as text.`,
        node,
      );
    }
    return text;
  };
}

function nameOf(color: ColorValue): string | undefined {
  if (!color.space.isLegacy) return undefined;
  const { channel0: red, channel1: green, channel2: blue, alpha } = color.toSpace(RGB);
  if (alpha === 0 && red === 0 && green === 0 && blue === 0) return "transparent";
  return alpha === 1 && [red, green, blue].every(Number.isInteger)
    ? colorName((red << 16) | (green << 8) | blue)
    : undefined;
}

function unquotedCssAt(value: Value, span: Span, format: ValueFormat): string {
  try {
    return toUnquotedCss(value, format);
  } catch (error) {
    throw locate(error, span);
  }
}

export function cssAt(value: Value, span: Span, format: ValueFormat): string {
  try {
    return toCss(value, format);
  } catch (error) {
    throw locate(error, span);
  }
}

/** The place in the stylesheet of `start..end` in `text`, the result of `node`. */
export function placeInResult(node: Interpolation, text: string, start: number, end: number): Span {
  const source = node.file.text;
  const inSource = (from: number, offset: number): Span =>
    node.file.span(Math.min(from + start - offset, node.end), Math.min(from + end - offset, node.end));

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
