// Values as text: as CSS, which only some values are, and as Sass source for people to read.
import { ScriptError } from "../../source/diagnostic.ts";
import { colorToCss, inspectColor } from "./color/serialize.ts";
import { bounded, EXPANDED, INSPECTED, type ValueFormat } from "./format.ts";
import { type ListValue, Separator } from "./list.ts";
import type { MapValue } from "./map.ts";
import type { ModuleReference } from "./reference.ts";
import { calculationToCss } from "./serialize-calculation.ts";
import { numberToCss } from "./serialize-number.ts";
import { quoteString, unquotedToCss } from "./serialize-string.ts";
import { type Value, ValueKind } from "./value.ts";

export { EXPANDED, type ValueFormat };

/** Whether the value prints as nothing, so that a list or a declaration leaves it out. */
export function isBlank(value: Value): boolean {
  if (value.kind === ValueKind.String) return !value.quoted && value.text === "";
  if (value.kind !== ValueKind.List) return value.kind === ValueKind.Null;
  if (value.bracketed) return false;
  if (value.blank !== null) return value.blank;
  let blanks = 0;
  while (blanks < value.length && isBlank(value.at(blanks))) blanks++;
  return (value.blank = blanks === value.length);
}

/** Interpolation writes CSS in which no string has quotes. */
export function toCss(value: Value, format: ValueFormat, keepsQuotes: boolean = true): string {
  switch (value.kind) {
    case ValueKind.String:
      return keepsQuotes && value.quoted ? quoteString(value.text, format) : unquotedToCss(value, format);
    case ValueKind.Number:
      return numberToCss(value, format);
    case ValueKind.List:
      return printList(value, format, keepsQuotes);
    case ValueKind.Color:
      return colorToCss(value, format);
    case ValueKind.Calculation:
      return calculationToCss(value, format);
    case ValueKind.Boolean:
      return value.value ? "true" : "false";
    case ValueKind.Null:
      return "";
    default:
      throw notCss(value);
  }
}

function printList(list: ListValue, format: ValueFormat, keepsQuotes: boolean): string {
  if (list.length === 0 && !list.bracketed) throw notCss(list);
  const separator = separatorText(list.separator, format);
  let css = "";
  let previous: Value | null = null;
  for (let i = 0; i < list.length; i++) {
    const item = list.at(i);
    if (item.kind !== ValueKind.Number && isBlank(item)) continue;
    if (previous !== null)
      css += list.separator === Separator.Slash ? separatorBetween(previous, item, separator) : separator;
    css = bounded(css + toCss(item, format, keepsQuotes), format);
    previous = item;
  }
  return list.bracketed ? `[${css}]` : css;
}

/** A space between two slashes stands for a missing item, and needs no more around it. */
function separatorBetween(before: Value, after: Value, separator: string): string {
  if (separator !== " / ") return separator;
  return `${isSpace(before) ? "" : " "}/${isSpace(after) ? "" : " "}`;
}

function isSpace(value: Value): boolean {
  return value.kind === ValueKind.String && !value.quoted && value.text === " ";
}

function separatorText(separator: Separator, format: ValueFormat): string {
  if (separator === Separator.Comma) return format.compressed ? "," : ", ";
  if (separator === Separator.Slash) return format.compressed ? "/" : " / ";
  return " ";
}

function notCss(value: Value): ScriptError {
  return new ScriptError(`CSS has no way to write ${inspect(value)}.`, {
    hint: "To print any value as Sass sees it, use meta.inspect().",
  });
}

/** The value as `meta.inspect()` gives it. */
export function inspect(value: Value, format: ValueFormat = INSPECTED): string {
  switch (value.kind) {
    case ValueKind.Null:
      return "null";
    case ValueKind.Color:
      return inspectColor(value, format);
    case ValueKind.List:
      return inspectList(value, format);
    case ValueKind.Map:
      return inspectMap(value, format);
    case ValueKind.Function:
      return `get-function(${quoteString(value.callable.name)})`;
    case ValueKind.Mixin:
      return `get-mixin(${quoteString(value.callable.name)})`;
    case ValueKind.Module:
      return inspectModule(value.module);
    default:
      return toCss(value, format);
  }
}

/** The value for a message, where a bare list would run into the words around it. */
export function describe(value: Value): string {
  const isBare = value.kind === ValueKind.List && !value.bracketed && value.length > 0 && !isSingleton(value);
  return isBare ? `(${inspect(value)})` : inspect(value);
}

/** Whether the list needs a trailing separator to show that it is one. */
function isSingleton(list: ListValue): boolean {
  return list.length === 1 && (list.separator === Separator.Comma || list.separator === Separator.Slash);
}

function inspectList(list: ListValue, format: ValueFormat): string {
  const separator = separatorText(list.separator, format);
  let text = "";
  for (let i = 0; i < list.length; i++) {
    const item = list.at(i);
    if (i > 0) text += separatorBetween(list.at(i - 1), item, separator);
    text = bounded(
      text + (blendsInto(item, list.separator) ? `(${inspect(item, format)})` : inspect(item, format)),
      format,
    );
  }
  if (isSingleton(list)) text += separator.trim();
  if (list.bracketed) return `[${text}]`;
  return list.length === 0 || isSingleton(list) ? `(${text})` : text;
}

/** Whether an item is a list whose separator binds no tighter than that of the list around it. */
function blendsInto(item: Value, outer: Separator): boolean {
  if (item.kind !== ValueKind.List || item.length < 2 || item.bracketed) return false;
  if (outer === Separator.Comma) return item.separator === Separator.Comma;
  if (outer === Separator.Slash) return item.separator === Separator.Comma || item.separator === Separator.Slash;
  return item.separator !== Separator.Undecided;
}

function inspectMap(map: MapValue, format: ValueFormat): string {
  let text = "";
  for (let i = 0; i < map.size; i++) {
    const entry = `${inspectInMap(map.keyAt(i), format)}: ${inspectInMap(map.valueAt(i), format)}`;
    text = bounded(i === 0 ? entry : `${text}, ${entry}`, format);
  }
  return `(${text})`;
}

function inspectInMap(value: Value, format: ValueFormat): string {
  const hasBareCommas = value.kind === ValueKind.List && value.separator === Separator.Comma && !value.bracketed;
  return hasBareCommas ? `(${inspect(value, format)})` : inspect(value, format);
}

function inspectModule({ url }: ModuleReference): string {
  const namespace = url === null ? undefined : /_?([^/:.]*)[^/:]*$/.exec(url)?.[1];
  return `get-module(${namespace === undefined ? "" : quoteString(namespace)})`;
}

export function toUnquotedCss(value: Value, format: ValueFormat): string {
  return toCss(value, format, false);
}
