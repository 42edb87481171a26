// A selector, value or prelude has up to three spellings: the one that plugins read, which has no comments; `raw`,
// which is CSS; and the text as it was written, if that differs again.
import type { Node } from "postcss";
import { tokenize, type Syntax } from "../../syntax/index.ts";

export type TextField = "selector" | "value" | "params";

/** The keys under which postcss-scss and SugarSS keep the written text, and their like for the others. */
const WRITTEN = { css: "raw", scss: "scss", sass: "scss", less: "less", sugarss: "sss" } as const;

export function setText(node: Node, field: TextField, written: string, syntax: Syntax, isLiteral: boolean): void {
  const fields = node as Node & Record<TextField, string>;
  const isPlain = !hasComment(written) && (syntax !== "sugarss" || !written.includes("\\"));
  const keepsSpace = isLiteral && (syntax !== "sugarss" || written === "");
  if (isPlain && (keepsSpace || !(written.charCodeAt(written.length - 1) <= 0x20))) {
    fields[field] = written;
    return;
  }
  let value = "";
  let raw = "";
  const tokens = tokenize(written, { syntax: isLiteral && syntax !== "sugarss" ? "css" : syntax });
  for (const { type, text } of tokens) {
    if (type === "Comment" || type === "LineComment") {
      raw += type === "Comment" ? text : `/*${escapeComment(text.slice(2))}${syntax === "sugarss" ? " " : ""}*/`;
      // Taking the comment out of `a/**/b` would join two words.
      if (/[^\s,]$/.test(value.slice(-1)) && (tokens.peek()?.type ?? "Space") !== "Space") value += text;
    } else {
      const css = type === "Space" ? text.replaceAll("\\", "") : text;
      raw += css;
      if (type !== "Space" || keepsSpace || !tokens.eof()) value += css;
    }
  }
  fields[field] = value;
  if (value !== written)
    node.raws[field] = raw === written ? { value, raw } : { value, raw, [WRITTEN[syntax]]: written };
}

/** A field's text in `syntax`, with its comments unless a plugin has changed it. */
export function textOf(node: Node, field: TextField, syntax: Syntax): string {
  const value = (node as Node & Partial<Record<TextField, string>>)[field];
  const spellings = node.raws[field];
  if (spellings && spellings.value === value) return spellings[WRITTEN[syntax]] ?? spellings.raw;
  return String(value ?? "");
}

/** Makes the text of a `//` comment fit between the marks of a CSS comment. */
export function escapeComment(text: string): string {
  return text.replaceAll("*/", "*//*");
}

function hasComment(text: string): boolean {
  for (let slash = text.indexOf("/"); slash >= 0; slash = text.indexOf("/", slash + 1)) {
    if (text[slash + 1] === "/" || text[slash + 1] === "*") return true;
  }
  return false;
}
