import { locate } from "../../../source/diagnostic.ts";
import type { Budget } from "../../budget.ts";
import type { RuleSelector } from "../../css/tree.ts";
import { isPrivate } from "../../parse/identifier.ts";
import { forEachSimple, SelectorList, type SimpleSelector, someSimple, Trait } from "../selector.ts";
import { specificity } from "../specificity.ts";
import { GrowingList } from "./growing-list.ts";
import type { Extension, ExtendScope } from "./index.ts";
import { Provenance } from "./provenance.ts";
import { Mode, Rewriter } from "./rewriter.ts";
import { addSubstitute, keyOf, type Substitute, substitutesFor, type SubstituteTable } from "./substitute.ts";

/** How many selectors a transitive substitute counts for: it is kept and indexed, and rewritten again later. */
const DERIVED_COST = 3;

/** Whether the selector with this key is a placeholder that other modules cannot extend. */
export function isPrivateTarget(key: string): boolean {
  return key.startsWith("%") && isPrivate(key.slice(1));
}

/**
 * Extends the rules of one module. The order of the results depends on the order in which rules and `@extend`s ran,
 * so it replays them. Every target is known beforehand, and a rule that mentions none is never looked at again.
 */
export class ModuleExtender {
  /** Its own `@extend`s that must find their target. */
  readonly mandatory: Extension[] = [];
  private readonly table: SubstituteTable = new Map();
  private readonly provenance: Provenance;
  private readonly lists = new Map<RuleSelector, GrowingList>();
  /** By target, the lists that mention it or once did. */
  private readonly listsMentioning = new Map<string, Set<GrowingList>>();
  /** By target, the substitutes whose own selector mentions it. Through these, `@extend` is transitive. */
  private readonly substitutesMentioning = new Map<string, Substitute[]>();
  private readonly wholeTable: Rewriter;
  private readonly isTarget = (simple: SimpleSelector): boolean => this.targets.has(simple.key);
  private readonly onMention = (target: string, list: GrowingList): void => {
    this.listsMentioning.set(target, (this.listsMentioning.get(target) ?? new Set<GrowingList>()).add(list));
  };

  constructor(
    private readonly targets: ReadonlySet<string>,
    private readonly mayMention: (list: SelectorList) => boolean,
    budget: Budget,
  ) {
    this.provenance = new Provenance(budget);
    this.wholeTable = this.rewriter(this.table);
  }

  replay({ rules, extensions }: ExtendScope): void {
    let next = 0;
    for (const extension of extensions) {
      while (next < extension.rulesBefore) this.addRule(rules[next++]);
      try {
        this.addExtension(extension);
      } catch (error) {
        throw locate(error, extension.span);
      }
    }
    while (next < rules.length) this.addRule(rules[next++]);
  }

  mentionedTargets(): Set<string> {
    return new Set(this.listsMentioning.keys());
  }

  /** Applies, all at once, the `@extend`s of the modules that load this one. */
  inherit(downstream: readonly ModuleExtender[]): void {
    const added: SubstituteTable = new Map();
    const substitutes: Substitute[][] = [];
    const lists = new Set<GrowingList>();
    const { extenderSpecificity } = this.provenance;
    for (const module of downstream) {
      module.provenance.extenderSpecificity.forEach((value, simple) => extenderSpecificity.set(simple, value));
      for (const [target, theirs] of module.table) {
        if (isPrivateTarget(target)) continue;
        const ours = substitutesFor(this.table, target);
        for (const substitute of theirs.values()) addSubstitute(ours, substitute);
        if (!this.listsMentioning.has(target) && !this.substitutesMentioning.has(target)) continue;
        substitutes.push(this.substitutesMentioning.get(target) ?? []);
        this.listsMentioning.get(target)?.forEach((list) => lists.add(list));
        const news = substitutesFor(added, target);
        for (const [key, substitute] of theirs) news.set(key, ours.get(key) ?? substitute);
      }
    }
    const rewriter = this.rewriter(added);
    this.extendSubstitutes(substitutes.flat(), rewriter);
    for (const list of lists) list.rewrite(rewriter);
  }

  /** Stores the results in the rules. */
  finish(): void {
    for (const [rule, list] of this.lists) rule.extended = new SelectorList(list.selectors);
  }

  private rewriter(table: SubstituteTable): Rewriter {
    return new Rewriter(table, this.provenance, Mode.EachTarget);
  }

  private addRule(rule: RuleSelector): void {
    if (!this.mayMention(rule.original) || !this.mentionsTarget(rule.original)) return;
    try {
      const written = this.provenance.selectorOf(rule).complexes;
      const selectors = this.wholeTable.list(written, rule.media) ?? written;
      const members = selectors.map((selector) => this.wholeTable.member(selector));
      this.lists.set(rule, new GrowingList(members, rule.media, this.targets, this.onMention));
    } catch (error) {
      throw locate(error, rule.span);
    }
  }

  private mentionsTarget({ complexes }: SelectorList): boolean {
    for (let i = 0; i < complexes.length; i++) if (someSimple(complexes[i], this.isTarget)) return true;
    return false;
  }

  private addExtension(extension: Extension): void {
    const target = extension.target.key;
    const dependents = this.substitutesMentioning.get(target);
    const written = this.provenance.selectorOf(extension.extender).complexes;
    const extenders = this.lists.get(extension.extender)?.selectors ?? written;
    this.provenance.budget.addSelectors(Math.max(extenders.length - written.length, 0) * DERIVED_COST, 1);
    const usable = extenders.filter((selector) => !(selector.traits & Trait.Useless));
    if (usable.length > 0 && !extension.isOptional) this.mandatory.push(extension);

    const known = substitutesFor(this.table, target);
    const added = new Map<string, Substitute>();
    const { extenderSpecificity } = this.provenance;
    for (const selector of usable) {
      const substitute = { selector, target, origin: extension };
      if (!addSubstitute(known, substitute)) continue;
      added.set(keyOf(substitute), substitute);
      forEachSimple(selector, (simple) => {
        this.noteMention(simple.key, substitute);
        if (!extenderSpecificity.has(simple)) extenderSpecificity.set(simple, specificity(selector));
      });
    }
    if (added.size === 0) return;

    const rewriter = this.rewriter(new Map().set(target, added));
    if (dependents !== undefined) {
      for (const derived of this.extendSubstitutes(dependents.slice(), rewriter)) {
        if (derived.target === target) added.set(keyOf(derived), derived);
      }
    }
    this.listsMentioning.get(target)?.forEach((list) => list.rewrite(rewriter));
  }

  /** Whatever extends an extender extends its target too. Returns the new substitutes that this gives. */
  private extendSubstitutes(substitutes: readonly Substitute[], rewriter: Rewriter): Substitute[] {
    const added: Substitute[] = [];
    for (const { selector: extender, target, origin } of substitutes) {
      const selectors = rewriter.complex(extender, origin?.media ?? null);
      if (selectors === null) continue;
      this.provenance.budget.addSelectors(selectors.length * DERIVED_COST, 1);
      const known = substitutesFor(this.table, target);
      for (let i = selectors[0]?.key === extender.key ? 1 : 0; i < selectors.length; i++) {
        const derived = { selector: selectors[i], target, origin };
        if (!addSubstitute(known, derived)) continue;
        added.push(derived);
        for (const compound of derived.selector.compounds) {
          for (const simple of compound.simples) this.noteMention(simple.key, derived);
        }
      }
    }
    return added;
  }

  private noteMention(key: string, substitute: Substitute): void {
    if (!this.targets.has(key)) return;
    const substitutes = this.substitutesMentioning.get(key);
    if (substitutes === undefined) this.substitutesMentioning.set(key, [substitute]);
    else substitutes.push(substitute);
  }
}
