import type { CssRoot } from "../css/tree.ts";
import { COMPRESSED, EXPANDED } from "../values/format.ts";
import { escapeNonAscii, hasNonAscii } from "./ascii.ts";
import { type Layout, Printer } from "./printer.ts";
import { encodeMap, Origins, type RawSourceMap } from "./source-map.ts";

export interface EmitOptions {
  readonly style: "expanded" | "compressed";
  /** Whether output that is not ASCII starts by saying that it is UTF-8. */
  readonly charset: boolean;
  /** Whether to escape whatever is not ASCII. */
  readonly asciiOnly: boolean;
  readonly sourceMap: boolean;
  readonly layout?: Layout;
}

export interface Emitted {
  readonly css: string;
  readonly map: RawSourceMap | null;
}

/** Prints a stylesheet, leaving its tree as it was. */
export function emit(root: CssRoot, options: EmitOptions): Emitted {
  const format = options.style === "compressed" ? COMPRESSED : EXPANDED;
  const origins = options.sourceMap ? new Origins() : null;
  let css = new Printer(format, origins, options.layout).stylesheet(root);
  if (options.asciiOnly) {
    css = escapeNonAscii(css, origins);
  } else if (options.charset && hasNonAscii(css)) {
    const prefix = format.compressed ? "\ufeff" : '@charset "UTF-8";\n';
    css = prefix + css;
    origins?.relocate((offset) => offset + prefix.length);
  }
  return { css, map: origins === null ? null : encodeMap(css, origins) };
}
