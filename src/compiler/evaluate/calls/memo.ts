// Remembers a function's results, since frameworks call the same functions with the same arguments again and again.
// A result is stored only if its call had no effect, and is forgotten when anything that the function reads changes.
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import type { Slots } from "../frame.ts";
import { fingerprint, isIdentical, mix } from "./identity.ts";

/** A function is given this many misses, and earns more with each hit. When they run out it is left alone. */
const INITIAL_CREDIT = 200;
const CREDIT_FOR_HIT = 8;
const MOST_CREDIT = 5000;
const MOST_RESULTS = 10_000;
/** Bounds the search among arguments that share a fingerprint. */
const LONGEST_CHAIN = 16;

/** One call, while it runs and once it is stored. */
class Entry {
  result: Value | null = null;
  /** If the call gave a warning, the stretch of the compilation in which it need not give it again. */
  warnedIn: object | null = null;
  next: Entry | undefined = undefined;

  constructor(
    readonly key: number,
    readonly args: Slots,
    /** The evaluation's counts when the call began. */
    readonly effects: number,
    readonly warnings: number,
  ) {}
}

export class Memo {
  /** Whether the function has run since it last forgot, so that its own or its callers' results may rest on it. */
  isInUse = false;
  private results: Map<number, Entry> | null = null;
  private callers: Set<Memo> | null = null;
  private size = 0;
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

  /**
   * The entry for a call with the first `count` slots: a stored one with its result, or else a new one to `store`.
   * Null if the call is not to be remembered.
   */
  entryFor(slots: Slots, count: number, run: Evaluation): Entry | null {
    if (this.credit <= 0 || run.inSupportsDeclaration) return null;
    let key = 0;
    for (let i = 0; i < count; i++) {
      const value = slots[i];
      // Reading an argument list's keywords is an effect on it.
      if (value?.kind === ValueKind.List && value.keywords !== null && value.keywords.values.size > 0) return null;
      key = mix(key, value === undefined ? 1 : fingerprint(value));
    }

    let searched = 0;
    for (let entry = this.results?.get(key); entry !== undefined; entry = entry.next) {
      if (++searched === LONGEST_CHAIN) entry.next = undefined;
      if (!hasArguments(entry, slots)) continue;
      if (entry.warnedIn !== null) {
        if (entry.warnedIn !== run.token) continue;
        run.warnings++;
      }
      if (this.credit < MOST_CREDIT) this.credit += CREDIT_FOR_HIT;
      return entry;
    }
    this.credit--;
    return new Entry(key, slots.slice(0, count), run.effects, run.warnings);
  }

  store(entry: Entry, result: Value, run: Evaluation): void {
    if (run.effects !== entry.effects) return;
    if (this.results === null || this.size++ === MOST_RESULTS) {
      this.results = new Map();
      this.size = 0;
    }
    entry.result = result;
    if (run.warnings !== entry.warnings) entry.warnedIn = run.token;
    entry.next = this.results.get(entry.key);
    this.results.set(entry.key, entry);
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
