// Local variables. A `Frame` is one run of a file, function or mixin, and has a slot for each name that the code
// assigns or binds. An empty slot is a variable that is not defined, so a block needs no storage of its own: it only
// puts back, when it ends, the slots that it has filled.
import { appended } from "../../source/arrays.ts";
import type { Span } from "../../source/file.ts";
import type { Dialect } from "../dialect.ts";
import type { Value } from "../values/value.ts";
import type { Content } from "./calls/callable.ts";
import type { Memo } from "./calls/memo.ts";
import type { Environment } from "./environment.ts";
import type { Evaluation } from "./evaluation.ts";
import { Scope } from "./scope.ts";

export type Slots = (Value | undefined)[];
/** For each slot, where its value was written. Kept only for source maps. */
export type Origins = (Span | undefined)[] | null;

export const enum Owner {
  File,
  PlainCssFile,
  Function,
  Mixin,
}

/** Up to this many names, a scan beats hashing. */
const FEW_NAMES = 16;

/** What all the frames of one file, function or mixin share. It gains a slot when a name is first assigned. */
export class Layout {
  private slotsByName: Map<string, number> | null = null;

  constructor(
    readonly owner: Owner,
    readonly dialect: Dialect,
    public names: readonly string[],
  ) {}

  /** -1 if the name has none. */
  find(name: string): number {
    if (this.names.length <= FEW_NAMES) return this.names.indexOf(name);
    return (this.slotsByName ??= new Map(this.names.map((each, slot) => [each, slot]))).get(name) ?? -1;
  }

  slotFor(name: string): number {
    const slot = this.find(name);
    if (slot >= 0) return slot;
    this.slotsByName?.set(name, this.names.length);
    return (this.names = appended(this.names, name)).length - 1;
  }
}

/** What a slot held before a block filled it. Each links to the one before. */
export interface Shadowed {
  readonly slot: number;
  readonly value: Value | undefined;
  readonly origin: Span | undefined;
  readonly previous: Shadowed | null;
}

/** Where a frame keeps its local variables. */
export const enum Storage {
  Slots,
  /** In a `Scope` for each block, since a callable or an `@import` in some block of the file may look into them. */
  Scopes,
  /** Likewise, and the file's top level is the block of the `@import` that loaded it. */
  ImportersScope,
}

export class Frame {
  origins: Origins = null;
  content: Content | null = null;
  /** The running function's stored results, which depend on whatever it reads. */
  memo: Memo | null = null;
  storage = Storage.Slots;
  /** How many of the content blocks that were written in this frame's code are running. */
  contentDepth = 0;
  shadowed: Shadowed | null = null;

  constructor(
    readonly run: Evaluation,
    readonly environment: Environment,
    readonly layout: Layout,
    readonly slots: Slots,
    /** The innermost block that is kept in a `Scope`. For a callable, that is the one where it was declared. */
    public scope: Scope | null,
  ) {}

  /** Starts a block. The result is for `leaveBlock`. */
  enterBlock(): Shadowed | null {
    if (this.storage !== Storage.Slots) this.scope = new Scope(this.scope);
    return this.shadowed;
  }

  leaveBlock(mark: Shadowed | null): void {
    if (this.storage !== Storage.Slots) this.scope = this.scope!.parent;
    while (this.shadowed !== mark) {
      const { slot, value, origin, previous } = this.shadowed!;
      this.slots[slot] = value;
      if (this.origins !== null) this.origins[slot] = origin;
      this.shadowed = previous;
    }
  }

  /** Hands `slot` to the current block until that ends. */
  shadow(slot: number): void {
    const { slots, origins, shadowed: previous } = this;
    this.shadowed = { slot, value: slots[slot], origin: origins?.[slot], previous };
  }

  /** Makes a variable of the current block, which hides any other of its name. The result is for `rebind`. */
  bind(name: string, value: Value, origin: Span | null): number {
    if (this.storage !== Storage.Slots) {
      this.scope!.variables.set(name, { value, origin });
      return -1;
    }
    const slot = this.layout.slotFor(name);
    this.shadow(slot);
    this.slots[slot] = value;
    if (this.origins !== null) this.origins[slot] = origin ?? undefined;
    return slot;
  }

  rebind(name: string, slot: number, value: Value): void {
    if (slot >= 0) this.slots[slot] = value;
    else this.scope!.variables.get(name)!.value = value;
  }
}
