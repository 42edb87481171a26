import type { Span } from "../../source/file.ts";
import type { Value } from "../values/value.ts";
import type { SassFunction, SassMixin } from "./calls/callable.ts";
import type { Members, MemberKind, MemberTypes } from "./modules/members.ts";

export interface LocalVariable {
  value: Value;
  origin: Span | null;
}

/**
 * The members of one run of a block, by name. It is the slow way to keep them, for the few files that declare a
 * callable or `@import` a stylesheet inside a block: those see the block from outside its frame, even after it ends.
 */
export class Scope {
  readonly variables = new Map<string, LocalVariable>();
  readonly functions = new Map<string, SassFunction>();
  readonly mixins = new Map<string, SassMixin>();
  /** What the files that were imported into the block forwarded. */
  readonly imported: Members[] = [];

  constructor(readonly parent: Scope | null) {}
}

/** The first result of `visit` over `scope` and those around it. */
export function searchScopes<T>(scope: Scope | null, visit: (scope: Scope) => T | undefined): T | undefined {
  for (; scope !== null; scope = scope.parent) {
    const found = visit(scope);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A member that a file imported into `scope`, or into a block around it, forwarded. */
export function findNestedImport<K extends MemberKind>(
  kind: K,
  name: string,
  scope: Scope | null,
): MemberTypes[K] | undefined {
  return searchScopes(scope, ({ imported }) =>
    imported.findLast((members) => members.get(kind, name) !== undefined)?.get(kind, name),
  );
}

export function findInScopes(name: string, scope: Scope | null): LocalVariable | undefined {
  return searchScopes(scope, ({ variables }) => variables.get(name));
}
