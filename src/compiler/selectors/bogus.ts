// The messages of the `bogus-combinators` deprecation.
import { allowedIn, type Dialect } from "../dialect.ts";
import { SelectorError } from "./error.ts";
import { type ComplexSelector, type SelectorList, Trait } from "./selector.ts";

export function mayBeBogus(list: SelectorList): boolean {
  return (list.traits & Trait.Bogus) !== 0;
}

export function hasLeadingCombinator(list: SelectorList): boolean {
  return (list.traits & Trait.LeadingCombinator) !== 0;
}

/** For a rule with visible children of its own. Plain CSS keeps its nesting, in which a combinator may lead. */
export function bogusRuleWarnings(list: SelectorList, isPlainCss: boolean): string[] {
  if (list.traits & Trait.Placeholder) return [];
  const faulty = bogusMembers(list).filter((complex) => !isPlainCss || complex.traits & Trait.Invisible);
  return faulty.map((complex) =>
    complex.traits & Trait.Invisible ? `${fault(complex)}.\nSass 1 leaves it out of the CSS.` : `${fault(complex)}.`,
  );
}

export function bogusExtenderWarnings(list: SelectorList): string[] {
  return bogusMembers(list).map(
    (complex) => `${fault(complex)}, so it ${complex.traits & Trait.Useless ? "cannot" : "should not"} use @extend.`,
  );
}

/** For a list of which `mayBeBogus` holds, given to a function as `$name`. */
export function bogusArgumentWarning(list: SelectorList, name: string): string {
  return `$${name}: ${fault(bogusMembers(list)[0])}.`;
}

/** Whether the only fault of `list` is that it starts with a combinator, as a nested selector may. */
export function isRelative(list: SelectorList): boolean {
  return (list.traits & Trait.Bogus) === Trait.LeadingCombinator;
}

/** In a dialect without misplaced combinators, fails for those that no further nesting could put right. */
export function expectUsable(list: SelectorList, dialect: Dialect): void {
  if (!(list.traits & Trait.Useless) || !dialect.removed.has("bogus-combinators")) return;
  const complex = list.complexes.find(({ traits }) => traits & Trait.Useless)!;
  throw new SelectorError(`${fault(complex)}.`, complex.key, false, { hint: allowedIn("sass1") });
}

function bogusMembers(list: SelectorList): ComplexSelector[] {
  return list.complexes.filter((complex) => complex.traits & Trait.Bogus);
}

function fault(complex: ComplexSelector): string {
  let problem = "starts with a combinator";
  if (complex.traits & Trait.Useless) problem = "has a combinator where a selector belongs";
  else if (complex.traits & Trait.TrailingCombinator) problem = "ends in a combinator";
  return `The selector "${complex.key}" ${problem}, which CSS does not allow`;
}
