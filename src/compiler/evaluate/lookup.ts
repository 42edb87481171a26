// Finds names as the code runs. Prepared code comes here on a first use, in dynamic scopes, and for sass:meta.
import { SassError } from "../../source/diagnostic.ts";
import type { Span } from "../../source/file.ts";
import { closestName } from "../../source/suggest.ts";
import { type Expression, Kind } from "../parse/ast.ts";
import type { Value } from "../values/value.ts";
import type { SassFunction, SassMixin } from "./calls/callable.ts";
import type { Cell } from "./environment.ts";
import { describeMember, type MemberKind, type MemberTypes } from "./modules/members.ts";
import { type Frame, type Scope, searchScopes } from "./scope.ts";

export interface Local {
  readonly frame: Frame;
  readonly slot: number;
}

/** The innermost local variable called `name` that is defined right now. */
export function findLocal(name: string, scope: Scope, frame: Frame): Local | undefined {
  return searchScopes(scope, frame, (current, holder) => {
    const slot = current.bindings?.get(name)?.slot;
    return slot !== undefined && holder.slots[slot] !== undefined ? { frame: holder, slot } : undefined;
  });
}

/** A member that a file imported into an enclosing block forwarded. */
export function findNestedImport<K extends MemberKind>(
  kind: K,
  name: string,
  scope: Scope,
  frame: Frame,
): MemberTypes[K] | undefined {
  if (!scope.isDynamic) return undefined;
  return searchScopes(scope, frame, (current, holder) =>
    holder.locals
      ?.get(current)
      ?.imported.findLast((members) => members.get(kind, name) !== undefined)
      ?.get(kind, name),
  );
}

export function findGlobal<K extends MemberKind>(
  kind: K,
  name: string,
  namespace: string | null,
  scope: Scope,
  frame: Frame,
): MemberTypes[K] | undefined {
  const { environment } = frame;
  if (namespace !== null) return environment.find(kind, name, namespace);
  return (
    environment.findOwn(kind, name) ?? findNestedImport(kind, name, scope, frame) ?? environment.findLoaded(kind, name)
  );
}

export function findVariable(name: string, scope: Scope, frame: Frame): Value | undefined {
  const local = findLocal(name, scope, frame);
  return local === undefined ? findGlobal("variables", name, null, scope, frame)?.value : local.frame.slots[local.slot];
}

/** Whether a call in `scope` means the same thing for as long as the environment's token stays the same. */
export function hasOnlyGlobalCallables(scope: Scope): boolean {
  return !scope.isDynamic && !scope.hasLocalCallables;
}

/** A function that Sass code defines or a module provides; not a global built-in. */
export function findFunction(
  name: string,
  namespace: string | null,
  scope: Scope,
  frame: Frame,
): SassFunction | undefined {
  const local =
    namespace !== null || hasOnlyGlobalCallables(scope)
      ? undefined
      : searchScopes(scope, frame, (current, holder) => holder.locals?.get(current)?.functions.get(name));
  return local ?? findGlobal("functions", name, namespace, scope, frame);
}

export function findMixin(name: string, namespace: string | null, scope: Scope, frame: Frame): SassMixin | undefined {
  const local =
    namespace !== null || hasOnlyGlobalCallables(scope)
      ? undefined
      : searchScopes(scope, frame, (current, holder) => holder.locals?.get(current)?.mixins.get(name));
  return local ?? findGlobal("mixins", name, namespace, scope, frame);
}

/** Notes that the function running in `frame`, if any, reads `cell`. */
export function noteRead(cell: Cell, frame: Frame): void {
  if (frame.memo !== null && cell.owner !== null) (cell.readers ??= new Set()).add(frame.memo);
}

/** Where a source map leads for the value of `node`: through a variable, to the expression that was assigned to it. */
export function originOf(node: Expression, scope: Scope, frame: Frame): Span {
  if (node.kind !== Kind.Variable) return node;
  const local = node.namespace === null ? findLocal(node.name, scope, frame) : undefined;
  if (local !== undefined) return local.frame.origins?.[local.slot] ?? node;
  return findGlobal("variables", node.name, node.namespace, scope, frame)?.origin ?? node;
}

interface Reference extends Span {
  readonly name: string;
  readonly namespace: string | null;
}

export function undefinedMember(kind: MemberKind, node: Reference, scope: Scope, frame: Frame): SassError {
  const where = node.namespace === null ? "" : ` in the module "${node.namespace}"`;
  const what = describeMember(kind, node.name);
  return new SassError(`${what[0].toUpperCase()}${what.slice(1)} is not defined${where}.`, node, {
    hint: spellingHint(kind, node, scope, frame),
  });
}

function spellingHint(kind: MemberKind, { name, namespace }: Reference, scope: Scope, frame: Frame): string | null {
  const { environment } = frame;
  const sigil = kind === "variables" ? "$" : "";
  if (namespace !== null) {
    const similar = closestName(name, environment.module(namespace).members[kind].names());
    return similar === null ? null : `Did you mean ${namespace}.${sigil}${similar}?`;
  }
  for (const [prefix, module] of environment.namespaces) {
    if (module.members.get(kind, name) !== undefined) return `Did you mean ${prefix}.${sigil}${name}?`;
  }
  const names = [...environment.names(kind)];
  searchScopes(scope, frame, (current, holder) => {
    const locals = kind === "variables" ? current.bindings : holder.locals?.get(current)?.[kind];
    for (const local of locals?.keys() ?? []) if (local !== name) names.push(local);
  });
  const similar = closestName(name, names);
  return similar === null ? null : `Did you mean ${sigil}${similar}?`;
}
