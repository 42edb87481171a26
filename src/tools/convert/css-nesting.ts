// In CSS, `&` means `:is(the outer selectors)`. Sass pastes their text in, which is often the same and sometimes not.
import type { Node } from "../../syntax/index.ts";
import { fail } from "./error.ts";

/** Spells `&` as `:is(&)` in each of a rule's selectors for which pasting would change what it matches, or how strongly. */
export function keepNesting(rule: Node, uniformRules: ReadonlySet<Node>): void {
  const outer = rule.closest("Rule");
  const selectors = rule.selector?.parts ?? [];
  for (const selector of selectors) {
    const parents = selector.findAll("ParentSelector");
    for (const parent of parents) {
      if (parent.text !== "&" || parent.next?.is("TypeSelector")) {
        fail('Sass would join this name to the outer selector. In CSS, a type selector goes before "&".', parent);
      }
    }
    if (outer === null) continue;
    const isRelative = parents.length === 0 || selector.children[0].is("Combinator");
    const pastesWell = uniformRules.has(outer) && parents.every((parent) => canPaste(parent, selector, outer));
    if (pastesWell && !(isRelative && parents.length > 0)) continue;
    for (const parent of parents) parent.text = ":is(&)";
    if (isRelative) selector.prepend(":is(&) ");
  }
}

/** Whether a rule's selectors are plainly of one specificity, and free of pseudo-elements, which `&` cannot stand for. */
export function isUniform(rule: Node): boolean {
  const selectors = rule.selector?.parts ?? [];
  if (selectors.some((selector) => selector.findAll("PseudoElement").length > 0)) return false;
  return new Set(selectors.map(shapeOf)).size === 1;
}

function shapeOf(selector: Node): string {
  const simples = selector.parts.flatMap((compound) => (compound.is("Raw") ? [compound] : compound.parts));
  const weights = simples.map((simple) => {
    if (simple.is("PseudoClass") && simple.child("Arguments") !== null) return simple.text;
    return simple.is("PseudoClass") || simple.is("AttributeSelector") ? "ClassSelector" : simple.type;
  });
  return weights.sort().join();
}

function canPaste(parent: Node, selector: Node, outer: Node): boolean {
  if (parent.previous !== null || parent.parent?.parent !== selector) return false;
  if (parent.start === selector.start) return true;
  return outer.closest("Rule") === null && outer.selector!.parts.every(({ parts }) => parts.length === 1);
}
