import type { CssRoot } from "../css/tree.ts";
import { escapeNonAscii } from "./ascii.ts";
import { ClassicPrinter } from "./classic-printer.ts";
import { Printer, type PrintOptions } from "./printer.ts";
import { encodeMap, Origins, type RawSourceMap } from "./source-map.ts";

export interface EmitOptions extends PrintOptions {
  /** Whether output that is not ASCII starts by saying that it is UTF-8. */
  readonly charset: boolean;
  /** Whether to escape whatever is not ASCII. */
  readonly asciiOnly: boolean;
  readonly sourceMap: boolean;
}

export interface Emitted {
  readonly css: string;
  readonly map: RawSourceMap | null;
}

/** Prints a stylesheet, leaving its tree as it was. */
export function emit(root: CssRoot, options: EmitOptions): Emitted {
  const { style } = options;
  const origins = options.sourceMap ? new Origins() : null;
  const isClassic = style === "nested" || style === "compact";
  const printer = isClassic ? new ClassicPrinter(options, origins) : new Printer(options, origins);
  printer.stylesheet(root);
  const mark = style === "compressed" ? "\ufeff" : `@charset "UTF-8";${printer.layout.textNewline}`;
  const css = options.asciiOnly
    ? escapeNonAscii(printer.finish(""), origins)
    : printer.finish(options.charset ? mark : "");
  return { css, map: origins === null ? null : encodeMap(css, origins, isClassic) };
}
