// Remembers a function's results, since frameworks call the same functions with the same arguments again and again.
// A result is stored only if its call had no effect, and is forgotten when anything that the function reads changes.
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import type { Slots } from "../scope.ts";
import { fingerprint, isIdentical } from "./identity.ts";

export const NO_KEY = -1;

/** A function is given this many misses, and earns more with each hit. When they run out it is left alone. */
const INITIAL_CREDIT = 200;
const CREDIT_FOR_HIT = 8;
const MOST_CREDIT = 5000;
const MOST_RESULTS = 10_000;
/** Bounds the search among arguments that share a fingerprint. */
const LONGEST_CHAIN = 16;

interface Entry {
  readonly args: Slots;
  readonly result: Value;
  /** If the call gave a warning, the stretch of the compilation in which it need not give it again. */
  readonly warnedIn: object | null;
  readonly next: Entry | undefined;
  readonly length: number;
}

export class Memo {
  /** Whether the function has run since it last forgot, so that its own or its callers' results may rest on it. */
  isInUse = false;
  private results: Map<number, Entry> | null = null;
  private callers: Set<Memo> | null = null;
  private credit = INITIAL_CREDIT;

  noteCaller(caller: Memo | null): void {
    if (caller !== null) (this.callers ??= new Set()).add(caller);
  }

  forget(): void {
    if (!this.isInUse) return;
    this.isInUse = false;
    this.results = null;
    if (this.callers !== null) for (const caller of this.callers) caller.forget();
  }

  reset(): void {
    this.isInUse = false;
    this.results = this.callers = null;
    this.credit = INITIAL_CREDIT;
  }

  /** The key for the first `count` slots, or `NO_KEY` if this call is not to be remembered. */
  keyFor(slots: Slots, count: number): number {
    if (this.credit <= 0) return NO_KEY;
    let key = 0;
    for (let i = 0; i < count; i++) {
      const value = slots[i];
      // Reading an argument list's keywords is an effect on it.
      if (value?.kind === ValueKind.List && value.keywords !== null && value.keywords.values.size > 0) return NO_KEY;
      key = (Math.imul(key, 31) + (value === undefined ? 1 : fingerprint(value))) | 0;
    }
    return key & 0x3fffffff;
  }

  find(key: number, slots: Slots, run: Evaluation): Value | undefined {
    for (let entry = this.results?.get(key); entry !== undefined; entry = entry.next) {
      if (!hasArguments(entry, slots)) continue;
      if (entry.warnedIn !== null) {
        if (entry.warnedIn !== run.token) continue;
        run.warnings++;
      }
      if (this.credit < MOST_CREDIT) this.credit += CREDIT_FOR_HIT;
      return entry.result;
    }
    this.credit--;
    return undefined;
  }

  store(key: number, args: Slots, result: Value, warnedIn: object | null): void {
    if (this.results === null || this.results.size >= MOST_RESULTS) this.results = new Map();
    let next = this.results.get(key);
    if (next?.length === LONGEST_CHAIN) next = undefined;
    this.results.set(key, { args, result, warnedIn, next, length: next === undefined ? 1 : next.length + 1 });
  }
}

function hasArguments({ args }: Entry, slots: Slots): boolean {
  for (let i = 0; i < args.length; i++) {
    const a = args[i];
    const b = slots[i];
    if (a !== b && (a === undefined || b === undefined || !isIdentical(a, b))) return false;
  }
  return true;
}
