import type { Layout } from "../../compiler/emit/printer.ts";
import type { FileSystem } from "../../load/file-system.ts";
import type { UserLogger } from "../logger.ts";
import { INDENT_TYPES, layoutOf, LINEFEEDS } from "../output-options.ts";
import type { WarningChoices } from "../warning-options.ts";
import type { HOST_FILES } from "./host-files.ts";

/** An importer or a function. In `render()` it gets a callback after its other arguments. */
export type Plugin = (...args: unknown[]) => unknown;

export interface LegacyOptions extends WarningChoices {
  readonly file?: string | null;
  readonly data?: string | null;
  readonly [HOST_FILES]?: FileSystem;
  readonly indentedSyntax?: boolean | null;

  readonly additionalData?: string | null;
  readonly globImports?: boolean | null;
  readonly importer?: Plugin | readonly Plugin[] | null;
  readonly includePaths?: readonly string[] | null;
  readonly pkgImporter?: unknown;
  readonly functions?: Readonly<Record<string, Plugin>> | null;
  readonly logger?: UserLogger | null;

  readonly outputStyle?: string | null;
  readonly indentType?: string | null;
  readonly indentWidth?: number | string | null;
  readonly linefeed?: string | null;
  readonly precision?: number | string | null;
  readonly sourceComments?: boolean | null;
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

/** As in Dart Sass, a name that is not known means the default, and text keeps its line feeds. */
export function legacyLayout({ indentType, indentWidth, linefeed }: LegacyOptions): Layout {
  const layout = layoutOf({
    indentType: INDENT_TYPES.find((name) => name === indentType),
    indentWidth,
    linefeed: LINEFEEDS.find((name) => name === linefeed),
  });
  return { ...layout, textNewline: "\n" };
}
