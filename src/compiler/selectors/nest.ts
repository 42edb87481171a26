import { compact } from "../../source/arrays.ts";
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
  if (!resolvesParent) return implicitParent ? new SelectorList(concatEach(parent.complexes, list.complexes)) : list;
  if (list.complexes.length === 1) return new SelectorList(resolveComplex(list.complexes[0], parent));
  const columns: (readonly ComplexSelector[])[] = [];
  for (const complex of list.complexes) {
    if (complex.traits & Trait.Parent) columns.push(resolveComplex(complex, parent));
    else columns.push(implicitParent ? concatEach(parent.complexes, [complex]) : [complex]);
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

function concatEach(heads: readonly ComplexSelector[], tails: readonly ComplexSelector[]): ComplexSelector[] {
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

function resolveComplex(complex: ComplexSelector, parent: SelectorList): readonly ComplexSelector[] {
  const compounds = complex.compounds;
  let resolved = complex.leading === "" ? null : [new ComplexSelector(complex.leading, [], false)];
  for (let start = 0; start < compounds.length;) {
    let end = start + 1;
    let pieces: ComplexSelector[];
    if (compounds[start].traits & Trait.Parent) {
      pieces = resolveCompound(compounds[start], parent);
    } else {
      while (end < compounds.length && !(compounds[end].traits & Trait.Parent)) end++;
      pieces = [new ComplexSelector("", compounds.slice(start, end), false)];
    }
    resolved = resolved === null ? pieces : concatEach(resolved, pieces);
    start = end;
  }
  return resolved ?? [];
}

function resolveCompound(compound: CompoundSelector, parent: SelectorList): ComplexSelector[] {
  const simples = compound.traits & Trait.SelectorArgument ? resolveArguments(compound, parent) : compound.simples;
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

function resolveArguments(compound: CompoundSelector, parent: SelectorList): SimpleSelector[] {
  return compound.simples.map((simple) => {
    const argument = selectorArgument(simple);
    if (argument === null || !argument.hasParent) return simple;
    return withSelectorArgument(simple, nestSelector(argument, parent, false, false));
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
