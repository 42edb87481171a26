import type { Node } from "./node.ts";

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|([^]))/gi;

export function decodeEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, hex: string | undefined, literal: string | undefined) => {
    if (hex === undefined) return literal ?? "";
    const code = parseInt(hex, 16);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : "\ufffd";
  });
}

const NAMED_PARTS: ReadonlySet<string> = new Set([
  "AtKeyword",
  "Property",
  "Variable",
  "Identifier",
  "Prelude",
  "ClassSelector",
  "IdSelector",
]);

/** The leaf, or interpolated name, that spells a node's name. */
function nameBearer(node: Node): Node | null {
  switch (node.type) {
    case "MixinCall":
    case "MixinDefinition":
      return node.prelude?.children.findLast((part) => NAMED_PARTS.has(part.type)) ?? null;
    case "AtRule":
    case "Declaration":
    case "VariableDeclaration":
    case "FunctionCall":
    case "Parameter":
    case "AttributeSelector":
    case "PseudoClass":
    case "PseudoElement":
      return node.children.find((part) => NAMED_PARTS.has(part.type)) ?? null;
    default:
      return node;
  }
}

/** Where the `.` of `module.member` or the `|` of `namespace|element` is, or -1. */
function namespaceEnd(bearer: Node, text: string): number {
  const inSelector = bearer.type.endsWith("Selector") || bearer.parent?.type === "AttributeSelector";
  if (!inSelector && bearer.type !== "Variable" && bearer.type !== "Identifier") return -1;
  if (!inSelector && bearer.syntax !== "scss" && bearer.syntax !== "sass") return -1;
  const spelled = bearer.children.length === 0 ? text : bearer.children[0].text;
  if (spelled.startsWith("#{")) return -1;
  for (let i = 0; i < spelled.length; i++) {
    if (spelled[i] === "\\") i++;
    else if (spelled[i] === (inSelector ? "|" : ".")) return i;
  }
  return -1;
}

export function nameOf(node: Node): string | null {
  const bearer = nameBearer(node);
  if (bearer === null) return null;
  switch (bearer.type) {
    case "AtKeyword": {
      const { text } = bearer;
      return text === "=" ? "mixin" : text === "+" ? "include" : decodeEscapes(text.slice(1));
    }
    case "ClassSelector":
    case "IdSelector":
    case "PlaceholderSelector":
    case "ParentSelector":
      return decodeEscapes(bearer.text.slice(1));
    case "Flag":
      return bearer.text.replace(/^!(?:\s|\/\*[^]*?\*\/)*/, "").toLowerCase();
    case "Variable":
    case "Property":
    case "Identifier":
    case "TypeSelector":
    case "UniversalSelector": {
      const { text } = bearer;
      return decodeEscapes(text.slice(namespaceEnd(bearer, text) + (bearer.type === "Variable" ? 2 : 1)));
    }
    default:
      return null;
  }
}

export function namespaceOf(node: Node): string | null {
  const bearer = nameBearer(node);
  if (bearer === null) return null;
  const { text } = bearer;
  const end = namespaceEnd(bearer, text);
  return end < 0 ? null : decodeEscapes(text.slice(0, end));
}
