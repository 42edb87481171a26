import { compact } from "../../source/arrays.ts";
import { type Limits, pastLimit } from "../../source/limits.ts";
import { SelectorError } from "./error.ts";
import { nestPlain, PlainSelectorList } from "./plain.ts";
import {
  ComplexSelector,
  CompoundSelector,
  forEachSimple,
  selectorArgument,
  SelectorList,
  SimpleKind,
  type SimpleSelector,
  Trait,
  withSelectorArgument,
  withSuffix,
} from "./selector.ts";

/**
 * Resolves `list` inside a rule whose selector is `parent`. With `implicitParent`, a selector that has no `&` is a
 * descendant of the parent. With `keepsParentSelectors`, for plain CSS, `&` is left for the browser.
 */
export function nestSelector(
  list: SelectorList,
  parent: SelectorList | null,
  implicitParent: boolean,
  keepsParentSelectors: boolean,
  limits: Limits,
): SelectorList {
  const nested = resolveList(list, parent, implicitParent, keepsParentSelectors, limits);
  expectLength(nested instanceof PlainSelectorList ? nested.length : lengthOf(nested.complexes), limits);
  return nested;
}

export function selectorCount(list: SelectorList): number {
  return list instanceof PlainSelectorList ? list.members.length : list.complexes.length;
}

/** About how many characters the selectors take. */
function lengthOf(complexes: readonly ComplexSelector[]): number {
  let length = complexes.length;
  for (let i = 0; i < complexes.length; i++) {
    const { compounds, leading } = complexes[i];
    length += leading.length;
    for (let j = 0; j < compounds.length; j++) length += compounds[j].key.length + compounds[j].combinators.length + 1;
  }
  return length;
}

function expectLength(length: number, { selectorLength }: Limits): void {
  if (length > selectorLength) throw pastLimit("selectorLength", selectorLength);
}

function resolveList(
  list: SelectorList,
  parent: SelectorList | null,
  implicitParent: boolean,
  keepsParentSelectors: boolean,
  limits: Limits,
): SelectorList {
  const resolvesParent = list.hasParent && !keepsParentSelectors;
  if (parent === null) {
    if (resolvesParent) rejectSuffixes(list);
    return list;
  }
  if (list instanceof PlainSelectorList && parent instanceof PlainSelectorList && implicitParent) {
    const nested = nestPlain(list, parent);
    if (nested !== null) return nested;
  }
  if (!resolvesParent)
    return implicitParent ? new SelectorList(concatEach(parent.complexes, list.complexes, limits)) : list;
  if (list.complexes.length === 1) return new SelectorList(resolveComplex(list.complexes[0], parent, limits));
  const columns: (readonly ComplexSelector[])[] = [];
  let length = 0;
  for (const complex of list.complexes) {
    if (complex.traits & Trait.Parent) columns.push(resolveComplex(complex, parent, limits));
    else columns.push(implicitParent ? concatEach(parent.complexes, [complex], limits) : [complex]);
    expectLength((length += lengthOf(columns[columns.length - 1])), limits);
  }
  return new SelectorList(byRows(columns));
}

function rejectSuffixes(list: SelectorList): void {
  for (const complex of list.complexes) {
    forEachSimple(complex, ({ kind, name, text }) => {
      if (kind !== SimpleKind.Parent || name === "") return;
      throw new SelectorError(`"${text}" adds a suffix to "&", but there is no parent selector here.`, text, false);
    });
  }
}

function concatEach(
  heads: readonly ComplexSelector[],
  tails: readonly ComplexSelector[],
  limits: Limits,
): ComplexSelector[] {
  expectLength(lengthOf(heads) * tails.length + (lengthOf(tails) - tails.length) * heads.length, limits);
  if (heads.length === 1 && tails.length === 1) return [heads[0].concat(tails[0])];
  const result: ComplexSelector[] = [];
  for (let i = 0; i < heads.length; i++) {
    for (let j = 0; j < tails.length; j++) result.push(heads[i].concat(tails[j]));
  }
  return result;
}

/** The first selector of each column, then the second of each, and so on. */
function byRows(columns: readonly (readonly ComplexSelector[])[]): ComplexSelector[] {
  const result: ComplexSelector[] = [];
  for (let row = 0, before = -1; result.length > before; row++) {
    before = result.length;
    for (const column of columns) if (row < column.length) result.push(column[row]);
  }
  return result;
}

function resolveComplex(complex: ComplexSelector, parent: SelectorList, limits: Limits): readonly ComplexSelector[] {
  const compounds = complex.compounds;
  let resolved = complex.leading === "" ? null : [new ComplexSelector(complex.leading, [], false)];
  for (let start = 0; start < compounds.length;) {
    let end = start + 1;
    let pieces: ComplexSelector[];
    if (compounds[start].traits & Trait.Parent) {
      pieces = resolveCompound(compounds[start], parent, limits);
    } else {
      while (end < compounds.length && !(compounds[end].traits & Trait.Parent)) end++;
      pieces = [new ComplexSelector("", compounds.slice(start, end), false)];
    }
    resolved = resolved === null ? pieces : concatEach(resolved, pieces, limits);
    start = end;
  }
  return resolved ?? [];
}

function resolveCompound(compound: CompoundSelector, parent: SelectorList, limits: Limits): ComplexSelector[] {
  const simples =
    compound.traits & Trait.SelectorArgument ? resolveArguments(compound, parent, limits) : compound.simples;
  if (simples[0].kind !== SimpleKind.Parent) {
    return [new ComplexSelector("", [new CompoundSelector(simples, compound.combinators)], false)];
  }
  const isBare = simples.length === 1 && simples[0].name === "";
  return parent.complexes.map((complex) =>
    isBare
      ? complex.followedBy(compound.combinators)
      : complex.withSubject(new CompoundSelector(joinToParent(complex, simples), compound.combinators)),
  );
}

function resolveArguments(compound: CompoundSelector, parent: SelectorList, limits: Limits): SimpleSelector[] {
  return compound.simples.map((simple) => {
    const argument = selectorArgument(simple);
    if (argument === null || !argument.hasParent) return simple;
    return withSelectorArgument(simple, nestSelector(argument, parent, false, false, limits));
  });
}

/** `simples`, with the last compound of `parent` in place of their opening `&`. */
function joinToParent(parent: ComplexSelector, simples: readonly SimpleSelector[]): SimpleSelector[] {
  if (parent.traits & Trait.TrailingCombinator) {
    const message = `Nothing can be joined to "${parent.key}", which ends in a combinator.`;
    throw new SelectorError(message, parent.key, true);
  }
  const joined = parent.subject.simples.slice();
  const suffix = simples[0].name;
  if (suffix !== "") {
    const last = joined[joined.length - 1];
    const suffixed = withSuffix(last, suffix);
    if (suffixed === null) {
      const message = `The suffix "${suffix}" cannot be added to "${parent.key}", which does not end in a name.`;
      throw new SelectorError(message, last.text, true);
    }
    joined[joined.length - 1] = suffixed;
  }
  for (let i = 1; i < simples.length; i++) joined.push(simples[i]);
  return simples.length > 1 ? compact(joined) : joined;
}
