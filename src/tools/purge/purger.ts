// Decides which statements go, and edits them out.
import type { Node } from "../../syntax/index.ts";
import { atRuleName, headOf, isGroup, type Place, type Sheet, statementsOf } from "../sheet.ts";
import { type DefinitionKind, DefinitionSweep } from "./definitions.ts";
import type { Matcher } from "./match.ts";
import { isPortable } from "./portable.ts";

export interface Removal extends Place {
  kind: "selector" | DefinitionKind;
  /** The selector, or the name of the animation, font family or custom property. */
  text: string;
}

const SWITCH = /^\/\*!?\s*(?:purge:\s*(on|off)|nukecss:(enable|disable))\s*\*\/$/;

export class Purger {
  private readonly removed: Removal[] = [];
  private readonly gone = new Set<Node>();
  private readonly unmatchedRules = new Set<Node>();
  private readonly emptyLayers = new Set<Node>();
  /** The selectors that are left of a rule's list. */
  private readonly trimmed = new Map<Node, Node[]>();
  private readonly protectedStatements = new Set<Node>();

  constructor(
    private readonly sheet: Sheet,
    private readonly matcher: Matcher,
  ) {}

  run(definitions: ReadonlySet<DefinitionKind>): Removal[] {
    const { tree } = this.sheet;
    this.protect(tree);
    this.judgeBody(tree, true);
    if (definitions.size > 0) {
      const isGone = (node: Node): boolean => this.gone.has(node);
      const sweep = new DefinitionSweep(definitions, this.matcher, isGone, (node) => this.mustStay(node));
      for (const { kind, name, node } of sweep.unused(tree)) {
        this.gone.add(node);
        this.removed.push({ kind, text: name, ...this.sheet.place(node) });
      }
    }
    this.dropEmptied(tree);
    this.edit(tree);
    return this.removed.sort((a, b) => a.start - b.start);
  }

  private protect(tree: Node): void {
    // A browser ignores an `@import` that follows a rule, and would obey it once the rule had gone.
    const lastImport = statementsOf(tree).findLast((node) => /^(?:import|namespace)$/.test(atRuleName(node) ?? ""));
    let isOff = false;
    tree.walkStatements((node) => {
      const match = node.is("Comment") ? SWITCH.exec(node.text) : null;
      if (match !== null) isOff = match[1] === "off" || match[2] === "disable";
      else if (isOff || node.start < (lastImport?.start ?? 0)) this.protectedStatements.add(node);
    });
  }

  private mustStay(statement: Node): boolean {
    return this.protectedStatements.has(statement) || this.sheet.isDamaged(statement);
  }

  /** `matches` tells whether the style rule round this body may match. It is true outside any. */
  private judgeBody(holder: Node, matches: boolean): void {
    for (const node of statementsOf(holder)) {
      if (node.is("Rule")) this.judgeRule(node, matches);
      else if (isGroup(node)) this.judgeBody(node, matches || atRuleName(node) === "scope");
      else if (!matches && node.is("Declaration") && !this.mustStay(node)) this.gone.add(node);
    }
  }

  private judgeRule(rule: Node, parentMatches: boolean): void {
    if (this.sheet.isDamaged(rule)) return;
    const selectors = rule.selector?.parts ?? [];
    const isProtected = this.protectedStatements.has(rule);
    const unmatched = new Set(isProtected ? [] : selectors.filter((one) => !this.matcher.mayMatch(one, parentMatches)));
    const matches = unmatched.size < selectors.length;
    if (!matches) this.unmatchedRules.add(rule);
    this.judgeBody(rule, matches);
    // `&` is as specific as the most specific selector of the list, whether or not that one matches.
    if (!matches || unmatched.size === 0 || hasNestedRule(rule)) return;
    const isNested = rule.closest("Rule") !== null;
    const left = selectors.filter((selector) => !unmatched.has(selector) || !isPortable(selector, isNested));
    if (left.length < selectors.length) this.trimmed.set(rule, left);
  }

  /** Tells whether nothing is left in `holder`. */
  private dropEmptied(holder: Node): boolean {
    let isEmpty = true;
    for (const node of statementsOf(holder)) {
      if ((node.is("Rule") || isGroup(node)) && this.dropEmptied(node) && !this.mustStay(node)) {
        const wasEmpty = statementsOf(node).length === 0;
        // Where a layer is first named decides its place in the cascade.
        if (atRuleName(node) === "layer" && node.prelude !== null) this.emptyLayers.add(node);
        else if (!wasEmpty || !node.is("Rule") || this.unmatchedRules.has(node)) this.gone.add(node);
      }
      isEmpty &&= this.gone.has(node);
    }
    return isEmpty;
  }

  private edit(holder: Node): void {
    const { sheet } = this;
    for (const node of statementsOf(holder)) {
      if (this.gone.has(node)) {
        sheet.remove(node);
        this.reportRules(node);
      } else if (this.emptyLayers.has(node) && node.closest("Rule") === null) {
        sheet.replace(node, `${headOf(node)};`);
        this.reportRules(node);
      } else if (node.is("Rule") || isGroup(node)) {
        const left = this.trimmed.get(node);
        if (left !== undefined) this.trim(node.selector!, left);
        this.edit(node);
      }
    }
  }

  private trim(list: Node, left: readonly Node[]): void {
    const texts = left.map((selector, index) => (index === 0 ? "" : this.sheet.spaceBefore(selector)) + selector.text);
    this.sheet.replace(list, texts.join(","));
    const staying = new Set(left);
    this.report(list.parts.filter((selector) => !staying.has(selector)));
  }

  private reportRules(statement: Node): void {
    if (this.unmatchedRules.has(statement)) this.report(statement.selector?.parts ?? []);
    for (const child of statementsOf(statement)) this.reportRules(child);
  }

  private report(selectors: readonly Node[]): void {
    for (const selector of selectors) {
      this.removed.push({ kind: "selector", text: selector.text, ...this.sheet.place(selector) });
    }
  }
}

function hasNestedRule(holder: Node): boolean {
  return statementsOf(holder).some((node) => node.is("Rule") || atRuleName(node) === "scope" || hasNestedRule(node));
}
