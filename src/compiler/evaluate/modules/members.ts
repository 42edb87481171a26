// The public members of a module, forwarded ones included, in flat tables.
import { ScriptError } from "../../../source/diagnostic.ts";
import type { ForwardRule } from "../../parse/ast.ts";
import { isPrivate } from "../../parse/identifier.ts";
import type { SassFunction, SassMixin } from "../calls/callable.ts";
import type { Cell } from "../environment.ts";

export interface MemberTypes {
  variables: Cell;
  functions: SassFunction;
  mixins: SassMixin;
}

export type MemberKind = keyof MemberTypes;

export const MEMBER_KINDS: readonly MemberKind[] = ["variables", "functions", "mixins"];

export function describeMember(kind: MemberKind, name: string): string {
  return kind === "variables" ? `$${name}` : `the ${kind === "functions" ? "function" : "mixin"} ${name}`;
}

class Entry<T> {
  constructor(
    readonly name: string,
    readonly member: T,
    readonly position: number,
    /** The entry that this one hides. */
    readonly previous: Entry<T> | undefined,
  ) {}
}

/** What tables that extend one another share. Each sees only the entries below its own size. */
interface Store<T> {
  readonly entries: Entry<T>[];
  readonly latest: Map<string, Entry<T>>;
}

/**
 * Members by name. Most tables only show a module's own members, and copy nothing. One that is added to shares its
 * storage with those that extend it, so a chain of `@forward`s takes linear time and space.
 */
export class Table<T> {
  constructor(
    /** Its private members are not seen. Null once there is a store. */
    private own: ReadonlyMap<string, T> | null = null,
    private store: Store<T> | null = null,
    private size: number = 0,
  ) {}

  get(name: string): T | undefined {
    if (this.store === null) {
      const member = this.own?.get(name);
      return member === undefined || isPrivate(name) ? undefined : member;
    }
    let entry = this.store.latest.get(name);
    while (entry !== undefined && entry.position >= this.size) entry = entry.previous;
    return entry?.member;
  }

  set(name: string, member: T): void {
    const { entries, latest } = this.store?.entries.length === this.size ? this.store : this.detach();
    const entry = new Entry(name, member, this.size++, latest.get(name));
    entries.push(entry);
    latest.set(name, entry);
  }

  names(): string[] {
    if (this.store === null)
      return this.own === null || this.own.size === 0 ? [] : [...this.own.keys()].filter(isPublic);
    const { entries } = this.store;
    const names: string[] = [];
    for (let i = 0; i < this.size; i++) if (entries[i].previous === undefined) names.push(entries[i].name);
    return names;
  }

  /** A table with the same members, to which more can be added. */
  extend(): Table<T> {
    return new Table(this.own, this.store, this.size);
  }

  /** Takes a store of its own. */
  private detach(): Store<T> {
    const { own } = this;
    const store: Store<T> = { entries: this.store?.entries.slice(0, this.size) ?? [], latest: new Map() };
    for (const entry of store.entries) store.latest.set(entry.name, entry);
    this.store = store;
    this.own = null;
    own?.forEach((member, name) => isPublic(name) && this.set(name, member));
    return store;
  }
}

export function isPublic(name: string): boolean {
  return !isPrivate(name);
}

export type MemberMaps = { readonly [K in MemberKind]: Map<string, MemberTypes[K]> };
type Tables = { readonly [K in MemberKind]: Table<MemberTypes[K]> };

export class Members implements Tables {
  constructor(
    readonly variables: Table<Cell> = new Table(),
    readonly functions: Table<SassFunction> = new Table(),
    readonly mixins: Table<SassMixin> = new Table(),
  ) {}

  /** The public ones of `own`, which must gain no more. */
  static over(own: MemberMaps): Members {
    return new Members(new Table(own.variables), new Table(own.functions), new Table(own.mixins));
  }

  get<K extends MemberKind>(kind: K, name: string): MemberTypes[K] | undefined {
    return (this as Tables)[kind].get(name);
  }

  set<K extends MemberKind>(kind: K, name: string, member: MemberTypes[K]): void {
    (this as Tables)[kind].set(name, member);
  }

  extend(): Members {
    return new Members(this.variables.extend(), this.functions.extend(), this.mixins.extend());
  }

  /** Adds the members of `other`, which win over any of the same name. */
  override(other: Members): this {
    for (const kind of MEMBER_KINDS)
      for (const name of other[kind].names()) this.set(kind, name, other.get(kind, name)!);
    return this;
  }
}

/** The name under which `rule` passes a member on, or null if it hides the member. */
export function forwardedName(rule: ForwardRule, kind: MemberKind, name: string): string | null {
  const prefixed = rule.prefix + name;
  if (rule.filter === null) return prefixed;
  const listed = kind === "variables" ? rule.filter.variables : rule.filter.callables;
  return listed.has(prefixed) === rule.filter.shows ? prefixed : null;
}

/** Adds what `rule` forwards from `source` to the members forwarded so far. */
export function forwardMembers(soFar: Members | null, source: Members, rule: ForwardRule): Members {
  if (soFar === null && rule.prefix === "" && rule.filter === null) return source.extend();
  const target = soFar ?? new Members();
  for (const kind of MEMBER_KINDS) {
    for (const original of source[kind].names()) {
      const name = forwardedName(rule, kind, original);
      if (name === null) continue;
      const member = source.get(kind, original)!;
      const existing = target.get(kind, name);
      if (existing === undefined) target.set(kind, name, member);
      else if (existing !== member) {
        throw new ScriptError(`An earlier @forward already passes on ${describeMember(kind, name)}.`, {
          hint: "Leave one out with `hide`, or give one a prefix with `as`.",
        });
      }
    }
  }
  return target;
}
