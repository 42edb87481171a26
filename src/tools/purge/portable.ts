// One selector that a browser does not know voids its whole rule. Taking such a selector out would bring the rest to life.
import type { Node } from "../../syntax/index.ts";

const PLAIN_CLASS =
  /^(?:active|any-link|checked|default|disabled|empty|enabled|(?:first|last|only)-(?:child|of-type)|focus(?:-visible|-within)?|hover|in-range|indeterminate|invalid|link|optional|out-of-range|placeholder-shown|read-only|read-write|required|root|target|valid|visited)$/;
const CLASSIC_ELEMENT = /^(?:before|after|first-line|first-letter)$/;
const NEWER_ELEMENT = /^(?:backdrop|file-selector-button|marker|placeholder|selection)$/;
const NTH = /^(?:odd|even|[+-]?\d+|[+-]?\d*n(?:\s*[+-]\s*\d+)?)$/i;
const IDENTIFIER = /^(?:--|-?(?:[a-z_\u0080-\uffff]|\\.))(?:[\w\u0080-\uffff -]|\\.)*$/i;

/** Whether every current browser is sure to accept a selector. */
export function isPortable(selector: Node, isNested: boolean, allowsElement: boolean = true): boolean {
  const { parts } = selector;
  return parts.every((part, index) => {
    const isLast = index === parts.length - 1;
    if (part.is("Combinator")) {
      const hasLeft = index === 0 ? isNested : !parts[index - 1].is("Combinator");
      return hasLeft && !isLast && /^[>+~]$/.test(part.text);
    }
    const { children } = part;
    return children.every((simple, at) =>
      isPortableSimple(simple, at === 0, allowsElement && isLast && at === children.length - 1),
    );
  });
}

function isPortableSimple(simple: Node, isFirst: boolean, isLast: boolean): boolean {
  const name = simple.name?.toLowerCase() ?? "";
  switch (simple.type) {
    case "ClassSelector":
    case "IdSelector":
      return IDENTIFIER.test(simple.text.slice(1));
    case "TypeSelector":
      return isFirst && IDENTIFIER.test(simple.text);
    case "UniversalSelector":
      return isFirst && simple.text === "*";
    case "ParentSelector":
      return simple.text === "&";
    case "AttributeSelector": {
      const [attribute, , value, modifier] = simple.parts;
      const isValue = value === undefined || value.is("String") || IDENTIFIER.test(value.text);
      return IDENTIFIER.test(attribute.text) && isValue && (modifier?.text ?? "i").toLowerCase() === "i";
    }
    case "PseudoElement":
      return isLast && simple.child("Arguments") === null && (CLASSIC_ELEMENT.test(name) || NEWER_ELEMENT.test(name));
    case "PseudoClass": {
      const args = simple.child("Arguments");
      return args === null
        ? PLAIN_CLASS.test(name) || (isLast && CLASSIC_ELEMENT.test(name))
        : isPortableCall(name, args);
    }
    default:
      return false;
  }
}

function isPortableCall(name: string, args: Node): boolean {
  // These two forgive whatever is in them.
  if (name === "is" || name === "where") return true;
  if (/^nth-(?:last-)?(?:child|of-type)$/.test(name)) return NTH.test(args.text.slice(1, -1).trim());
  if (name !== "not" && (name !== "has" || /:has\(/i.test(args.text))) return false;
  return args.selector?.parts.every((selector) => isPortable(selector, name === "has", false)) ?? false;
}
