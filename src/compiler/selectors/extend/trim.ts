import { type ComplexSelector, forEachSimple, SimpleKind, type SimpleSelector } from "../selector.ts";
import { specificity } from "../specificity.ts";
import { complexCovers } from "../superselector.ts";
import type { Provenance } from "./provenance.ts";

/** Longer lists are left as they are: trimming compares every pair. */
export const TRIM_LIMIT = 100;

/** What trimming needs to know of a selector. The masks have a bit, chosen by a hash, for each simple selector. */
interface Profile {
  readonly selector: ComplexSelector;
  readonly specificity: number;
  /** The classes, ids and the like that any selector it covers must mention. */
  readonly requires: number;
  readonly mentions: number;
}

/** Drops the selectors that `@extend` made but that add nothing to their list. */
export class Trimmer {
  private readonly profiles = new Map<ComplexSelector, Profile>();
  private readonly isOriginal = (selector: ComplexSelector): boolean => this.provenance.originals.has(selector);

  constructor(readonly provenance: Provenance) {}

  /** Those for which `isOriginal` holds were written by the author, and stay unless they are repeats. */
  trim(
    selectors: ComplexSelector[],
    isOriginal: (selector: ComplexSelector) => boolean = this.isOriginal,
  ): ComplexSelector[] {
    if (selectors.length > TRIM_LIMIT) return selectors;
    // Filled from the end, so that of two equal selectors the earlier one survives.
    const kept: ComplexSelector[] = [];
    let originals = 0;
    let profiles: Profile[] | null = null;
    const keptProfiles: Profile[] = [];
    for (let i = selectors.length - 1; i >= 0; i--) {
      const selector = selectors[i];
      if (isOriginal(selector)) {
        const repeat = findRecent(kept, originals, selector.key);
        if (repeat >= 0) {
          kept.push(kept.splice(repeat, 1)[0]);
          continue;
        }
        originals++;
      } else {
        profiles ??= selectors.map((each) => this.profile(each));
        while (keptProfiles.length < kept.length) keptProfiles.push(this.profile(kept[keptProfiles.length]));
        if (this.isCovered(profiles[i], keptProfiles, kept.length) || this.isCovered(profiles[i], profiles, i))
          continue;
      }
      kept.push(selector);
    }
    return kept.toReversed();
  }

  /** Whether one of the first `count` of `others` matches all that `narrow` does, and as strongly as its extenders. */
  private isCovered(narrow: Profile, others: readonly Profile[], count: number): boolean {
    for (let i = 0; i < count; i++) {
      const wide = others[i];
      if (wide.requires & ~narrow.mentions || !complexCovers(wide.selector, narrow.selector)) continue;
      if (wide.specificity >= this.specificityOwed(narrow.selector)) return true;
    }
    return false;
  }

  private specificityOwed(selector: ComplexSelector): number {
    let owed = 0;
    for (const compound of selector.compounds) {
      for (const simple of compound.simples)
        owed = Math.max(owed, this.provenance.extenderSpecificity.get(simple) ?? 0);
    }
    return owed;
  }

  private profile(selector: ComplexSelector): Profile {
    let profile = this.profiles.get(selector);
    if (profile === undefined) this.profiles.set(selector, (profile = profileOf(selector)));
    return profile;
  }
}

function findRecent(selectors: readonly ComplexSelector[], count: number, key: string): number {
  for (let i = selectors.length - 1; i >= selectors.length - count; i--) if (selectors[i].key === key) return i;
  return -1;
}

function profileOf(selector: ComplexSelector): Profile {
  let requires = 0;
  let mentions = 0;
  for (const compound of selector.compounds) {
    for (const simple of compound.simples) requires |= bitOf(simple);
  }
  forEachSimple(selector, (simple) => (mentions |= bitOf(simple)));
  return { selector, specificity: specificity(selector), requires, mentions };
}

/** Zero for the kinds that can cover a selector other than themselves. */
function bitOf({ kind, key, pseudo }: SimpleSelector): number {
  if (pseudo !== null || kind === SimpleKind.Type || kind === SimpleKind.Universal) return 0;
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = (hash * 37 + key.charCodeAt(i)) % 1_000_003;
  return 1 << (hash % 30);
}
