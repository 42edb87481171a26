// Keyframes, fonts and custom properties that nothing in use refers to.
import type { Node } from "../../syntax/index.ts";
import { addTo, atRuleName, descriptor, isCustomProperty, isGroup, statementsOf } from "../sheet.ts";
import type { Matcher } from "./match.ts";

export type DefinitionKind = "keyframes" | "font-face" | "variable";

interface Definition {
  readonly kind: DefinitionKind;
  readonly name: string;
  readonly node: Node;
}

/** Properties whose value may end up in any other. */
const CARRIES_ANYTHING = /^(?:--|result$|initial-value$)/;
const MAX_FAMILY_WORDS = 10;

export class DefinitionSweep {
  /** Those that nothing has referred to so far, by kind and name. */
  private readonly waiting = new Map<string, Definition[]>();
  private readonly live: Node[] = [];

  constructor(
    private readonly kinds: ReadonlySet<DefinitionKind>,
    private readonly matcher: Matcher,
    private readonly isGone: (statement: Node) => boolean,
    private readonly mustStay: (statement: Node) => boolean,
  ) {}

  unused(tree: Node): Definition[] {
    this.collect(tree);
    // The list grows as definitions turn out to be in use.
    for (const node of this.live) this.follow(node);
    return [...this.waiting.values()].flat();
  }

  private collect(holder: Node): void {
    for (const node of statementsOf(holder)) {
      if (this.isGone(node)) continue;
      const definition = definitionOf(node);
      if (
        definition !== null &&
        this.kinds.has(definition.kind) &&
        !this.mustStay(node) &&
        !this.isMentioned(definition)
      ) {
        addTo(this.waiting, keyOf(definition.kind, definition.name), definition);
      } else if (node.is("Rule") || isGroup(node)) {
        if (node.prelude !== null) this.live.push(node.prelude);
        this.collect(node);
      } else {
        this.live.push(node);
      }
    }
  }

  private isMentioned({ kind, name }: Definition): boolean {
    return kind === "font-face" ? this.matcher.mentionsCaseless(name) : this.matcher.mentions(name);
  }

  private follow(node: Node): void {
    if (node.is("Declaration")) return this.followValue(node.name?.toLowerCase() ?? "", node.value);
    this.followValue(atRuleName(node) === "function" ? "result" : "", node.is("Prelude") ? node : node.prelude);
    for (const child of statementsOf(node)) this.follow(child);
  }

  private followValue(property: string, value: Node | null): void {
    const names = namesIn(value);
    const mayAnimate = CARRIES_ANYTHING.test(property) || property.includes("animation");
    for (const name of names) {
      if (name.startsWith("--")) this.use(keyOf("variable", name));
      if (mayAnimate) this.use(keyOf("keyframes", name));
    }
    if (!this.kinds.has("font-face") || !(CARRIES_ANYTHING.test(property) || property.startsWith("font"))) return;
    // A family may be written as several words, after the keywords of `font`.
    for (let start = 0; start < names.length; start++) {
      const last = Math.min(names.length, start + MAX_FAMILY_WORDS);
      for (let end = start + 1; end <= last; end++) this.use(keyOf("font-face", names.slice(start, end).join(" ")));
    }
  }

  private use(key: string): void {
    for (const { node } of this.waiting.get(key) ?? []) this.live.push(node);
    this.waiting.delete(key);
  }
}

function keyOf(kind: DefinitionKind, name: string): string {
  return `${kind} ${kind === "font-face" ? name.toLowerCase() : name}`;
}

function definitionOf(node: Node): Definition | null {
  if (isCustomProperty(node)) return { kind: "variable", name: node.name!, node };
  const rule = atRuleName(node)?.replace(/^-\w+-/, "");
  if (rule !== "keyframes" && rule !== "font-face" && rule !== "property") return null;
  const name = namesIn(rule === "font-face" ? descriptor(node, "font-family") : node.prelude).join(" ");
  return name === "" ? null : { kind: rule === "property" ? "variable" : rule, name, node };
}

function namesIn(value: Node | null): string[] {
  const names: string[] = [];
  value?.walk((node) => {
    if (node.is("Identifier") || node.is("String")) names.push(node.unquoted);
  });
  return names;
}
