// Selectors are immutable and hold no spans, so one parse serves every rule with the same text. Each node works out
// its traits from its children's when it is built, and has a `key`: two nodes are equal when their keys are.
import { unvendor } from "../parse/identifier.ts";

export const enum SimpleKind {
  Universal,
  Type,
  Class,
  Id,
  Placeholder,
  Attribute,
  PseudoClass,
  PseudoElement,
  Parent,
}

/** Facts that hold for a selector if they hold for any part of it. */
export const enum Trait {
  None = 0,
  Parent = 1,
  PseudoElement = 2,
  /** Holds a pseudo selector whose argument is a selector, such as `:not(a)`. */
  SelectorArgument = 4,
  /** Prints as something other than its key, apart from the spaces around combinators. */
  Respelled = 8,
  /** Needs a placeholder to match, so it matches nothing. */
  Placeholder = 16,
  /** Left out of the CSS, for a placeholder or a misplaced combinator. */
  Invisible = 32,
  LeadingCombinator = 64,
  TrailingCombinator = 128,
  /** No nesting or `@extend` can make it valid CSS. */
  Useless = 256,

  /** Has a misplaced combinator. */
  Bogus = LeadingCombinator | TrailingCombinator | Useless,
  /** A list has these only if all of its members do. */
  Unanimous = Placeholder | Invisible,
}

/** A run of the characters `>`, `+` and `~`. Empty between two compounds, it means "descendant". */
export type Combinators = string;

export interface Pseudo {
  /** The name without its vendor prefix. */
  readonly baseName: string;
  /** What the parentheses hold before the selector, if anything. */
  readonly argument: string | null;
  readonly selector: SelectorList | null;
}

/** One class for every kind, so that code that walks selectors sees one shape. */
export class SimpleSelector {
  constructor(
    readonly kind: SimpleKind,
    /** Without its sigil. For `&`, the suffix. */
    readonly name: string,
    /** The CSS. For a pseudo selector with a selector argument, only what comes before that. */
    readonly text: string,
    readonly key: string = text,
    readonly traits: Trait = Trait.None,
    readonly namespace: string | null = null,
    readonly pseudo: Pseudo | null = null,
  ) {}
}

export class CompoundSelector {
  readonly traits: Trait;
  /** Leaves out the combinators. */
  readonly key: string;

  constructor(
    readonly simples: readonly SimpleSelector[],
    /** Those that follow it. */
    readonly combinators: Combinators,
  ) {
    let traits = simples[0].traits;
    let key = simples[0].key;
    for (let i = 1; i < simples.length; i++) {
      traits |= simples[i].traits;
      key += simples[i].key;
    }
    this.traits = combinators.length > 1 ? traits | Trait.Useless : traits;
    this.key = key;
  }

  withCombinators(combinators: Combinators): CompoundSelector {
    return combinators === this.combinators ? this : new CompoundSelector(this.simples, combinators);
  }
}

export class ComplexSelector {
  readonly traits: Trait;
  private cachedKey: string | null = null;

  constructor(
    readonly leading: Combinators,
    /** Empty only if there are leading combinators. */
    readonly compounds: readonly CompoundSelector[],
    /** Whether it starts a new line in its list. Equality ignores this. */
    readonly lineBreak: boolean,
  ) {
    let traits = Trait.None;
    const count = compounds.length;
    for (let i = 0; i < count; i++) traits |= compounds[i].traits;
    if (leading !== "")
      traits |= leading.length > 1 ? Trait.LeadingCombinator | Trait.Useless : Trait.LeadingCombinator;
    if (count === 0 || compounds[count - 1].combinators !== "") traits |= Trait.TrailingCombinator;
    this.traits = traits & (Trait.TrailingCombinator | Trait.Useless) ? traits | Trait.Invisible : traits;
  }

  /** Also the expanded CSS, unless the selector is `Respelled`. */
  get key(): string {
    if (this.cachedKey !== null) return this.cachedKey;
    let key = this.leading === "" ? "" : spaced(this.leading);
    for (let i = 0; i < this.compounds.length; i++) {
      const compound = this.compounds[i];
      key = key === "" ? compound.key : key + " " + compound.key;
      if (compound.combinators !== "") key += " " + spaced(compound.combinators);
    }
    return (this.cachedKey = key);
  }

  /** The last compound, which must exist. */
  get subject(): CompoundSelector {
    return this.compounds[this.compounds.length - 1];
  }

  /** The compound that is all there is to this selector, if there is one. */
  get soleCompound(): CompoundSelector | null {
    return this.compounds.length === 1 && this.leading === "" && this.subject.combinators === "" ? this.subject : null;
  }

  /** This selector with `combinators` written after it. */
  followedBy(combinators: Combinators): ComplexSelector {
    if (combinators === "") return this;
    if (this.compounds.length === 0) return new ComplexSelector(this.leading + combinators, [], this.lineBreak);
    return this.withSubject(this.subject.withCombinators(this.subject.combinators + combinators));
  }

  withSubject(subject: CompoundSelector): ComplexSelector {
    const compounds = this.compounds.slice();
    compounds[compounds.length - 1] = subject;
    return new ComplexSelector(this.leading, compounds, this.lineBreak);
  }

  /** This selector with `child` written after it. */
  concat(child: ComplexSelector): ComplexSelector {
    const head = this.followedBy(child.leading);
    const count = head.compounds.length;
    const compounds = new Array<CompoundSelector>(count + child.compounds.length);
    for (let i = 0; i < compounds.length; i++)
      compounds[i] = i < count ? head.compounds[i] : child.compounds[i - count];
    return new ComplexSelector(head.leading, compounds, this.lineBreak || child.lineBreak);
  }
}

export class SelectorList {
  readonly traits: Trait;
  readonly hasParent: boolean;
  readonly isInvisible: boolean;

  constructor(readonly complexes: readonly ComplexSelector[]) {
    let some = Trait.None;
    let every = Trait.Unanimous;
    for (let i = 0; i < complexes.length; i++) {
      some |= complexes[i].traits;
      every &= complexes[i].traits;
    }
    this.traits = (some & ~Trait.Unanimous) | every;
    this.hasParent = (some & Trait.Parent) !== 0;
    this.isInvisible = (every & Trait.Invisible) !== 0;
  }

  get key(): string {
    return this.complexes.map((complex) => complex.key).join(", ");
  }
}

export function spaced(combinators: Combinators): string {
  return combinators.length < 2 ? combinators : combinators.split("").join(" ");
}

/** A complex selector of just one compound. */
export function complexOf(simples: readonly SimpleSelector[], combinators: Combinators = ""): ComplexSelector {
  return new ComplexSelector("", [new CompoundSelector(simples, combinators)], false);
}

export function classSelector(name: string): SimpleSelector {
  return new SimpleSelector(SimpleKind.Class, name, "." + name);
}

export function idSelector(name: string): SimpleSelector {
  return new SimpleSelector(SimpleKind.Id, name, "#" + name);
}

export function placeholderSelector(name: string): SimpleSelector {
  const text = "%" + name;
  return new SimpleSelector(SimpleKind.Placeholder, name, text, text, Trait.Placeholder | Trait.Invisible);
}

export function parentSelector(suffix: string): SimpleSelector {
  const text = "&" + suffix;
  return new SimpleSelector(SimpleKind.Parent, suffix, text, text, Trait.Parent);
}

/** A type selector or, for the name `*`, the universal selector. */
export function elementSelector(name: string, namespace: string | null): SimpleSelector {
  const text = namespace === null ? name : namespace + "|" + name;
  return new SimpleSelector(
    name === "*" ? SimpleKind.Universal : SimpleKind.Type,
    name,
    text,
    text,
    Trait.None,
    namespace,
  );
}

/** `test` is the operator and value as they print. */
export function attributeSelector(name: string, test: string, modifier: string | null): SimpleSelector {
  if (modifier === null) return new SimpleSelector(SimpleKind.Attribute, name, `[${name}${test}]`);
  const text = `[${name}${test} ${modifier}]`;
  const isQuoted = test.endsWith('"') || test.endsWith("'");
  return new SimpleSelector(SimpleKind.Attribute, name, text, text, isQuoted ? Trait.Respelled : Trait.None);
}

export function pseudoSelector(
  colons: ":" | "::",
  name: string,
  argument: string | null,
  selector: SelectorList | null,
): SimpleSelector {
  const isLegacyElement = colons === ":" && isLegacyPseudoElement(name);
  const isElement = isLegacyElement || colons === "::";
  let traits = isElement ? Trait.PseudoElement : Trait.None;
  let text = colons + name;
  let key: string;
  if (selector === null) {
    if (argument !== null) text += `(${argument})`;
    key = text;
  } else {
    text += argument === null ? "(" : `(${argument} `;
    key = `${text}${selector.key})`;
    traits |= traitsOfArgument(name, selector);
  }
  if (isLegacyElement) {
    // `:before` is the same selector as `::before`.
    key = ":" + key;
    traits |= Trait.Respelled;
  }
  const kind = isElement ? SimpleKind.PseudoElement : SimpleKind.PseudoClass;
  return new SimpleSelector(kind, name, text, key, traits, null, { baseName: unvendor(name), argument, selector });
}

function isLegacyPseudoElement(name: string): boolean {
  switch (name.toLowerCase()) {
    case "after":
    case "before":
    case "first-line":
    case "first-letter":
      return true;
    default:
      return false;
  }
}

function traitsOfArgument(name: string, selector: SelectorList): Trait {
  let traits = Trait.SelectorArgument | Trait.Respelled | (selector.traits & Trait.Parent);
  // What matches nothing matches everything once negated.
  if (name !== "not") traits |= selector.traits & Trait.Unanimous;
  const misplaced = name === "has" ? Trait.Bogus & ~Trait.LeadingCombinator : Trait.Bogus;
  return selector.traits & misplaced ? traits | Trait.Useless : traits;
}

export function isPseudoElement(simple: SimpleSelector): boolean {
  return simple.kind === SimpleKind.PseudoElement;
}

/** The selector in the parentheses of a pseudo selector such as `:not(a)`. */
export function selectorArgument(simple: SimpleSelector): SelectorList | null {
  return simple.pseudo === null ? null : simple.pseudo.selector;
}

export function withSelectorArgument(simple: SimpleSelector, selector: SelectorList): SimpleSelector {
  return pseudoSelector(colonsOf(simple), simple.name, simple.pseudo?.argument ?? null, selector);
}

function colonsOf(pseudo: SimpleSelector): ":" | "::" {
  return isPseudoElement(pseudo) ? "::" : ":";
}

/** `simple` with `suffix` added to its name, or null if it does not end in a name. */
export function withSuffix(simple: SimpleSelector, suffix: string): SimpleSelector | null {
  const name = simple.name + suffix;
  switch (simple.kind) {
    case SimpleKind.Class:
      return classSelector(name);
    case SimpleKind.Id:
      return idSelector(name);
    case SimpleKind.Placeholder:
      return placeholderSelector(name);
    case SimpleKind.Type:
      return elementSelector(name, simple.namespace);
    default:
      if (simple.pseudo === null || simple.pseudo.argument !== null || simple.pseudo.selector !== null) return null;
      return pseudoSelector(colonsOf(simple), name, null, null);
  }
}

/** Whether `test` holds for a simple selector of `complex`, those in selector arguments included. */
export function someSimple(complex: ComplexSelector, test: (simple: SimpleSelector) => boolean): boolean {
  const compounds = complex.compounds;
  for (let i = 0; i < compounds.length; i++) {
    const simples = compounds[i].simples;
    for (let j = 0; j < simples.length; j++) {
      if (test(simples[j])) return true;
      const argument = selectorArgument(simples[j]);
      if (argument === null) continue;
      for (const inner of argument.complexes) if (someSimple(inner, test)) return true;
    }
  }
  return false;
}

export function forEachSimple(complex: ComplexSelector, visit: (simple: SimpleSelector) => void): void {
  someSimple(complex, (simple) => {
    visit(simple);
    return false;
  });
}
