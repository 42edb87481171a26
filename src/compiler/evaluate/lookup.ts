// Finds members by name. A reference comes here on its first use, and keeps what it finds unless it is in a `Scope`.
import { locate, SassError } from "../../source/diagnostic.ts";
import type { Span } from "../../source/file.ts";
import { closestName } from "../../source/suggest.ts";
import { type Expression, Kind } from "../parse/ast.ts";
import type { Value } from "../values/value.ts";
import type { SassFunction, SassMixin } from "./calls/callable.ts";
import type { Cell } from "./environment.ts";
import type { Frame } from "./frame.ts";
import { describeMember, type MemberKind, type MemberTypes } from "./modules/members.ts";
import { findInScopes, findNestedImport, type LocalVariable, type Scope, searchScopes } from "./scope.ts";

export interface Reference extends Span {
  readonly name: string;
  readonly namespace: string | null;
}

/** The innermost local variable called `name` that is defined right now. */
export function findLocal(name: string, { layout, slots, origins, scope }: Frame): Readonly<LocalVariable> | undefined {
  const slot = layout.find(name);
  const value = slot < 0 ? undefined : slots[slot];
  if (value !== undefined) return { value, origin: origins?.[slot] ?? null };
  return scope === null ? undefined : findInScopes(name, scope);
}

export function findGlobal<K extends MemberKind>(kind: K, name: string, frame: Frame): MemberTypes[K] | undefined {
  const { environment, scope } = frame;
  return environment.findOwn(kind, name) ?? findNestedImport(kind, name, scope) ?? environment.findLoaded(kind, name);
}

/** The global variable that `node` names. */
export function findCell(node: Reference, frame: Frame): Cell | undefined {
  const { name, namespace } = node;
  try {
    if (namespace !== null) return frame.environment.module(namespace).members.variables.get(name);
    return frame.scope === null ? frame.environment.findVariable(name) : findGlobal("variables", name, frame);
  } catch (error) {
    throw locate(error, node);
  }
}

export function findVariable(name: string, frame: Frame): Value | undefined {
  return (findLocal(name, frame) ?? findGlobal("variables", name, frame))?.value;
}

/** A function that Sass code defines or a module provides; not a global built-in. */
export function findFunction(name: string, frame: Frame): SassFunction | undefined {
  if (frame.scope === null) return frame.environment.findFunction(name);
  return localFunction(name, frame.scope) ?? findGlobal("functions", name, frame);
}

export function findMixin(name: string, frame: Frame): SassMixin | undefined {
  return (frame.scope === null ? undefined : localMixin(name, frame.scope)) ?? findGlobal("mixins", name, frame);
}

function localFunction(name: string, scope: Scope): SassFunction | undefined {
  return searchScopes(scope, ({ functions }) => functions.get(name));
}

function localMixin(name: string, scope: Scope): SassMixin | undefined {
  return searchScopes(scope, ({ mixins }) => mixins.get(name));
}

/** Notes that the function running in `frame`, if any, reads `cell`. */
export function noteRead(cell: Cell, frame: Frame): void {
  if (frame.memo !== null && cell.owner !== null) (cell.readers ??= new Set()).add(frame.memo);
}

/** Where a source map leads for the value of `node`: through a variable, to the expression that was assigned to it. */
export function originOf(node: Expression, frame: Frame): Span {
  if (node.kind !== Kind.Variable) return node;
  const local = node.namespace === null ? findLocal(node.name, frame) : undefined;
  return (local ?? findCell(node, frame))?.origin ?? node;
}

export function undefinedMember(kind: MemberKind, node: Reference, frame: Frame): SassError {
  const where = node.namespace === null ? "" : ` in the module "${node.namespace}"`;
  const what = describeMember(kind, node.name);
  return new SassError(`${what[0].toUpperCase()}${what.slice(1)} is not defined${where}.`, node, {
    hint: spellingHint(kind, node, frame),
  });
}

function spellingHint(kind: MemberKind, { name, namespace }: Reference, frame: Frame): string | null {
  const { environment } = frame;
  const sigil = kind === "variables" ? "$" : "";
  if (namespace !== null) {
    const similar = closestName(name, environment.module(namespace).members[kind].names());
    return similar === null ? null : `Did you mean ${namespace}.${sigil}${similar}?`;
  }
  for (const [prefix, module] of environment.namespaces) {
    if (module.members.get(kind, name) !== undefined) return `Did you mean ${prefix}.${sigil}${name}?`;
  }
  const locals = kind === "variables" ? frame.layout.names.filter((_, slot) => frame.slots[slot] !== undefined) : [];
  for (let { scope } = frame; scope !== null; scope = scope.parent) locals.push(...scope[kind].keys());
  const similar = closestName(name, [...environment.names(kind), ...locals]);
  return similar === null ? null : `Did you mean ${sigil}${similar}?`;
}
