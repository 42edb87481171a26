// Reads tags as they are written: a tree builder would drop a partial's `<tr>` for standing outside a table.
import { Parser } from "htmlparser2";
import { scanScript } from "./scan-script.ts";
import { scanText } from "./scan-text.ts";
import type { Usage } from "./usage.ts";

const TEMPLATE_MARK = /\{[{%#]|<[?%]|[$#]\{/;
/** An attribute of a framework, whose name and value may both name things: `:class`, `x-show`, `[class.open]`. */
const DIRECTIVE = /[:@[(*.]|^(?:x|v|ng|hx)-|^_$|.class|^classes$/;
const NAMESPACED = /^(?:xmlns|xml|xlink):/;
const SCRIPT_TYPE = /^$|module|script|babel|jsx/i;
const STANDARDS_MODE = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<!doctype\s+html\s*>/i;

export function scanHtml(html: string, usage: Usage): void {
  const mayBeQuirky = !STANDARDS_MODE.test(html);
  let isTemplate = false;
  let scriptType = "";
  let text = "";

  const addName = (names: Set<string>, sigil: string, name: string): void => {
    names.add(name);
    if (mayBeQuirky) usage.caseless.add(sigil + name.toLowerCase());
  };
  const endText = (): void => {
    isTemplate ||= TEMPLATE_MARK.test(text);
    text = "";
  };

  new Parser({
    onopentagname(name): void {
      endText();
      isTemplate ||= TEMPLATE_MARK.test(name);
      scriptType = "";
      usage.tags.add(name.toLowerCase());
    },
    onattribute(name, value): void {
      isTemplate ||= TEMPLATE_MARK.test(name) || TEMPLATE_MARK.test(value);
      usage.addAttribute(name, value);
      if (name === "class") for (const word of value.split(/[ \t\n\r\f]+/)) addName(usage.classes, ".", word);
      else if (name === "id") addName(usage.ids, "#", value);
      else if (name === "type") scriptType = value;
      else scanAttribute(name, value, usage);
    },
    ontext(data): void {
      text += data;
    },
    onclosetag(name): void {
      if (name === "script" && SCRIPT_TYPE.test(scriptType)) scanScript(text, "jsx", usage);
      else if (name === "script") scanText(text, usage);
      else if (name === "style") usage.styles.add(text);
      else return endText();
      text = "";
    },
    onprocessinginstruction(name): void {
      isTemplate ||= name.startsWith("?") && name !== "?xml";
    },
  }).end(html);
  endText();
  if (isTemplate) scanText(html, usage);
}

function scanAttribute(name: string, value: string, usage: Usage): void {
  if (name === "srcdoc") scanHtml(value, usage);
  else if (name.startsWith("on")) scanScript(value, "jsx", usage);
  else if (name === "href" && /^\s*javascript:/i.test(value)) scanText(value, usage);
  else if (DIRECTIVE.test(name) && !NAMESPACED.test(name)) scanText(`${name} ${value}`, usage);
  else if (name.startsWith("data-")) scanText(value, usage);
  else usage.styles.add(value);
}
