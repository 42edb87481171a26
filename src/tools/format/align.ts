// `vendor-prefix-align`: pads prefixed names and values until what follows their prefixes stands in one column.
import type { Node } from "../../syntax/index.ts";
import { vendorPrefixLength } from "./properties.ts";

/** A declaration that starts a line, or has only comments before it there. */
export interface Line {
  readonly declaration: Node;
  /** The column of its property. */
  readonly column: number;
}

/** A name or a value, and the column of what follows its prefix. Words with the same key are aligned. */
interface Word {
  readonly declaration: Node;
  readonly key: string;
  readonly isPrefixed: boolean;
  readonly column: number;
}

/** The number of spaces to add for each declaration that has a differently prefixed twin. */
export type Padding = Map<Node, number>;

/** Whether a declaration's property or value starts with a prefix. Most blocks have none that does. */
export function isPrefixed(node: Node): boolean {
  if (node.type !== "Declaration") return false;
  return vendorPrefixLength(node.children[0].text) > 0 || vendorPrefixLength(node.value?.text ?? "") > 0;
}

export function propertyPadding(lines: readonly Line[]): Padding {
  return paddingOf(lines.map(({ declaration, column }) => wordOf(declaration, "", declaration.name ?? "", column)));
}

/** Here each line's `column` is that of its value. */
export function valuePadding(lines: readonly Line[]): Padding {
  return paddingOf(
    lines.map(({ declaration, column }) => {
      const property = declaration.name ?? "";
      const start = /^[\w-]*/.exec(declaration.value?.text ?? "")?.[0] ?? "";
      return wordOf(declaration, property.slice(vendorPrefixLength(property)), start, column);
    }),
  );
}

function wordOf(declaration: Node, scope: string, text: string, column: number): Word {
  const length = vendorPrefixLength(text);
  return { declaration, key: `${scope}:${text.slice(length)}`, isPrefixed: length > 0, column: column + length };
}

function paddingOf(words: readonly Word[]): Padding {
  const groups = new Map<string, Word[]>();
  for (const word of words) if (word.isPrefixed) groups.set(word.key, []);
  for (const word of words) groups.get(word.key)?.push(word);
  const padding: Padding = new Map();
  for (const group of groups.values()) {
    if (group.length === 1) continue;
    const widest = group.reduce((most, word) => Math.max(most, word.column), 0);
    for (const word of group) padding.set(word.declaration, widest - word.column);
  }
  return padding;
}
