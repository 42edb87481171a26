// Builds one module's CSS, flattening Sass's nesting as rules arrive.
import { appended, NONE } from "../../../source/arrays.ts";
import { ScriptError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { Budget } from "../../budget.ts";
import { type MediaQuery, mergeMediaQueries, sameQueries, sameQuery } from "../../css/media-query.ts";
import {
  CssAtRule,
  type CssBlock,
  type CssComment,
  type CssDeclaration,
  type CssImport,
  CssKeyframeBlock,
  CssKind,
  CssMedia,
  type CssNode,
  type CssParent,
  CssRoot,
  CssStyleRule,
  CssSupports,
  RuleSelector,
} from "../../css/tree.ts";
import { isInvisible } from "../../emit/visibility.ts";
import { unvendor } from "../../parse/identifier.ts";
import { hasLeadingCombinator } from "../../selectors/bogus.ts";
import type { Extension } from "../../selectors/extend/index.ts";
import { nestSelector, selectorCount } from "../../selectors/nest.ts";
import type { SelectorList } from "../../selectors/selector.ts";

/** Fills the block that has just been opened. */
export type Body = () => void;

const NO_QUERIES: readonly MediaQuery[] = [];

/** Each function gives a new array. */
export interface SavedOutput {
  readonly children: () => CssNode[];
  readonly rules: () => RuleSelector[];
  readonly extensions: () => Extension[];
  readonly lateImports: () => CssImport[];
  readonly endOfImports: number;
  readonly endsGroup: boolean;
}

function prefixOf<T>(items: readonly T[]): () => T[] {
  const { length } = items;
  return () => items.slice(0, length);
}

export class Output {
  readonly root = new CssRoot();
  /** The node that declarations go into. */
  parent: CssParent = this.root;
  /** The rule that `&` refers to, even from inside an `@at-root`. */
  parentRule: CssStyleRule | null = null;
  /** `parentRule`, unless an `@at-root` has left it. */
  styleRule: CssStyleRule | null = null;
  media: readonly MediaQuery[] | null = null;
  /** The queries that were merged into `media`, whose rules a nested `@media` rises out of. */
  mediaSources: readonly MediaQuery[] = NO_QUERIES;
  inKeyframes = false;
  inUnknownAtRule = false;
  /** The name of the enclosing nested property. */
  propertyPrefix: string | null = null;
  /** How many of the root's first children are imports and comments. Later imports are moved up to there. */
  private endOfImports = 0;
  private lateImports: CssImport[] = [];

  constructor(
    private readonly budget: Budget,
    readonly rules: RuleSelector[] = [],
    readonly extensions: Extension[] = [],
  ) {}

  /** An output with a root of its own, but the same surroundings and `@extend` scope. */
  fork(): Output {
    const fork = new Output(this.budget, this.rules, this.extensions);
    fork.parentRule = this.parentRule;
    fork.styleRule = this.styleRule;
    fork.media = this.media;
    fork.mediaSources = this.mediaSources;
    fork.inKeyframes = this.inKeyframes;
    fork.inUnknownAtRule = this.inUnknownAtRule;
    fork.propertyPrefix = this.propertyPrefix;
    return fork;
  }

  /** Between two top-level statements. What it holds is only added to from here on, so its lengths say the rest. */
  save(): SavedOutput {
    const { rules, extensions, lateImports, endOfImports } = this;
    const { children } = this.root;
    const last = children.at(-1);
    return {
      children: prefixOf(children),
      rules: prefixOf(rules),
      extensions: prefixOf(extensions),
      lateImports: prefixOf(lateImports),
      endOfImports,
      endsGroup: last !== undefined && last.kind !== CssKind.Declaration && last.isGroupEnd,
    };
  }

  static restore(saved: SavedOutput, budget: Budget): Output {
    const output = new Output(budget, saved.rules(), saved.extensions());
    output.root.children = saved.children();
    output.lateImports = saved.lateImports();
    output.endOfImports = saved.endOfImports;
    const last = output.root.children.at(-1);
    if (last !== undefined && last.kind !== CssKind.Declaration) last.isGroupEnd = saved.endsGroup;
    return output;
  }

  finish(): readonly CssNode[] {
    const { children } = this.root;
    if (this.lateImports.length === 0) return children;
    return children.slice(0, this.endOfImports).concat(this.lateImports, children.slice(this.endOfImports));
  }

  /** Removes the comments ahead of a `@use` or `@forward`, which go ahead of that module's CSS. */
  takeLeadingComments(): readonly CssNode[] {
    const { children } = this.root;
    this.endOfImports = 0;
    this.root.children = NONE;
    return children;
  }

  /**
   * Adds a node that has no block. If a rule has come after the current one, the current one starts afresh, unless it
   * `gathers` its declarations.
   */
  addLeaf(node: CssDeclaration | CssComment | CssImport | CssAtRule, gathers: boolean = false): void {
    this.budget.addNodes(1, node.span);
    const { parent } = this;
    if (parent.kind !== CssKind.Root && !(gathers && parent.kind === CssKind.StyleRule)) {
      const siblings = parent.parent!.children;
      if (siblings[siblings.length - 1] !== parent) this.parent = attach(parent.parent!, emptyCopy(parent));
    }
    this.parent.children = appended(this.parent.children, node);
  }

  addComment(comment: CssComment, gathers: boolean = false): void {
    if (this.parent === this.root && this.endOfImports === this.root.children.length) this.endOfImports++;
    this.addLeaf(comment, gathers);
  }

  addImport(node: CssImport): void {
    if (this.parent !== this.root) return this.addLeaf(node);
    this.budget.addNodes(1, node.span);
    if (this.endOfImports < this.root.children.length) return void this.lateImports.push(node);
    this.root.children = appended(this.root.children, node);
    this.endOfImports = this.root.children.length;
  }

  /** Adds a block beside the enclosing style rules, and beside enclosing `@media` rules made only of `merged` queries. */
  addBlock(node: CssBlock, merged: readonly MediaQuery[] = NO_QUERIES): void {
    let target = this.parent;
    while (target.kind === CssKind.StyleRule || (merged.length > 0 && isMadeOf(target, merged)))
      target = target.parent!;
    if (target.kind !== CssKind.Root && hasVisibleFollower(target)) {
      const last = target.parent!.children.at(-1)!;
      target = isSameBlock(last, target) ? last : attach(target.parent!, emptyCopy(target));
    }
    attach(target, node);
  }

  /** Opens a style rule, resolving `&` in its selector. The caller fills it and then calls `closeStyleRule`. */
  openStyleRule(span: Span, parsed: SelectorList, selectorSpan: Span, isPlainCss: boolean): CssStyleRule {
    const outer = this.styleRule;
    const keepsNesting = outer !== null && (outer.isPlainCss || (isPlainCss && parsed.hasParent));
    let list = parsed;
    if (!keepsNesting) {
      if (isPlainCss && hasLeadingCombinator(parsed)) {
        throw new ScriptError("In plain CSS only a nested selector may start with a combinator.");
      }
      list = nestSelector(
        parsed,
        this.parentRule?.selector.original ?? null,
        outer !== null,
        isPlainCss,
        this.budget.limits,
      );
    }
    this.budget.addNodes(selectorCount(list), selectorSpan);
    const nestedIn = keepsNesting || isPlainCss ? null : (this.parentRule?.selector ?? null);
    const selector = new RuleSelector(list, selectorSpan, this.media, parsed, nestedIn, outer !== null);
    this.rules.push(selector);
    const rule = new CssStyleRule(span, selector, isPlainCss);
    if (keepsNesting) attach(this.parent, rule);
    else this.addBlock(rule);
    return (this.parent = this.parentRule = this.styleRule = rule);
  }

  /** Returns to the `parent`, `parentRule` and `styleRule` from before `openStyleRule`. */
  closeStyleRule(parent: CssParent, parentRule: CssStyleRule | null, styleRule: CssStyleRule | null): void {
    this.parent = parent;
    this.parentRule = parentRule;
    this.styleRule = styleRule;
    if (styleRule !== null || parent.children.length === 0) return;
    const last = parent.children[parent.children.length - 1];
    if (last.kind !== CssKind.Declaration) last.isGroupEnd = true;
  }

  keyframeBlock(block: CssKeyframeBlock, body: Body): void {
    this.addBlock(block);
    this.fill(block, false, body);
  }

  mediaRule(span: Span, queries: readonly MediaQuery[], body: Body): void {
    // Nested lists of queries multiply, and each of the results is compared with each that it came from.
    const pairs = this.media === null ? 0 : this.media.length * queries.length;
    this.budget.addSteps(pairs * pairs, span);
    if (this.inCssNesting()) return this.fill(attach(this.parent, new CssMedia(span, queries)), false, body);
    const { media, mediaSources } = this;
    const merged = media === null ? null : mergeMediaQueries(media, queries);
    if (merged?.length === 0) return;
    this.media = merged ?? queries;
    this.mediaSources = merged === null ? NO_QUERIES : mediaSources.concat(media!, queries);
    const rule = new CssMedia(span, this.media);
    this.addBlock(rule, this.mediaSources);
    this.fill(rule, true, body);
    this.media = media;
    this.mediaSources = mediaSources;
  }

  supportsRule(rule: CssSupports, body: Body): void {
    this.bubble(rule, true, body);
  }

  atRule(rule: CssAtRule, body: Body): void {
    const { inKeyframes, inUnknownAtRule } = this;
    if (unvendor(rule.name) === "keyframes") this.inKeyframes = true;
    else this.inUnknownAtRule = true;
    this.bubble(rule, !this.inKeyframes && rule.name !== "font-face", body);
    this.inKeyframes = inKeyframes;
    this.inUnknownAtRule = inUnknownAtRule;
  }

  private bubble(rule: CssBlock, repeatsStyleRule: boolean, body: Body): void {
    if (this.inCssNesting()) return this.fill(attach(this.parent, rule), false, body);
    this.addBlock(rule);
    this.fill(rule, repeatsStyleRule, body);
  }

  /** Runs `body` inside `block`; if `repeatsStyleRule`, inside a copy there of the style rule that `block` rose out of. */
  private fill(block: CssBlock, repeatsStyleRule: boolean, body: Body): void {
    this.budget.addNodes(1, block.span);
    const { parent, styleRule } = this;
    this.parent = repeatsStyleRule && styleRule !== null ? attach(block, emptyCopy(styleRule)) : block;
    body();
    this.parent = parent;
  }

  /** Whether the current rule is natively nested in another, so that what it holds stays where it is written. */
  private inCssNesting(): boolean {
    for (let node = this.styleRule?.parent ?? null; node !== null; node = node.parent) {
      if (node.kind === CssKind.StyleRule) return true;
    }
    return false;
  }
}

export function attach<T extends CssBlock>(parent: CssParent, block: T): T {
  block.parent = parent;
  parent.children = appended(parent.children, block);
  return block;
}

export function emptyCopy(block: CssBlock): CssBlock {
  switch (block.kind) {
    case CssKind.StyleRule:
      return new CssStyleRule(block.span, block.selector, block.isPlainCss);
    case CssKind.KeyframeBlock:
      return new CssKeyframeBlock(block.span, block.selectors, block.selectorSpan);
    case CssKind.Media:
      return new CssMedia(block.span, block.queries);
    case CssKind.Supports:
      return new CssSupports(block.span, block.condition);
    case CssKind.AtRule:
      return new CssAtRule(block.span, block.name, block.value, block.hasBlock);
  }
}

function isMadeOf(node: CssParent, queries: readonly MediaQuery[]): boolean {
  return node.kind === CssKind.Media && node.queries.every((own) => queries.some((query) => sameQuery(own, query)));
}

function hasVisibleFollower(block: CssBlock): boolean {
  const siblings = block.parent!.children;
  for (let i = siblings.length - 1; siblings[i] !== block; i--) if (!isInvisible(siblings[i])) return true;
  return false;
}

/** Whether `node` is `block` but for its children. */
function isSameBlock(node: CssNode, block: CssBlock): node is CssBlock {
  switch (block.kind) {
    case CssKind.Media:
      return node.kind === CssKind.Media && sameQueries(node.queries, block.queries);
    case CssKind.Supports:
      return node.kind === CssKind.Supports && node.condition === block.condition;
    case CssKind.AtRule:
      return node.kind === CssKind.AtRule && node.hasBlock && node.name === block.name && node.value === block.value;
    case CssKind.KeyframeBlock:
      return node.kind === CssKind.KeyframeBlock && node.selectors.join() === block.selectors.join();
    case CssKind.StyleRule:
      return node.kind === CssKind.StyleRule && node.selector === block.selector;
  }
}
