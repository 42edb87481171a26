// Recognises the colours that are sure to be valid.
import { colorOfName } from "../../source/color-names.ts";
import type { Node } from "../../syntax/index.ts";
import { argumentsOf, quantityOf, type TypeOfProperty } from "./quantity.ts";

/** The channels of each function, as letters: `n` a number, `p` a percentage, `a` an angle. */
const SHAPES: ReadonlyArray<readonly [names: RegExp, shape: RegExp]> = [
  [/^rgba?$/, /^(?:(?:n,n,n|p,p,p)(?:,[np])?|[np]{3}(?:\/[np])?)$/],
  [/^hsla?$/, /^[na](?:,p,p(?:,[np])?|[np]{2}(?:\/[np])?)$/],
  [/^hwb$/, /^[na][np]{2}(?:\/[np])?$/],
  [/^(?:ok)?lab$/, /^[np]{3}(?:\/[np])?$/],
  [/^(?:ok)?lch$/, /^[np]{2}[na](?:\/[np])?$/],
];
const MIXING_SPACE = /^in\s+(?:srgb(?:-linear)?|hsl|hwb|(?:ok)?l(?:ab|ch)|xyz)$/i;

export function isColor(node: Node, typeOf: TypeOfProperty): boolean {
  if (node.is("Color") || node.is("Identifier")) {
    return /^(?:transparent|currentcolor)$/i.test(node.text) || channelsOf(node) !== null;
  }
  if (!node.is("FunctionCall")) return false;
  const name = node.name?.toLowerCase() ?? "";
  const args = argumentsOf(node);
  if (name === "var") return args.length === 1 && typeOf(args[0].unquoted) === "color";
  if (name === "color-mix") {
    return args.length === 3 && MIXING_SPACE.test(args[0].text) && args.slice(1).every((arg) => isShare(arg, typeOf));
  }
  const shape = SHAPES.find(([names]) => names.test(name))?.[1];
  return shape?.test(shapeOf(node.child("Arguments")!, typeOf).slice(1, -1)) ?? false;
}

/** A colour as a browser computes it, or null where that is not known here. */
export function computedColor(node: Node): string | null {
  if (/^(?:currentcolor|rgb\((?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:, (?!\))|\)$)){3})$/.test(node.text)) return node.text;
  const channels = channelsOf(node);
  return channels?.length === 3 ? `rgb(${channels.join(", ")})` : null;
}

function channelsOf(node: Node): number[] | null {
  const named = colorOfName(node.text.toLowerCase());
  if (named !== undefined) return [named >> 16, (named >> 8) & 0xff, named & 0xff];
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(node.text)?.[1];
  return digits?.match(digits.length > 4 ? /../g : /./g)!.map((pair) => parseInt(pair.padEnd(2, pair), 16)) ?? null;
}

/** A colour of `color-mix()`, with or without its percentage. */
function isShare(node: Node, typeOf: TypeOfProperty): boolean {
  if (!node.is("SpaceList")) return isColor(node, typeOf);
  const [color, share, extra] = node.parts;
  return (
    extra === undefined && isColor(color, typeOf) && share.unit === "%" && share.number! > 0 && share.number! <= 100
  );
}

function shapeOf(node: Node, typeOf: TypeOfProperty): string {
  if (node.isTrivia) return "";
  if (node.is("Punctuation") || node.is("Operator")) return node.text;
  if (node.is("Arguments") || node.is("SpaceList") || node.is("Operation")) {
    return node.children.map((child) => shapeOf(child, typeOf)).join("");
  }
  return quantityOf(node, typeOf)?.type[0] ?? "?";
}
