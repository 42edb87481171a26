import type { Layout } from "../../compiler/emit/printer.ts";
import type { UserLogger } from "../logger.ts";
import { badOption } from "../options.ts";
import type { WarningChoices } from "../warning-options.ts";

/** An importer or a function. In `render()` it gets a callback after its other arguments. */
export type Plugin = (...args: unknown[]) => unknown;

export interface LegacyOptions extends WarningChoices {
  readonly file?: string | null;
  readonly data?: string | null;
  readonly indentedSyntax?: boolean | null;

  readonly importer?: Plugin | readonly Plugin[] | null;
  readonly includePaths?: readonly string[] | null;
  readonly pkgImporter?: unknown;
  readonly functions?: Readonly<Record<string, Plugin>> | null;
  readonly logger?: UserLogger | null;

  readonly outputStyle?: string | null;
  readonly indentType?: string | null;
  readonly indentWidth?: number | string | null;
  readonly linefeed?: string | null;
  readonly charset?: boolean | null;
  readonly asciiOnly?: boolean | null;

  readonly outFile?: string | null;
  readonly sourceMap?: boolean | string | null;
  readonly sourceMapContents?: boolean | null;
  readonly sourceMapEmbed?: boolean | null;
  readonly sourceMapRoot?: string | null;
  readonly omitSourceMapUrl?: boolean | null;
}

/** The URL of text that was given no `file`. */
export const STDIN = "stdin";

const WIDEST_INDENT = 10;

export function layoutOf({ indentType, indentWidth, linefeed }: LegacyOptions): Layout {
  const width = Number(indentWidth ?? 2);
  if (!Number.isInteger(width) || width < 0 || width > WIDEST_INDENT) {
    throw badOption("indentWidth", `a whole number from 0 to ${WIDEST_INDENT}`, indentWidth);
  }
  const newline = linefeed === "cr" ? "\r" : linefeed === "crlf" ? "\r\n" : linefeed === "lfcr" ? "\n\r" : "\n";
  return { indent: (indentType === "tab" ? "\t" : " ").repeat(width), newline };
}
