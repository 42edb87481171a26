// Local variables. A `Scope` is the static picture of a block, made while its code is prepared, which gives each
// variable a slot; a `Frame` holds the slots for one run of a file, function or mixin.
import type { Span } from "../../source/file.ts";
import type { Dialect } from "../dialect.ts";
import type { Stylesheet } from "../parse/ast.ts";
import type { Value } from "../values/value.ts";
import type { Content, SassFunction, SassMixin } from "./calls/callable.ts";
import type { Memo } from "./calls/memo.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Environment } from "./environment.ts";
import type { Members } from "./modules/members.ts";

/** A prepared expression. */
export type Evaluate = (frame: Frame) => Value;
/** A prepared statement. It gives a value only to pass a `@return` up. */
export type Execute = (frame: Frame) => Value | undefined;

/** An empty slot is a variable that is not defined yet. */
export type Slots = (Value | undefined)[];

/** The functions and mixins declared inside a block, and the members that its `@import`s forwarded. */
export class LocalMembers {
  readonly functions = new Map<string, SassFunction>();
  readonly mixins = new Map<string, SassMixin>();
  readonly imported: Members[] = [];
}

export class Frame {
  /** For each slot, where its value was written. Kept only for source maps. */
  origins: (Span | undefined)[] | null = null;
  content: Content | null = null;
  /** The running function's stored results, which depend on whatever it reads. */
  memo: Memo | null = null;
  locals: Map<Scope, LocalMembers> | null = null;

  constructor(
    readonly run: Evaluation,
    readonly environment: Environment,
    readonly slots: Slots,
    /** For a callable declared inside a block, the frame that declared it. */
    readonly outer: Frame | null,
  ) {}

  localMembers(scope: Scope): LocalMembers {
    this.locals ??= new Map();
    let members = this.locals.get(scope);
    if (members === undefined) this.locals.set(scope, (members = new LocalMembers()));
    return members;
  }
}

export const enum Owner {
  File,
  Function,
  Mixin,
}

/** What the scopes of one frame share. A content block runs in the frame of the code around it. */
export class Layout {
  size = 0;

  constructor(readonly owner: Owner) {}
}

/** Times are on the clock of the scope that holds the binding. */
interface Binding {
  readonly slot: number;
  readonly declaredAt: number;
  /** From when the slot is sure to be filled. */
  certainAt: number;
}

/** A slot that a name may refer to. */
export interface Candidate {
  readonly slot: number;
  readonly isCertain: boolean;
}

const NEVER = 2 ** 30 - 1;
const NO_CANDIDATES: readonly Candidate[] = [];

export class Scope {
  bindings: Map<string, Binding> | null = null;
  private declaredSlots: number[] | null = null;
  /** Ticks at each declaration. A scope sees its parent as it was at `openedAt`, so it can be prepared much later. */
  private clock = 0;
  private readonly openedAt: number;
  /**
   * Whether names must be looked up as the code runs: after a nested `@import`, which may define anything, and in a
   * callable declared inside a block, which sees that block's variables as they are when it is called.
   */
  isDynamic = false;
  /** Whether this or an enclosing block declares a function or mixin. */
  hasLocalCallables = false;
  /** Whether one frame may enter this scope more than once, so that its slots need emptying. */
  repeats = false;
  /** Whether only control rules lie between here and the top level, so that assignments reach global variables. */
  isSemiGlobal = false;
  inContent = false;

  private constructor(
    readonly parent: Scope | null,
    readonly layout: Layout,
    public dialect: Dialect,
    public isPlainCss: boolean,
  ) {
    this.openedAt = parent === null ? 0 : parent.clock;
  }

  static forFile(stylesheet: Stylesheet): Scope {
    const scope = new Scope(null, new Layout(Owner.File), stylesheet.dialect, stylesheet.syntax === "css");
    scope.isSemiGlobal = true;
    return scope;
  }

  get isGlobal(): boolean {
    return this.parent === null;
  }

  /** The scope of a rule's block. */
  block(): Scope {
    const scope = new Scope(this, this.layout, this.dialect, this.isPlainCss);
    scope.isDynamic = this.isDynamic;
    scope.hasLocalCallables = this.hasLocalCallables;
    scope.repeats = this.repeats;
    scope.inContent = this.inContent;
    return scope;
  }

  /** The scope of a control rule's block. */
  control(): Scope {
    const scope = this.block();
    scope.isSemiGlobal = this.isSemiGlobal;
    return scope;
  }

  /** The scope of a content block, which its mixin may run many times. */
  content(): Scope {
    const scope = this.block();
    scope.repeats = scope.inContent = true;
    return scope;
  }

  /** The scope of the body of a function or mixin that is declared here. */
  callable(owner: Owner): Scope {
    const scope = new Scope(this, new Layout(owner), this.dialect, false);
    scope.isDynamic = !this.isGlobal;
    return scope;
  }

  declare(name: string, isCertain: boolean): number {
    this.bindings ??= new Map();
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      this.bindings.set(name, (binding = { slot: this.layout.size++, declaredAt: ++this.clock, certainAt: NEVER }));
      (this.declaredSlots ??= []).push(binding.slot);
    }
    if (isCertain && binding.certainAt === NEVER) binding.certainAt = ++this.clock;
    return binding.slot;
  }

  /** Forgets the variables from the last time that `frame` entered this scope. */
  clear({ slots }: Frame): void {
    const { declaredSlots } = this;
    if (declaredSlots !== null) for (let i = 0; i < declaredSlots.length; i++) slots[declaredSlots[i]] = undefined;
  }

  bindParameter(name: string, slot: number): void {
    (this.bindings ??= new Map()).set(name, { slot, declaredAt: ++this.clock, certainAt: this.clock });
  }

  /** The slots that `name` may refer to, innermost first. Only the last can be certain. */
  candidates(name: string): readonly Candidate[] {
    let found = NO_CANDIDATES;
    let time = this.clock;
    for (let scope: Scope | null = this as Scope; scope !== null; time = scope.openedAt, scope = scope.parent) {
      const binding = scope.bindings?.get(name);
      if (binding === undefined || binding.declaredAt > time) continue;
      const candidate = { slot: binding.slot, isCertain: binding.certainAt <= time };
      found = found === NO_CANDIDATES ? [candidate] : [...found, candidate];
      if (candidate.isCertain) break;
    }
    return found;
  }
}

/** The first result of `visit` over the scopes around `scope`, innermost first, each with the frame that holds it. */
export function searchScopes<T>(
  scope: Scope,
  frame: Frame,
  visit: (scope: Scope, frame: Frame) => T | undefined,
): T | undefined {
  for (let parent = scope.parent; parent !== null; scope = parent, parent = parent.parent) {
    const found = visit(scope, frame);
    if (found !== undefined) return found;
    if (parent.layout !== scope.layout && frame.outer !== null) frame = frame.outer;
  }
  return undefined;
}
