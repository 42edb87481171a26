// One selector covers another, and is its superselector, if it matches every element that the other does. The tests
// here are cautious: "no" may mean "cannot tell".
import {
  type Combinators,
  type ComplexSelector,
  CompoundSelector,
  elementSelector,
  isPseudoElement,
  selectorArgument,
  type SelectorList,
  SimpleKind,
  type SimpleSelector,
  Trait,
} from "./selector.ts";

/** Compounds joined by their combinators: a complex selector, or a stretch of one. */
export type Chain = readonly CompoundSelector[];

const NO_ANCESTORS: Chain = [];
/** With these, covering is more than finding each simple selector in the other compound. */
const STRUCTURED = Trait.PseudoElement | Trait.SelectorArgument;

export function listCovers(wide: SelectorList, narrow: SelectorList): boolean {
  return narrow.complexes.every((complex) => someMemberCovers(wide, complex));
}

function someMemberCovers(wide: SelectorList, narrow: ComplexSelector): boolean {
  return wide.complexes.some((complex) => complexCovers(complex, narrow));
}

export function complexCovers(wide: ComplexSelector, narrow: ComplexSelector): boolean {
  return wide.leading === "" && narrow.leading === "" && chainCovers(wide.compounds, narrow.compounds);
}

/** Pairs each compound of `wide`, from the left, with the first compound of `narrow` that it covers. */
export function chainCovers(wide: Chain, narrow: Chain): boolean {
  if (wide.length > narrow.length || !isComplete(wide) || !isComplete(narrow)) return false;
  const subject = narrow.length - 1;
  let from = 0;
  let link: Combinators = "";
  for (let i = 0; i < wide.length - 1; i++) {
    let match = from;
    while (match < subject && !coversAt(wide[i], narrow, from, match)) match++;
    if (match === subject || !canSkip(link, narrow, from, match)) return false;
    link = wide[i].combinators;
    if (!combinatorCovers(link, narrow[match].combinators)) return false;
    from = match + 1;
  }
  return canSkip(link, narrow, from, subject) && coversAt(wide[wide.length - 1], narrow, from, subject);
}

function isComplete(chain: Chain): boolean {
  for (let i = 0; i < chain.length - 1; i++) if (chain[i].combinators.length > 1) return false;
  return chain.length > 0 && chain[chain.length - 1].combinators === "";
}

function coversAt(wide: CompoundSelector, narrow: Chain, from: number, index: number): boolean {
  const ancestors = wide.traits & Trait.SelectorArgument ? narrow.slice(from, index) : NO_ANCESTORS;
  return compoundCovers(wide, narrow[index], ancestors);
}

/** Whether the combinator `link` can reach across the compounds from `start` to `end`. */
function canSkip(link: Combinators, chain: Chain, start: number, end: number): boolean {
  if (link === "" || start === end) return true;
  if (link !== "~") return false;
  for (let i = start; i < end; i++) if (!combinatorCovers(link, chain[i].combinators)) return false;
  return true;
}

function combinatorCovers(wide: Combinators, narrow: Combinators): boolean {
  return wide === narrow || (wide === "" && narrow === ">") || (wide === "~" && narrow === "+");
}

/** Ignores their combinators. `ancestors` lead up to `narrow`: `:is(a b)` covers the `b` of `a b`. */
export function compoundCovers(
  wide: CompoundSelector,
  narrow: CompoundSelector,
  ancestors: Chain = NO_ANCESTORS,
): boolean {
  const either = wide.traits | narrow.traits;
  if (!(either & STRUCTURED) && wide.simples.length > narrow.simples.length) return false;
  if (either & Trait.PseudoElement) return pseudoElementCompoundCovers(wide.simples, narrow.simples, ancestors);
  for (const simple of wide.simples) {
    const isMet =
      simple.traits & Trait.SelectorArgument
        ? selectorPseudoCovers(simple, narrow, ancestors)
        : coversSome(simple, narrow.simples);
    if (!isMet) return false;
  }
  return true;
}

/** A pseudo-element changes which element is meant, so what comes before it and what comes after compare apart. */
function pseudoElementCompoundCovers(
  wide: readonly SimpleSelector[],
  narrow: readonly SimpleSelector[],
  ancestors: Chain,
): boolean {
  const i = wide.findIndex(isPseudoElement);
  const j = narrow.findIndex(isPseudoElement);
  if (i < 0 || j < 0) return false;
  return (
    (wide[i].key === narrow[j].key || argumentCovers(wide[i], narrow[j])) &&
    partCovers(wide.slice(0, i), narrow.slice(0, j), ancestors) &&
    partCovers(wide.slice(i + 1), narrow.slice(j + 1), ancestors)
  );
}

function partCovers(wide: readonly SimpleSelector[], narrow: readonly SimpleSelector[], ancestors: Chain): boolean {
  if (wide.length === 0) return true;
  const simples = narrow.length === 0 ? [elementSelector("*", "*")] : narrow;
  return compoundCovers(new CompoundSelector(wide, ""), new CompoundSelector(simples, ""), ancestors);
}

function coversSome(wide: SimpleSelector, simples: readonly SimpleSelector[]): boolean {
  for (let i = 0; i < simples.length; i++) if (simpleCovers(wide, simples[i])) return true;
  return false;
}

/** `wide` has no selector argument. */
function simpleCovers(wide: SimpleSelector, narrow: SimpleSelector): boolean {
  if (wide.key === narrow.key) return true;
  if (wide.kind === SimpleKind.Universal) {
    if (wide.namespace === "*") return true;
    if (narrow.kind === SimpleKind.Type || narrow.kind === SimpleKind.Universal)
      return wide.namespace === narrow.namespace;
    if (wide.namespace === null) return true;
  } else if (wide.kind === SimpleKind.Type && narrow.kind === SimpleKind.Type) {
    return wide.namespace === "*" && wide.name === narrow.name;
  }
  const alternatives = alternativesOf(narrow);
  if (alternatives === null) return false;
  return alternatives.complexes.every(
    (complex) => complex.compounds.length > 0 && coversSome(wide, complex.subject.simples),
  );
}

/** The list of which an element must match a member to match `simple`, if there is one. */
function alternativesOf(simple: SimpleSelector): SelectorList | null {
  if (simple.pseudo === null || simple.pseudo.selector === null) return null;
  const { baseName, selector } = simple.pseudo;
  return isMatchesAny(baseName) || baseName === "nth-child" || baseName === "nth-last-child" ? selector : null;
}

function isMatchesAny(baseName: string): boolean {
  return baseName === "is" || baseName === "matches" || baseName === "where" || baseName === "any";
}

function selectorPseudoCovers(wide: SimpleSelector, narrow: CompoundSelector, ancestors: Chain): boolean {
  if (wide.pseudo === null || wide.pseudo.selector === null) return false;
  const { baseName, selector } = wide.pseudo;
  if (baseName === "current") return narrow.simples.some((simple) => simple.key === wide.key);
  if (baseName === "not") {
    return selector.complexes.every(
      (negated) => !(negated.traits & Trait.Bogus) && narrow.simples.some((simple) => rulesOut(simple, negated, wide)),
    );
  }
  if (narrow.simples.some((simple) => argumentCovers(wide, simple))) return true;
  if (!isMatchesAny(baseName)) return false;
  const chain = [...ancestors, narrow.withCombinators("")];
  return selector.complexes.some((complex) => complex.leading === "" && chainCovers(complex.compounds, chain));
}

/** Whether the two are the same pseudo selector, and the argument of `wide` covers that of `narrow`. */
function argumentCovers(wide: SimpleSelector, narrow: SimpleSelector): boolean {
  const wideArgument = selectorArgument(wide);
  const narrowArgument = selectorArgument(narrow);
  if (wideArgument === null || narrowArgument === null) return false;
  return wide.text === narrow.text && listCovers(wideArgument, narrowArgument);
}

/** Whether no element that matches `simple` can match `negated`, a member of the argument of `negation`. */
function rulesOut(simple: SimpleSelector, negated: ComplexSelector, negation: SimpleSelector): boolean {
  if (simple.kind === SimpleKind.Type || simple.kind === SimpleKind.Id) {
    return negated.subject.simples.some((other) => other.kind === simple.kind && other.key !== simple.key);
  }
  const argument = selectorArgument(simple);
  return argument !== null && simple.name === negation.name && someMemberCovers(argument, negated);
}
