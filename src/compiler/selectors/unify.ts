// Unification finds the selectors that match an element only if several given ones all do. Their subjects merge into
// one compound; their ancestors, which may lie in any order, are woven together.
import type { Budget } from "../budget.ts";
import {
  type Combinators,
  ComplexSelector,
  CompoundSelector,
  isPseudoElement,
  placeholderSelector,
  SelectorList,
  SimpleKind,
  Trait,
} from "./selector.ts";
import { combinations, commonSubsequence } from "./sequences.ts";
import { type Chain, chainCovers, compoundCovers } from "./superselector.ts";
import { unifyCompounds } from "./unify-compound.ts";

/** The alternatives for one stretch of a woven selector. */
type Choice = readonly Chain[];

export function unifyLists(first: SelectorList, second: SelectorList, budget: Budget): SelectorList | null {
  budget.addSelectors(first.complexes.length * second.complexes.length, 2);
  const unified = first.complexes.flatMap((a) => second.complexes.flatMap((b) => unifyComplexes([a, b], budget) ?? []));
  return unified.length === 0 ? null : new SelectorList(unified);
}

/** Null if their subjects conflict, and empty if their ancestors do. */
export function unifyComplexes(
  complexes: readonly ComplexSelector[],
  budget: Budget,
): readonly ComplexSelector[] | null {
  if (complexes.length === 1) return complexes;
  let subject: CompoundSelector | null = null;
  let leading: Combinators | null = "";
  const ancestries: ComplexSelector[] = [];
  for (const complex of complexes) {
    if (complex.traits & Trait.Useless || complex.compounds.length === 0) return null;
    if (complex.compounds.length === 1) leading = agreed(leading, complex.leading);
    else ancestries.push(new ComplexSelector(complex.leading, complex.compounds.slice(0, -1), complex.lineBreak));
    subject = subject === null ? complex.subject : unifySubjects(subject, complex.subject);
    if (subject === null || leading === null) return null;
  }
  if (subject === null) return null;
  const lineBreak = complexes.some((complex) => complex.lineBreak);
  const last = new ComplexSelector(leading, [subject], lineBreak);
  ancestries.push(ancestries.pop()?.concat(last) ?? last);
  return weave(ancestries, budget);
}

function unifySubjects(first: CompoundSelector, second: CompoundSelector): CompoundSelector | null {
  const trailing = agreed(first.combinators, second.combinators);
  return trailing === null ? null : unifyCompounds(first, second, trailing);
}

/** The one combinator that the two ask for between them, if they do not conflict. */
function agreed(a: Combinators, b: Combinators): Combinators | null {
  if (a.length > 1 || b.length > 1) return null;
  if (a === "" || a === b) return b;
  return b === "" ? a : null;
}

/**
 * Joins `parts` so that the subject of each comes after all of those before it, with its own ancestors woven among
 * them: `a` and `b c` give `a b c` and `b a c`. Only some of the possible orders are made, or there would be too many.
 */
export function weave(parts: readonly ComplexSelector[], budget: Budget): ComplexSelector[] {
  let woven = [parts[0]];
  for (let i = 1; i < parts.length; i++) {
    const part = parts[i];
    woven = woven.flatMap((prefix) =>
      part.compounds.length > 1 ? weavePair(prefix, part, budget) : prefix.concat(part),
    );
  }
  return woven;
}

function weavePair(prefix: ComplexSelector, part: ComplexSelector, budget: Budget): ComplexSelector[] {
  const leading = agreed(prefix.leading, part.leading);
  if (leading === null) return [];
  // Weaving compares each compound of one with each of the other.
  budget.addSelectors(1, (prefix.compounds.length * part.compounds.length) >> 1);
  const left = prefix.compounds.slice();
  const right = part.compounds.slice(0, -1);
  const attached = takeAttached(left, right);
  if (attached === null || !shareRoot(left, right)) return [];
  const choices = [
    ...interleave(splitAtDescendants(left), splitAtDescendants(right), budget),
    ...attached,
    [[part.subject]],
  ];
  const lineBreak = prefix.lineBreak || part.lineBreak;
  return combinations(choices, budget).map((chains) => new ComplexSelector(leading, chains.flat(), lineBreak));
}

/** Removes the compounds that `>`, `+` or `~` tie to the subject, and says how they can be arranged. */
function takeAttached(left: CompoundSelector[], right: CompoundSelector[]): Choice[] | null {
  const choices: Choice[] = [];
  for (;;) {
    const leftLink = left.at(-1)?.combinators ?? "";
    const rightLink = right.at(-1)?.combinators ?? "";
    if (leftLink === "" && rightLink === "") return choices.toReversed();
    if (leftLink.length > 1 || rightLink.length > 1) return null;
    const lead = closeness(leftLink) - closeness(rightLink);
    let choice: Choice;
    if (lead === 0) choice = arrangePeers(takeLast(left), takeLast(right));
    else choice = lead > 0 ? takeCloser(left, right) : takeCloser(right, left);
    if (choice.length === 0) return null;
    choices.push(choice);
  }
}

/** Siblings are written closer to the subject than its parent, and that closer than other ancestors. */
function closeness(link: Combinators): number {
  if (link === "") return 0;
  return link === ">" ? 1 : 2;
}

function takeLast(chain: CompoundSelector[]): CompoundSelector {
  return chain.splice(-1)[0];
}

function takeCloser(closer: CompoundSelector[], further: CompoundSelector[]): Choice {
  const taken = takeLast(closer);
  // A parent can stand for an ancestor that asks no more than it does.
  const ancestor = further.at(-1);
  if (taken.combinators === ">" && ancestor !== undefined && compoundCovers(ancestor, taken)) further.pop();
  return [[taken]];
}

/** Arranges two parents, or two siblings, of one element. */
function arrangePeers(a: CompoundSelector, b: CompoundSelector): Choice {
  if (a.combinators !== "~" && b.combinators === "~") return arrangePeers(b, a);
  const orders: Chain[] = [];
  if (a.combinators === "~") {
    if (compoundCovers(a, b)) return [[b]];
    orders.push([a, b]);
    if (b.combinators === "~") {
      if (compoundCovers(b, a)) return [[a]];
      orders.push([b, a]);
    }
  }
  const both = unifyCompounds(a, b, b.combinators);
  if (both !== null) orders.push([both]);
  return orders;
}

/** If either chain starts at the root of a tree, makes both start there. False if they start at different roots. */
function shareRoot(left: CompoundSelector[], right: CompoundSelector[]): boolean {
  const isLeftRooted = startsAtRoot(left);
  const isRightRooted = startsAtRoot(right);
  if (isLeftRooted && isRightRooted) {
    const root = unifyCompounds(left[0], right[0], left[0].combinators);
    if (root === null) return false;
    left[0] = root;
    right[0] = root.withCombinators(right[0].combinators);
  } else if (isLeftRooted) {
    right.unshift(left[0]);
  } else if (isRightRooted) {
    left.unshift(right[0]);
  }
  return true;
}

function startsAtRoot(chain: Chain): boolean {
  if (chain.length === 0) return false;
  return chain[0].simples.some((simple) => {
    const name = simple.kind === SimpleKind.PseudoClass ? simple.pseudo?.baseName : null;
    return name === "root" || name === "scope" || name === "host" || name === "host-context";
  });
}

/** Cuts a chain into the runs that nothing may come between. */
function splitAtDescendants(chain: Chain): Chain[] {
  const runs: Chain[] = [];
  let start = 0;
  for (let i = 0; i < chain.length; i++) {
    if (chain[i].combinators !== "" && i < chain.length - 1) continue;
    runs.push(chain.slice(start, i + 1));
    start = i + 1;
  }
  return runs;
}

/** Runs that the two sides share are written once. Between those, either side's runs may come first. */
function interleave(left: Chain[], right: Chain[], budget: Budget): Choice[] {
  const choices: Choice[] = [];
  for (const shared of commonSubsequence(right, left, (a, b) => mergeRuns(a, b, budget))) {
    choices.push(eitherOrder(takeThrough(left, shared), takeThrough(right, shared)), [shared]);
  }
  choices.push(eitherOrder(left.flat(), right.flat()));
  return choices;
}

/** Removes the runs up to the one that `shared` stands for, and returns those before it. */
function takeThrough(runs: Chain[], shared: Chain): Chain {
  const index = runs.findIndex((run) => ancestryCovers(run, shared));
  return index < 0
    ? runs.splice(0).flat()
    : runs
        .splice(0, index + 1)
        .slice(0, -1)
        .flat();
}

function eitherOrder(a: Chain, b: Chain): Choice {
  return a.length === 0 || b.length === 0 ? [a.concat(b)] : [a.concat(b), b.concat(a)];
}

/** One run that can stand for both, if there is one. */
function mergeRuns(a: Chain, b: Chain, budget: Budget): Chain | null {
  if (isSameChain(a, b)) return a;
  if (ancestryCovers(a, b)) return b;
  if (ancestryCovers(b, a)) return a;
  if (!nameSameElement(a, b)) return null;
  const unified = unifyComplexes([new ComplexSelector("", a, false), new ComplexSelector("", b, false)], budget);
  return unified?.length === 1 ? unified[0].compounds : null;
}

function isSameChain(a: Chain, b: Chain): boolean {
  return a.length === b.length && a.every((each, i) => each.key === b[i].key && each.combinators === b[i].combinators);
}

/** Whether `wide` covers `narrow` when both are followed by the same subject. */
function ancestryCovers(wide: Chain, narrow: Chain): boolean {
  if (wide.length > narrow.length) return false;
  const subject = new CompoundSelector([placeholderSelector("")], "");
  return chainCovers([...wide, subject], [...narrow, subject]);
}

/** Whether the two share an id or a pseudo-element, which can occur only once among an element's ancestors. */
function nameSameElement(a: Chain, b: Chain): boolean {
  const others = b.flatMap((compound) => compound.simples);
  return a
    .flatMap((compound) => compound.simples)
    .filter((simple) => simple.kind === SimpleKind.Id || isPseudoElement(simple))
    .some((simple) => others.some((other) => other.key === simple.key));
}
