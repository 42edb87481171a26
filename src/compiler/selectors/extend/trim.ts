import { type ComplexSelector, forEachSimple, SimpleKind } from "../selector.ts";
import { specificity } from "../specificity.ts";
import { complexCovers } from "../superselector.ts";
import type { Provenance } from "./provenance.ts";

/** Longer lists are left as they are: trimming compares every pair. */
export const TRIM_LIMIT = 100;

/**
 * A selector in a list that is being extended. Its masks have a bit for each simple selector, and settle most
 * comparisons without a look at the selector itself.
 */
export class Member {
  mentions = 0;
  /** What any selector that this one covers must mention. */
  requires = 0;
  /** Whether it has yet to go through a trim. Two members that came through one together need no second comparison. */
  isNew = true;
  /** Whether its list has reported the targets that it mentions. */
  isIndexed = false;

  constructor(
    readonly selector: ComplexSelector,
    /** An original stays unless it is a repeat. */
    readonly isOriginal: boolean,
  ) {
    forEachSimple(selector, (simple) => (this.mentions |= bitOf(simple.key)));
    for (const compound of selector.compounds) {
      for (const { kind, key, pseudo } of compound.simples) {
        const coversOthers = pseudo !== null || kind === SimpleKind.Type || kind === SimpleKind.Universal;
        if (!coversOthers) this.requires |= bitOf(key);
      }
    }
  }
}

/** The bit that stands for a simple selector in a member's masks. Others share it. */
export function bitOf(key: string): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = (hash * 37 + key.charCodeAt(i)) & 0xfffff;
  return 1 << (hash % 29);
}

export function selectorsOf(members: readonly Member[]): ComplexSelector[] {
  return members.map((member) => member.selector);
}

/** Drops the members that `@extend` made but that add nothing to their list. */
export function trim(members: Member[], provenance: Provenance): Member[] {
  if (members.length > TRIM_LIMIT) return members;
  const newcomers = members.filter((member) => member.isNew);
  // Filled from the end, so that of two equal selectors the earlier one survives.
  const kept: Member[] = [];
  const dropped: Member[] = [];
  let originals = 0;
  for (let i = members.length - 1; i >= 0; i--) {
    const member = members[i];
    if (member.isOriginal) {
      const repeat = findRecent(kept, originals, member);
      if (repeat >= 0) {
        kept.push(kept.splice(repeat, 1)[0]);
        continue;
      }
      originals++;
    } else if (isCovered(member, member.isNew ? members : newcomers, dropped, provenance)) {
      dropped.push(member);
      continue;
    }
    kept.push(member);
  }
  for (const member of newcomers) member.isNew = false;
  return kept.toReversed();
}

/** The index of the equal of `member` among the last `count` of `members`, or -1. */
function findRecent(members: readonly Member[], count: number, member: Member): number {
  for (let i = members.length - 1; i >= members.length - count; i--) {
    if (members[i].mentions === member.mentions && members[i].selector.key === member.selector.key) return i;
  }
  return -1;
}

/** Whether one of `rivals` matches all that `narrow` does, and is as specific as the extenders that went into it. */
function isCovered(
  narrow: Member,
  rivals: readonly Member[],
  dropped: readonly Member[],
  provenance: Provenance,
): boolean {
  for (let i = 0; i < rivals.length; i++) {
    const wide = rivals[i];
    if (wide.requires & ~narrow.mentions || wide === narrow || dropped.includes(wide)) continue;
    if (!complexCovers(wide.selector, narrow.selector)) continue;
    if (specificity(wide.selector) >= provenance.specificityOwed(narrow.selector)) return true;
  }
  return false;
}
