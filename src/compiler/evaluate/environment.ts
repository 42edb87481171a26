// Global names: a module's own members, and those of the modules that a file has loaded.
import { ScriptError } from "../../source/diagnostic.ts";
import type { Span } from "../../source/file.ts";
import { closestName } from "../../source/suggest.ts";
import type { Value } from "../values/value.ts";
import type { CallableRule } from "../parse/ast.ts";
import type { SassFunction, SassMixin } from "./calls/callable.ts";
import { Memo } from "./calls/memo.ts";
import {
  describeMember,
  MEMBER_KINDS,
  type MemberKind,
  type MemberMaps,
  type Members,
  type MemberTypes,
} from "./modules/members.ts";
import type { Module, Upstream } from "./modules/module.ts";

/** A global variable. Every name for it, through any chain of `@forward`s, leads to the same cell. */
export class Cell {
  /** The functions that read it, whose stored results a write makes stale. */
  readers: Set<Memo> | null = null;

  constructor(
    public value: Value,
    public origin: Span | null,
    /** Null for a variable of a built-in module, which cannot be assigned. */
    readonly owner: ModuleState | null,
  ) {}

  assign(value: Value, origin: Span | null): void {
    this.origin = origin;
    if (this.value === value) return;
    this.value = value;
    if (this.readers !== null) for (const memo of this.readers) memo.forget();
  }
}

/** What a module shares with the files that it `@import`s. */
export class ModuleState {
  readonly own: MemberMaps = { variables: new Map(), functions: new Map(), mixins: new Map() };
  /** The members that imported files forwarded. */
  imported: Members | null = null;
  /** The variables that a configuration could have set. */
  readonly configurable: string[] = [];
  /** The names of functions and mixins that have been looked up, so that defining any other disturbs nothing. */
  soughtCallables: Set<string> | null = null;
  readonly environments: Environment[] = [];
  isFinished = false;

  /** How many members it has of its own. */
  get size(): number {
    return this.own.variables.size + this.own.functions.size + this.own.mixins.size;
  }

  /** Gives a function that puts an unfinished module back as it is now. */
  save(): () => void {
    const restorers = [saveMap(this.own.variables), saveMap(this.own.functions), saveMap(this.own.mixins)];
    restorers.push(saveArray(this.environments), saveArray(this.configurable));
    const cells = [...this.own.variables.values()];
    const values = cells.map((cell) => cell.value);
    const origins = cells.map((cell) => cell.origin);
    const imported = this.imported?.extend();

    return () => {
      for (const restore of restorers) restore();
      for (let i = 0; i < cells.length; i++) {
        cells[i].value = values[i];
        cells[i].origin = origins[i];
      }
      this.imported = imported?.extend() ?? null;
      this.isFinished = false;
      this.reset();
    };
  }

  /** Makes every call site and variable reference of the module resolve again. */
  invalidate(): void {
    for (const environment of this.environments) environment.invalidate();
  }

  /** Cuts every tie to an earlier compilation, for a module that another one takes over. */
  reset(): void {
    for (const cell of this.own.variables.values()) cell.readers = null;
    for (const environment of this.environments) environment.reset();
  }
}

/** The global names that a file sees. An imported file has one of its own only if it has `@use` or `@forward`. */
export class Environment {
  /** Code keeps what a name resolved to for as long as this stays the same object. */
  token: object = {};
  readonly namespaces = new Map<string, Module>();
  /** The namespaces that no rule of the file spells out. One rule may still do so, for the same module. */
  implied: Map<string, Module> | null = null;
  /** Modules used `as *`. */
  readonly globalModules: Module[] = [];
  forwarded: Members | null = null;
  readonly upstream: Upstream[] = [];
  private memos: Map<CallableRule, Memo> | null = null;
  /** What `findFunction` has found under the present token. Null for nothing. */
  private foundFunctions: Map<string, SassFunction | null> | null = null;

  constructor(readonly state: ModuleState) {
    state.environments.push(this);
  }

  invalidate(): void {
    this.token = {};
    this.foundFunctions = null;
    this.memos?.forEach((memo) => memo.forget());
  }

  reset(): void {
    this.token = {};
    this.foundFunctions = null;
    this.memos = null;
  }

  /** As `ModuleState.save`, which it includes. */
  save(): () => void {
    const restorers = [
      saveMap(this.namespaces),
      saveArray(this.globalModules),
      saveArray(this.upstream),
      this.state.save(),
    ];
    const implied = this.implied && [...this.implied];
    const forwarded = this.forwarded?.extend();

    return () => {
      for (const restore of restorers) restore();
      this.implied = implied && new Map(implied);
      this.forwarded = forwarded?.extend() ?? null;
    };
  }

  /** One for each declaration, however often a repeated `@import` runs it, since call sites are shared too. */
  memoFor(rule: CallableRule): Memo {
    let memo = (this.memos ??= new Map()).get(rule);
    if (memo === undefined) this.memos.set(rule, (memo = new Memo()));
    return memo;
  }

  module(namespace: string): Module {
    const module = this.namespaces.get(namespace);
    if (module !== undefined) return module;
    const similar = closestName(namespace, this.namespaces.keys());
    const url = /^(color|list|map|math|meta|selector|string)$/.test(namespace) ? `sass:${namespace}` : namespace;
    throw new ScriptError(`No module is loaded under the namespace "${namespace}".`, {
      hint:
        similar !== null && url === namespace
          ? `Did you mean ${similar}?`
          : `Add \`@use "${url}";\` at the top of this file.`,
    });
  }

  findVariable(name: string): Cell | undefined {
    const { state } = this;
    const own = state.own.variables.get(name);
    if (own !== undefined) return own;
    if (state.imported !== null) return this.findLoaded("variables", name);
    let found: Cell | undefined;
    for (let i = 0; i < this.globalModules.length; i++) {
      const cell = this.globalModules[i].members.variables.get(name);
      if (cell !== undefined && found !== undefined) return this.findLoaded("variables", name);
      found ??= cell;
    }
    return found;
  }

  /** Most calls are to a few names, such as `var`, that every table would be searched for in vain. */
  findFunction(name: string): SassFunction | undefined {
    let found = (this.foundFunctions ??= new Map()).get(name);
    if (found === undefined) {
      found = this.findOwn("functions", name) ?? this.findLoaded("functions", name) ?? null;
      this.foundFunctions.set(name, found);
    }
    return found ?? undefined;
  }

  findOwn<K extends MemberKind>(kind: K, name: string): MemberTypes[K] | undefined {
    if (kind !== "variables") (this.state.soughtCallables ??= new Set()).add(name);
    return this.state.own[kind].get(name);
  }

  /** A member that an imported file forwarded, or that a module used `as *` has. */
  findLoaded<K extends MemberKind>(kind: K, name: string): MemberTypes[K] | undefined {
    let found = this.state.imported?.get(kind, name);
    if (found !== undefined) return found;
    for (let i = 0; i < this.globalModules.length; i++) {
      const member = this.globalModules[i].members.get(kind, name);
      if (member === undefined) continue;
      if (found !== undefined && found !== member) {
        throw new ScriptError(`More than one module used \`as *\` has ${describeMember(kind, name)}.`, {
          hint: "Give one of those modules a namespace.",
        });
      }
      found = member;
    }
    return found;
  }

  /** Every name of a kind that can be used without a namespace. */
  *names(kind: MemberKind): Iterable<string> {
    yield* this.state.own[kind].keys();
    if (this.state.imported !== null) yield* this.state.imported[kind].names();
    for (const module of this.globalModules) yield* module.members[kind].names();
  }

  defineFunction(name: string, callable: SassFunction): void {
    this.state.own.functions.set(name, callable);
    this.noteDefinition(name);
  }

  defineMixin(name: string, callable: SassMixin): void {
    this.state.own.mixins.set(name, callable);
    this.noteDefinition(name);
  }

  use(module: Module, namespace: string | null): void {
    if (namespace !== null) {
      if (this.implied?.get(namespace) === module) return void this.implied.delete(namespace);
      if (this.namespaces.has(namespace)) {
        throw new ScriptError(`The namespace "${namespace}" is already taken.`, { hint: "Choose another with `as`." });
      }
      this.namespaces.set(namespace, module);
      return;
    }
    for (const name of this.state.own.variables.keys()) {
      if (module.members.variables.get(name) === undefined) continue;
      throw new ScriptError(`This file and the module that it uses \`as *\` both define $${name}.`);
    }
    this.globalModules.push(module);
    this.invalidate();
  }

  /** Takes those namespaces of the files of a pattern that are still free. `index` is the module that used them. */
  useNamespacesOf(index: Module): void {
    for (const [namespace, module] of index.environment?.namespaces ?? []) {
      if (namespace.startsWith("_") || this.namespaces.has(namespace)) continue;
      this.namespaces.set(namespace, module);
      (this.implied ??= new Map()).set(namespace, module);
    }
  }

  /** Takes in what a file imported at the top level forwarded. It replaces any members of the same names. */
  importForwarded(members: Members): void {
    const { state } = this;
    for (const kind of MEMBER_KINDS) {
      if (state.own[kind].size > 0) for (const name of members[kind].names()) state.own[kind].delete(name);
    }
    state.imported = state.imported?.override(members) ?? members.extend();
    this.forwarded = this.forwarded?.override(members) ?? members.extend();
    state.invalidate();
  }

  private noteDefinition(name: string): void {
    if (!this.state.soughtCallables?.has(name)) return;
    this.state.soughtCallables = null;
    this.state.invalidate();
  }
}

function saveMap<Value>(map: Map<string, Value>): () => void {
  const saved = new Map(map);
  return () => {
    map.clear();
    saved.forEach((value, name) => map.set(name, value));
  };
}

function saveArray<Item>(items: Item[]): () => void {
  const saved = items.slice();
  return () => {
    items.length = saved.length;
    for (let i = 0; i < saved.length; i++) items[i] = saved[i];
  };
}
