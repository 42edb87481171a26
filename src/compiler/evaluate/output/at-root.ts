// `@at-root`: leaves some of the enclosing blocks and stays inside the others.
import { type CssBlock, CssKind, type CssParent } from "../../css/tree.ts";
import { attach, type Body, emptyCopy, type Output } from "./output.ts";

export interface AtRootQuery {
  readonly includes: boolean;
  readonly names: ReadonlySet<string>;
}

function excludes({ includes, names }: AtRootQuery, name: string): boolean {
  return (names.has("all") || names.has(name)) !== includes;
}

function excludesBlock(query: AtRootQuery, block: CssBlock): boolean {
  switch (block.kind) {
    case CssKind.StyleRule:
      return excludes(query, "rule");
    case CssKind.Media:
      return excludes(query, "media");
    case CssKind.Supports:
      return excludes(query, "supports");
    case CssKind.AtRule:
      return excludes(query, block.name.toLowerCase());
    case CssKind.KeyframeBlock:
      return query.names.has("all") && !query.includes;
  }
}

export function atRoot(output: Output, query: AtRootQuery, body: Body): void {
  const { parent, styleRule, media, mediaSources, inKeyframes, inUnknownAtRule } = output;
  const ancestors: CssBlock[] = [];
  for (let node = parent; node.kind !== CssKind.Root; node = node.parent!) ancestors.unshift(node);

  const firstExcluded = ancestors.findIndex((block) => excludesBlock(query, block));
  if (firstExcluded < 0) return body();

  // Blocks outside the first excluded one are shared; those inside it that are kept are copied.
  const kept = ancestors.slice(firstExcluded).filter((block) => !excludesBlock(query, block));
  output.parent = kept.reduce<CssParent>(
    (into, block) => attach(into, emptyCopy(block)),
    ancestors[firstExcluded].parent!,
  );
  if (excludes(query, "rule")) output.styleRule = null;
  if (excludes(query, "media")) {
    output.media = null;
    output.mediaSources = [];
  }
  if (excludes(query, "keyframes")) output.inKeyframes = false;
  if (!kept.some((block) => block.kind === CssKind.AtRule)) output.inUnknownAtRule = false;
  body();
  Object.assign(output, { parent, styleRule, media, mediaSources, inKeyframes, inUnknownAtRule });
}
