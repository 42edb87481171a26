// Sass 2's way of extending inside `:is()`, `:where()` and `:has()`. A browser that reads those reads `:is()`, so a
// target becomes `:is(target, extender)` where it stands, and the selector around it is not repeated.
import {
  ComplexSelector,
  CompoundSelector,
  isPseudoElement,
  pseudoSelector,
  selectorArgument,
  SelectorList,
  SimpleKind,
  type SimpleSelector,
  withSelectorArgument,
} from "../selector.ts";

export interface Folding {
  /** What may stand for a simple selector, or null if it is not a target. */
  alternatives(simple: SimpleSelector): readonly ComplexSelector[] | null;
  withoutRedundant(complexes: readonly ComplexSelector[]): readonly ComplexSelector[];
}

export function takesFolding(simple: SimpleSelector): boolean {
  return simple.name === "is" || simple.name === "where" || simple.name === "has";
}

/** `pseudo` with the targets in its argument extended. */
export function foldArgument(pseudo: SimpleSelector, folding: Folding): SimpleSelector {
  const members = selectorArgument(pseudo)!.complexes.flatMap((complex) => {
    const folded = mapCompounds(complex, (simples) => foldCompound(simples, pseudo.name, folding));
    return takesFolding(pseudo) ? spliced(folded, pseudo.name) : folded;
  });
  return withSelectorArgument(pseudo, new SelectorList(folding.withoutRedundant(members)));
}

function foldCompound(simples: readonly SimpleSelector[], outer: string, folding: Folding): readonly SimpleSelector[] {
  const kept: SimpleSelector[] = [];
  const earlier: SimpleSelector[] = [];
  const choices: SimpleSelector[] = [];
  for (const written of simples) {
    const simple = selectorArgument(written) === null ? written : foldArgument(written, folding);
    const alternatives = folding.alternatives(simple)?.flatMap((complex) => spliced(complex, outer));
    if (alternatives === undefined) (simple.name === "is" && simple.pseudo !== null ? earlier : kept).push(simple);
    else choices.push(anyOf(folding.withoutRedundant(alternatives)));
  }
  const element = kept.findIndex(isPseudoElement);
  return withoutLoneIs(kept.toSpliced(element < 0 ? kept.length : element, 0, ...earlier, ...choices));
}

function anyOf(complexes: readonly ComplexSelector[]): SimpleSelector {
  return pseudoSelector(":", "is", null, new SelectorList(complexes));
}

/** The members of `complex` if it is nothing but an `:is()`, or a `:where()` within one of its kind. */
function spliced(complex: ComplexSelector, outer: string): readonly ComplexSelector[] {
  const simples = complex.soleCompound?.simples;
  if (simples?.length !== 1) return [complex];
  const { name } = simples[0];
  const isNeedless = name === "is" || (name === "where" && outer === "where");
  return (isNeedless ? selectorArgument(simples[0])?.complexes : null) ?? [complex];
}

/** What an `:is()` holds, if that is a single compound. */
function loneCompound(simple: SimpleSelector): readonly SimpleSelector[] | null {
  const members = simple.name === "is" ? selectorArgument(simple)?.complexes : null;
  return members?.length === 1 ? (members[0].soleCompound?.simples ?? null) : null;
}

/** A compound in which `:is(.a.b)` is just `.a.b`, wherever that does not bring two element names together. */
export function withoutLoneIs(simples: readonly SimpleSelector[]): readonly SimpleSelector[] {
  const result: SimpleSelector[] = [];
  let hasElement = simples.some(namesElement);
  for (const simple of simples) {
    const inner = loneCompound(simple);
    if (inner === null || (hasElement && namesElement(inner[0]))) result.push(simple);
    else if (!namesElement(inner[0])) result.push(...inner);
    else {
      result.unshift(inner[0]);
      result.push(...inner.slice(1));
      hasElement = true;
    }
  }
  return result;
}

/** `complex` with `withoutLoneIs` applied at every depth. */
export function simplified(complex: ComplexSelector): ComplexSelector {
  return mapCompounds(complex, (simples) => withoutLoneIs(simples.map(simplifiedArgument)));
}

function simplifiedArgument(simple: SimpleSelector): SimpleSelector {
  const argument = selectorArgument(simple);
  return argument === null
    ? simple
    : withSelectorArgument(simple, new SelectorList(argument.complexes.map(simplified)));
}

export function namesElement({ kind }: SimpleSelector): boolean {
  return kind === SimpleKind.Type || kind === SimpleKind.Universal;
}

function mapCompounds(
  { leading, compounds, lineBreak }: ComplexSelector,
  change: (simples: readonly SimpleSelector[]) => readonly SimpleSelector[],
): ComplexSelector {
  const changed = compounds.map(({ simples, combinators }) => new CompoundSelector(change(simples), combinators));
  return new ComplexSelector(leading, changed, lineBreak);
}
