// The options that shape the CSS, which both APIs and the command share.
import { type Layout, STYLES } from "../compiler/emit/printer.ts";
import { asFolder, pathToUrl } from "../load/path.ts";
import { absolutePath, HAS_FILES } from "../load/system.ts";
import { badOption } from "./bad-option.ts";
import type { OutputOptions } from "./compilation.ts";
import { toLimits } from "./limits.ts";

export interface OutputChoices {
  readonly asciiOnly?: unknown;
  readonly charset?: unknown;
  readonly indentType?: unknown;
  readonly indentWidth?: unknown;
  readonly limits?: unknown;
  readonly linefeed?: unknown;
  readonly precision?: unknown;
  readonly sourceComments?: unknown;
  readonly sourceMap?: unknown;
  readonly style?: unknown;
}

export const INDENT_TYPES = ["space", "tab"] as const;
export const LINEFEEDS = ["lf", "crlf", "cr", "lfcr"] as const;
const NEWLINES = { lf: "\n", crlf: "\r\n", cr: "\r", lfcr: "\n\r" };
export const WIDEST_INDENT = 10;
export const HIGHEST_PRECISION = 20;

export function outputOptions(choices: OutputChoices): OutputOptions {
  return {
    style: oneOf("style", STYLES, choices.style),
    charset: Boolean(choices.charset ?? true),
    asciiOnly: Boolean(choices.asciiOnly),
    sourceMap: Boolean(choices.sourceMap),
    limits: toLimits(choices.limits),
    layout: layoutOf(choices),
    precision: wholeNumber("precision", HIGHEST_PRECISION, choices.precision),
    sourceCommentsFrom: choices.sourceComments ? workingFolderUrl() : undefined,
  };
}

export function layoutOf({ indentType, indentWidth, linefeed }: OutputChoices): Layout {
  const unit = oneOf("indentType", INDENT_TYPES, indentType) === "tab" ? "\t" : " ";
  const newline = NEWLINES[oneOf("linefeed", LINEFEEDS, linefeed)];
  return {
    indent: unit.repeat(wholeNumber("indentWidth", WIDEST_INDENT, indentWidth) ?? 2),
    newline,
    textNewline: newline,
  };
}

function workingFolderUrl(): string {
  return HAS_FILES ? pathToUrl(asFolder(absolutePath(""))) : "";
}

/** The first choice is the default. */
function oneOf<Choice extends string>(name: string, choices: readonly Choice[], value: unknown): Choice {
  if (value == null) return choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  const quoted = choices.map((choice) => `"${choice}"`);
  throw badOption(name, `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`, value);
}

function wholeNumber(name: string, highest: number, value: unknown): number | undefined {
  if (value == null) return undefined;
  const number = typeof value === "string" && value !== "" ? Number(value) : value;
  if (typeof number === "number" && Number.isInteger(number) && number >= 0 && number <= highest) return number;
  throw badOption(name, `a whole number from 0 to ${highest}`, value);
}
