import { ListValue, Separator } from "../values/list.ts";
import { type StringValue, unquoted } from "../values/string.ts";
import { PlainSelectorList } from "./plain.ts";
import {
  type ComplexSelector,
  type CompoundSelector,
  selectorArgument,
  type SelectorList,
  SimpleKind,
  type SimpleSelector,
  spaced,
  Trait,
} from "./selector.ts";

const enum Style {
  Expanded,
  Compressed,
  /** Expanded, with invisible selectors kept. */
  Script,
}

/** `lineBreak` is what follows a comma where the source had a line break: a newline and the indentation. */
export function selectorToCss(list: SelectorList, compressed: boolean, lineBreak: string): string {
  if (list instanceof PlainSelectorList) return compressed ? list.compressed() : list.expanded(lineBreak);
  return printList(list, compressed ? Style.Compressed : Style.Expanded, lineBreak);
}

/** The form that `&` and `sass:selector` give: a comma list of space lists of compounds and combinators. */
export function selectorToValue(list: SelectorList): ListValue {
  return new ListValue(list.complexes.map(complexToValue), Separator.Comma);
}

export function simpleToValue(simple: SimpleSelector): StringValue {
  return unquoted(printSimple(simple, Style.Script, "\n"));
}

function complexToValue(complex: ComplexSelector): ListValue {
  const items: StringValue[] = [];
  for (const combinator of complex.leading) items.push(unquoted(combinator));
  for (const compound of complex.compounds) {
    items.push(unquoted(printCompound(compound, Style.Script, "\n")));
    for (const combinator of compound.combinators) items.push(unquoted(combinator));
  }
  return new ListValue(items, Separator.Space);
}

function printList(list: SelectorList, style: Style, lineBreak: string): string {
  let css = "";
  for (let i = 0; i < list.complexes.length; i++) {
    const complex = list.complexes[i];
    if (complex.traits & Trait.Invisible && style !== Style.Script) continue;
    if (css !== "") css += style === Style.Compressed ? "," : complex.lineBreak ? "," + lineBreak : ", ";
    const printsAsKey = style !== Style.Compressed && !(complex.traits & Trait.Respelled);
    css += printsAsKey ? complex.key : printComplex(complex, style, lineBreak);
  }
  return css;
}

function printComplex(complex: ComplexSelector, style: Style, lineBreak: string): string {
  const isCompressed = style === Style.Compressed;
  let css = isCompressed ? complex.leading : spaced(complex.leading);
  let needsSpace = css !== "" && !isCompressed;
  for (let i = 0; i < complex.compounds.length; i++) {
    const compound = complex.compounds[i];
    if (needsSpace) css += " ";
    css += printCompound(compound, style, lineBreak);
    if (compound.combinators !== "") css += isCompressed ? compound.combinators : " " + spaced(compound.combinators);
    needsSpace = !isCompressed || compound.combinators === "";
  }
  return css;
}

function printCompound(compound: CompoundSelector, style: Style, lineBreak: string): string {
  if (!(compound.traits & Trait.Respelled)) return compound.key;
  let css = "";
  for (const simple of compound.simples) css += printSimple(simple, style, lineBreak);
  return css === "" ? "*" : css;
}

function printSimple(simple: SimpleSelector, style: Style, lineBreak: string): string {
  const text = simple.text;
  const argument = selectorArgument(simple);
  if (argument !== null) {
    // The negation of what matches nothing rules nothing out.
    return simple.name === "not" && argument.isInvisible ? "" : `${text}${printList(argument, style, lineBreak)})`;
  }
  const hasSpareSpace = simple.kind === SimpleKind.Attribute && simple.traits & Trait.Respelled;
  // Compressed, `[a="b c" i]` is `[a="b c"i]`.
  return hasSpareSpace && style === Style.Compressed ? text.slice(0, -3) + text.slice(-2) : text;
}
