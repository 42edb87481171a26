import type { Budget } from "../../budget.ts";
import type { RuleSelector } from "../../css/tree.ts";
import { nestSelector } from "../nest.ts";
import {
  ComplexSelector,
  CompoundSelector,
  selectorArgument,
  SelectorList,
  SimpleSelector,
  withSelectorArgument,
} from "../selector.ts";

/**
 * Where selectors came from, which decides what may be trimmed. It goes by identity, not equality: the `.a` of one rule
 * and the `.a` of another have different histories.
 */
export class Provenance {
  /** The selectors that the author wrote, and those that stand for them after an `@extend`. */
  readonly originals = new Set<ComplexSelector>();
  /** The specificity of the first extender that each simple selector was part of. */
  readonly extenderSpecificity = new Map<SimpleSelector, number>();
  private readonly unshared = new Map<RuleSelector, SelectorList>();

  constructor(readonly budget: Budget) {}

  addOriginals(list: SelectorList): void {
    if (!list.isInvisible) for (const complex of list.complexes) this.originals.add(complex);
  }

  /** How specific a selector must be to make `selector` redundant. */
  specificityOwed(selector: ComplexSelector): number {
    let owed = 0;
    for (const compound of selector.compounds) {
      for (const simple of compound.simples) owed = Math.max(owed, this.extenderSpecificity.get(simple) ?? 0);
    }
    return owed;
  }

  /**
   * The selector of `rule`, built again from nodes of its own. As parsed, it shares them with every rule of the same
   * text; now it shares only those that it takes from its parent.
   */
  selectorOf(rule: RuleSelector): SelectorList {
    let list = this.unshared.get(rule);
    if (list !== undefined) return list;
    list =
      rule.parent === null
        ? copyList(rule.original)
        : nestSelector(
            copyList(rule.written),
            this.selectorOf(rule.parent),
            rule.implicitParent,
            false,
            this.budget.limits,
          );
    this.unshared.set(rule, list);
    this.addOriginals(list);
    return list;
  }
}

function copyList(list: SelectorList): SelectorList {
  return new SelectorList(list.complexes.map(copyComplex));
}

function copyComplex({ leading, compounds, lineBreak }: ComplexSelector): ComplexSelector {
  return new ComplexSelector(leading, compounds.map(copyCompound), lineBreak);
}

function copyCompound({ simples, combinators }: CompoundSelector): CompoundSelector {
  return new CompoundSelector(simples.map(copySimple), combinators);
}

function copySimple(simple: SimpleSelector): SimpleSelector {
  const argument = selectorArgument(simple);
  if (argument !== null) return withSelectorArgument(simple, copyList(argument));
  const { kind, name, text, key, traits, namespace, pseudo } = simple;
  return new SimpleSelector(kind, name, text, key, traits, namespace, pseudo);
}
