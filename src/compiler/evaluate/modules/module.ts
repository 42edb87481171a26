import type { CssNode, RuleSelector } from "../../css/tree.ts";

import type { Extension } from "../../selectors/extend/index.ts";
import type { Cell, Environment } from "../environment.ts";
import { isPublic, MEMBER_KINDS, Members } from "./members.ts";

/** A module that another loaded, and the comments that stood ahead of the rule that first loaded it. */
export interface Upstream {
  readonly module: Module;
  readonly comments: readonly CssNode[];
}

/** The CSS of one module, before `@extend` is resolved. */
export interface ModuleCss {
  readonly nodes: readonly CssNode[];
  readonly rules: readonly RuleSelector[];
  readonly extensions: readonly Extension[];
  /** Only those that have CSS. */
  readonly upstream: readonly Upstream[];
}

export class Module {
  constructor(
    readonly url: string | null,
    readonly members: Members,
    /** Null for a built-in module. */
    readonly environment: Environment | null,
    /** Null if neither it nor any module upstream has CSS. */
    readonly css: ModuleCss | null,
  ) {}

  /** The cell that `namespace.$name: value` writes: a forwarded variable comes before the module's own. */
  assignable(name: string): Cell | undefined {
    return this.environment?.forwarded?.variables.get(name) ?? this.members.variables.get(name);
  }

  /** Whether configuring `name` could have changed this module. */
  isConfigurable(name: string): boolean {
    if (this.environment === null) return false;
    const { state } = this.environment;
    if (state.configurable.includes(name)) return true;
    const cell = this.environment.forwarded?.variables.get(name);
    const owner = cell?.owner;
    return owner != null && owner.configurable.some((original) => owner.own.variables.get(original) === cell);
  }
}

/** The members that a finished module shows to others. */
export function publicMembers({ forwarded, state }: Environment): Members {
  if (forwarded === null) return Members.over(state.own);
  const members = forwarded.extend();
  for (const kind of MEMBER_KINDS) {
    if (state.own[kind].size > 0)
      state.own[kind].forEach((member, name) => isPublic(name) && members.set(kind, name, member));
  }
  return members;
}
