import type { Budget } from "../../budget.ts";
import {
  complexOf,
  ComplexSelector,
  type CompoundSelector,
  selectorArgument,
  SelectorList,
  SimpleSelector,
  someSimple,
  Trait,
  withSelectorArgument,
} from "../selector.ts";
import { combinations } from "../sequences.ts";
import { unifyComplexes, weave } from "../unify.ts";
import { foldArgument, type Folding, namesElement, takesFolding, withoutLoneIs } from "./fold.ts";
import type { Provenance } from "./provenance.ts";
import { checkMedia, holdsAll, type Media, type Substitute, type SubstituteTable } from "./substitute.ts";
import { bitOf, Member, selectorsOf, trim } from "./trim.ts";

export const enum Mode {
  /** `@extend`: each target is extended wherever it occurs. */
  EachTarget,
  /** `selector.extend()`: only a compound that holds all the targets is extended. */
  AllTargets,
  /** `selector.replace()`: likewise, and the targets themselves are not kept. */
  Replace,
}

/** What may fill a place in a compound: the simple selector written there, or a substitute for one. */
type Filler = SimpleSelector | Substitute;

/** Applies a table of substitutes to selectors. Its methods return null for a selector that stays as it is. */
export class Rewriter {
  private readonly isTarget = (simple: SimpleSelector): boolean => this.table.has(simple.key);
  private readonly isFoldingTarget = ({ key }: SimpleSelector): boolean => {
    for (const { origin } of this.table.get(key)?.values() ?? []) if (origin?.folds ?? this.folds) return true;
    return false;
  };

  constructor(
    readonly table: SubstituteTable,
    private readonly provenance: Provenance,
    private readonly mode: Mode,
    /** For substitutes that have no origin to say so. */
    private readonly folds: boolean = false,
  ) {}

  list(complexes: readonly ComplexSelector[], media: Media): ComplexSelector[] | null {
    if (!complexes.some((complex) => someSimple(complex, this.isTarget))) return null;
    const members = this.members(
      complexes.map((complex) => this.member(complex)),
      media,
    );
    return members === null ? null : selectorsOf(members);
  }

  member(complex: ComplexSelector, isOriginal: boolean = this.provenance.originals.has(complex)): Member {
    // One argument may be shared by many selectors, and is gone through for each.
    if (complex.traits & Trait.SelectorArgument) this.provenance.budget.addSelectors(1, complex.key.length >> 4);
    return new Member(complex, isOriginal);
  }

  members(members: readonly Member[], media: Media): Member[] | null {
    const targetBits = this.table.size === 1 ? bitOf([...this.table.keys()][0]) : ~0;
    let result: Member[] | null = null;
    for (let i = 0; i < members.length; i++) {
      const rewritten = members[i].mentions & targetBits ? this.complex(members[i].selector, media) : null;
      if (rewritten === null) {
        result?.push(members[i]);
      } else {
        result ??= members.slice(0, i);
        for (const complex of rewritten) result.push(this.member(complex));
      }
    }
    return result === null ? null : trim(result, this.provenance);
  }

  /** Unless targets are being replaced, the first result stands for `complex` itself. */
  complex(complex: ComplexSelector, media: Media): ComplexSelector[] | null {
    if (complex.leading.length > 1 || !someSimple(complex, this.isTarget)) return null;
    const { originals, budget } = this.provenance;
    const isOriginal = originals.has(complex);
    const choices: ComplexSelector[][] = [];
    let isChanged = false;
    for (const compound of complex.compounds) {
      const options = this.compound(compound, media, isOriginal);
      isChanged ||= options !== null;
      choices.push(options ?? [new ComplexSelector("", [compound], false)]);
    }
    if (!isChanged) return null;
    const { leading, lineBreak } = complex;
    if (leading !== "") {
      choices[0] = choices[0]
        .filter((option) => option.leading === "" || option.leading === leading)
        .map((option) => new ComplexSelector(leading, option.compounds, option.lineBreak));
    }
    let result =
      choices.length === 1 ? choices[0] : combinations(choices, budget).flatMap((parts) => weave(parts, budget));
    if (lineBreak) result = result.map(onNewLine);
    if (isOriginal && result.length > 0) originals.add(result[0]);
    return result;
  }

  private compound(compound: CompoundSelector, media: Media, isOriginal: boolean): ComplexSelector[] | null {
    const places = this.places(compound, media);
    if (places === null) return null;
    const result: ComplexSelector[] = [];
    const { budget } = this.provenance;
    for (const fillers of combinations(places, budget)) {
      const isAsWritten = result.length === 0 && places.length > 1 && this.mode !== Mode.Replace;
      for (const filled of fill(fillers, media, budget)) {
        const complete = filled.followedBy(compound.combinators);
        if (isAsWritten || !(complete.traits & Trait.Useless)) result.push(complete);
      }
    }
    if (places.length === 1) return result.length === 0 ? null : result;
    const originalKey = isOriginal && this.mode !== Mode.Replace ? result[0].key : null;
    const members = result.map((selector) => this.member(selector, selector.key === originalKey));
    return selectorsOf(trim(members, this.provenance));
  }

  /** For each place in `compound`, what may fill it. */
  private places(compound: CompoundSelector, media: Media): Filler[][] | null {
    const places: Filler[][] = [];
    const targetsFound = this.mode !== Mode.EachTarget && this.table.size > 1 ? new Set<string>() : null;
    let isChanged = false;
    for (const written of compound.simples) {
      const rewritten = written.traits & Trait.SelectorArgument ? this.pseudo(written, media) : null;
      isChanged ||= rewritten !== null;
      for (const simple of this.unwrapped(written, rewritten, compound)) {
        const substitutes = this.table.get(simple.key);
        const fillers: Filler[] = substitutes !== undefined && this.mode === Mode.Replace ? [] : [simple];
        places.push(fillers);
        if (substitutes === undefined) continue;
        isChanged = true;
        targetsFound?.add(simple.key);
        for (const substitute of substitutes.values()) fillers.push(substitute);
      }
    }
    return isChanged && (targetsFound === null || targetsFound.size === this.table.size) ? places : null;
  }

  /** What takes the place of `written`. An `:is()` that folding has left with one compound gives way to it. */
  private unwrapped(
    written: SimpleSelector,
    rewritten: SimpleSelector[] | null,
    compound: CompoundSelector,
  ): readonly SimpleSelector[] {
    if (rewritten === null) return [written];
    if (written.name !== "is" || !someSimple(complexOf([written]), this.isFoldingTarget)) return rewritten;
    const inner = withoutLoneIs(rewritten);
    return namesElement(inner[0]) && compound.simples[0] !== written ? rewritten : inner;
  }

  private folding(media: Media): Folding {
    return {
      alternatives: (simple) => {
        const substitutes = [...(this.table.get(simple.key)?.values() ?? [])].filter(
          ({ origin }) => !origin?.companions.length,
        );
        // Only part of a function's compound target is seen here.
        if (substitutes.length === 0 || (this.mode !== Mode.EachTarget && this.table.size > 1)) return null;
        for (const substitute of substitutes) checkMedia(substitute, media);
        const selectors = substitutes.map(({ selector }) => selector);
        return this.mode === Mode.Replace ? selectors : [complexOf([simple]), ...selectors];
      },
      withoutRedundant: (complexes) =>
        selectorsOf(
          trim(
            complexes.map((complex) => this.member(complex)),
            this.provenance,
          ),
        ),
    };
  }

  /** Rewrites the argument of a pseudo selector such as `:is(a)`. The results together take its place. */
  private pseudo(simple: SimpleSelector, media: Media): SimpleSelector[] | null {
    if (simple.pseudo === null || simple.pseudo.selector === null) return null;
    const written = simple.pseudo.selector.complexes;
    if (takesFolding(simple) && written.some((complex) => someSimple(complex, this.isFoldingTarget))) {
      const folded = foldArgument(simple, this.folding(media));
      return folded.key === simple.key ? null : [folded];
    }
    let members = this.list(written, media);
    if (members === null) return null;
    this.provenance.budget.addSelectors(1, members.reduce((length, member) => length + member.key.length, 0) >> 4);
    // Older browsers take only one compound in `:not()`, so an argument that they could read is kept readable.
    const isNegation = simple.pseudo.baseName === "not";
    if (isNegation && written.every(isCompound) && members.some(isCompound)) members = members.filter(isCompound);
    members = members.flatMap((member) => unwrap(member, simple));
    if (members.length === 0) return null;
    const lists = isNegation && written.length === 1 ? members.map((member) => [member]) : [members];
    return lists.map((list) => withSelectorArgument(simple, new SelectorList(list)));
  }
}

/** The selectors that match what all of `fillers` do. */
function fill(fillers: readonly Filler[], media: Media, budget: Budget): readonly ComplexSelector[] {
  let written: SimpleSelector[] = [];
  const parts: ComplexSelector[] = [];
  for (const filler of fillers) {
    if (filler instanceof SimpleSelector) written.push(filler);
    else parts.push(filler.selector);
  }
  for (const filler of fillers) {
    if (filler instanceof SimpleSelector || filler.origin === null || filler.origin.companions.length === 0) continue;
    const { companions } = filler.origin;
    if (!holdsAll(written, companions)) return [];
    written = written.filter((simple) => !holdsAll(companions, [simple]));
  }
  if (written.length > 0) parts.unshift(complexOf(written));
  const unified = unifyComplexes(parts, budget);
  if (unified === null) return [];
  for (const filler of fillers) if (!(filler instanceof SimpleSelector)) checkMedia(filler, media);
  return unified;
}

function onNewLine(complex: ComplexSelector): ComplexSelector {
  return complex.lineBreak ? complex : new ComplexSelector(complex.leading, complex.compounds, true);
}

function isCompound(complex: ComplexSelector): boolean {
  return complex.compounds.length <= 1;
}

/** What `member` adds to the argument of `outer`, given that it may be a pseudo selector with an argument itself. */
function unwrap(member: ComplexSelector, outer: SimpleSelector): readonly ComplexSelector[] {
  const simples = member.soleCompound?.simples;
  const argument = simples?.length === 1 ? selectorArgument(simples[0]) : null;
  if (simples === undefined || argument === null) return [member];
  const inner = simples[0];
  switch (outer.pseudo?.baseName) {
    case "not": {
      const name = inner.pseudo?.baseName;
      return name === "is" || name === "matches" || name === "where" ? argument.complexes : [];
    }
    case "has":
    case "host":
    case "host-context":
    case "slotted":
      // Each of these steps to another element, so two are not the same as one.
      return [member];
    default:
      return inner.text === outer.text ? argument.complexes : [];
  }
}
