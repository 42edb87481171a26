import type { Node } from "../../syntax/index.ts";

const NAMED_SELECTORS = ["ClassSelector", "IdSelector", "TypeSelector", "AttributeSelector"];

/** Chooses the rules that `remove-empty-rulesets` removes. */
export class EmptyRules {
  private wanted: Set<string> | null = null;

  constructor(
    private readonly stylesheet: Node,
    private readonly keepsMeaning: boolean,
  ) {}

  includes(rule: Node): boolean {
    const { block } = rule;
    const isEmpty = block === null ? rule.syntax === "sass" : block.children.every((child) => this.isNothing(child));
    return isEmpty && !(this.keepsMeaning && this.isWanted(rule));
  }

  private isNothing(node: Node): boolean {
    return node.type === "Rule" ? this.includes(node) : node.type === "Space" || node.type === "Punctuation";
  }

  /** Even an empty rule can extend, be extended, or be called as a Less mixin. */
  private isWanted({ selector }: Node): boolean {
    if (selector === null || selector.syntax === "css") return false;
    if (selector.findAll("PlaceholderSelector").length > 0 || selector.text.includes(":extend(")) return true;
    const wanted = (this.wanted ??= this.findWanted());
    // What these spell is known only once the file is compiled.
    if (wanted.size > 0 && /[#@]\{|&[\w-]/.test(selector.text)) return true;
    return simpleSelectors(selector).some((name) => wanted.has(name));
  }

  private findWanted(): Set<string> {
    const wanted = new Set<string>();
    this.stylesheet.walkStatements((node) => {
      if (node.type !== "MixinCall" && (node.type !== "AtRule" || node.name !== "extend")) return;
      for (const name of simpleSelectors(node)) wanted.add(name);
    });
    return wanted;
  }
}

function simpleSelectors(node: Node): string[] {
  const names: string[] = [];
  node.walk((child) => {
    if (NAMED_SELECTORS.includes(child.type)) names.push(`${child.type} ${child.name}`);
  });
  return names;
}
