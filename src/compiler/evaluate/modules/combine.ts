// Joins the CSS of a module and of those upstream of it.
import type { Budget } from "../../budget.ts";
import { CssKind, type CssNode, CssRoot } from "../../css/tree.ts";
import { type ExtendScope, resolveExtensions } from "../../selectors/extend/index.ts";
import type { Module, ModuleCss } from "./module.ts";

const BATCH = 4096;

export function combineCss({ css }: Pick<Module, "css">, budget: Budget): CssRoot {
  if (css === null) return new CssRoot();
  const imports: CssNode[] = [];
  const rest: (readonly CssNode[])[] = [];
  const scopes = new Map<ModuleCss, ExtendScope>();

  function visit(current: ModuleCss): ExtendScope {
    const upstream: ExtendScope[] = [];
    for (const { module, comments } of current.upstream) {
      for (const node of comments) {
        // A prelude can put any CSS ahead of a `@use`.
        const mayLead = node.kind === CssKind.Comment || node.kind === CssKind.Import;
        if (mayLead && rest.length === 0) imports.push(node);
        else rest.push([node]);
      }
      const scope = scopes.get(module.css!) ?? visit(module.css!);
      if (!upstream.includes(scope)) upstream.push(scope);
    }
    const end = endOfImports(current.nodes);
    for (let i = 0; i < end; i++) imports.push(current.nodes[i]);
    if (end < current.nodes.length) rest.push(end === 0 ? current.nodes : current.nodes.slice(end));
    const scope = { rules: current.rules, extensions: current.extensions, upstream };
    scopes.set(current, scope);
    return scope;
  }

  visit(css);
  resolveExtensions([...scopes.values()].reverse(), budget);
  let nodes = imports;
  // In batches, since each array is an argument on the stack.
  for (let i = 0; i < rest.length; i += BATCH) nodes = nodes.concat(...rest.slice(i, i + BATCH));
  return new CssRoot(nodes);
}

/** The index after the last `@import` that only comments and other imports precede. */
function endOfImports(nodes: readonly CssNode[]): number {
  let end = 0;
  for (let i = 0; i < nodes.length; i++) {
    if (nodes[i].kind === CssKind.Import) end = i + 1;
    else if (nodes[i].kind !== CssKind.Comment) break;
  }
  return end;
}
