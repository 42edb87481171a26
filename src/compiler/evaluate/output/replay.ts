// Puts CSS that was built elsewhere into the current output.
import { appended } from "../../../source/arrays.ts";
import { locate, SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { mergeMediaQueries } from "../../css/media-query.ts";
import {
  CssAtRule,
  CssComment,
  CssImport,
  CssKeyframeBlock,
  CssKind,
  type CssNode,
  type CssParent,
  type CssStyleRule,
  CssSupports,
} from "../../css/tree.ts";
import type { Evaluation } from "../evaluation.ts";
import type { Output } from "./output.ts";

export function expectOutsideProperty(output: Output, what: string, span: Span): void {
  if (output.propertyPrefix !== null) throw new SassError(`${what} cannot go inside a nested property.`, span);
}

export function expectOutsideKeyframeBlock(output: Output, span: Span): void {
  if (output.inKeyframes && output.parent.kind === CssKind.KeyframeBlock) {
    throw new SassError("A style rule cannot go inside a keyframe.", span);
  }
}

/** Copies a module's finished CSS, nesting it as if it had been written here. */
export function replayCss(run: Evaluation, css: CssParent): void {
  const { output } = run;
  const replayChildren = (parent: CssParent): void => parent.children.forEach(replay);

  function replay(node: CssNode): void {
    if (node.kind === CssKind.Declaration) return output.addLeaf(node);
    if (node.kind === CssKind.Comment) return output.addComment(new CssComment(node.span, node.text));
    if (node.kind === CssKind.Import) return output.addImport(new CssImport(node.span, node.url, node.modifiers));
    expectOutsideProperty(output, "A rule", node.span);
    switch (node.kind) {
      case CssKind.StyleRule:
        return replayStyleRule(node);
      case CssKind.KeyframeBlock:
        return output.keyframeBlock(new CssKeyframeBlock(node.span, node.selectors, node.selectorSpan), () =>
          replayChildren(node),
        );
      case CssKind.Media:
        return output.mediaRule(node.span, node.queries, () => replayChildren(node));
      case CssKind.Supports:
        return output.supportsRule(new CssSupports(node.span, node.condition), () => replayChildren(node));
      case CssKind.AtRule: {
        const copy = new CssAtRule(node.span, node.name, node.value, node.hasBlock);
        return node.hasBlock ? output.atRule(copy, () => replayChildren(node)) : output.addLeaf(copy);
      }
    }
  }

  function replayStyleRule(node: CssStyleRule): void {
    const { parent, parentRule, styleRule } = output;
    expectOutsideKeyframeBlock(output, node.span);
    try {
      output.openStyleRule(node.span, node.selector.extended, node.selector.span, node.isPlainCss);
    } catch (error) {
      throw locate(error, node.selector.span);
    }
    replayChildren(node);
    output.closeStyleRule(parent, parentRule, styleRule);
  }

  replayChildren(css);
}

/** Moves in the nodes of a fork of `output`, whose selectors and queries are already nested. */
export function adoptCss(output: Output, nodes: readonly CssNode[]): void {
  for (const node of nodes) {
    if (node.kind === CssKind.Import) output.addImport(node);
    else if (
      node.kind === CssKind.Declaration ||
      node.kind === CssKind.Comment ||
      (node.kind === CssKind.AtRule && !node.hasBlock)
    )
      output.parent.children = appended(output.parent.children, node);
    else if (node.kind !== CssKind.Media || output.media === null) output.addBlock(node);
    else {
      const wasMerged = mergeMediaQueries(output.media, node.queries) !== null;
      output.addBlock(node, wasMerged ? output.media.concat(output.mediaSources) : []);
    }
  }
}
