import { type ComplexSelector, SimpleKind, type SimpleSelector } from "./selector.ts";

// A specificity is one number, with three decimal digits for each of its parts.
const TYPE = 1;
const CLASS = 1_000;
const ID = 1_000_000;

export function specificity(complex: ComplexSelector): number {
  let sum = 0;
  for (const compound of complex.compounds) {
    for (const simple of compound.simples) sum += simpleSpecificity(simple);
  }
  return sum;
}

function simpleSpecificity(simple: SimpleSelector): number {
  if (simple.kind === SimpleKind.Universal) return 0;
  if (simple.kind === SimpleKind.Type || simple.kind === SimpleKind.PseudoElement) return TYPE;
  if (simple.kind === SimpleKind.Id) return ID;
  if (simple.pseudo === null || simple.pseudo.selector === null) return CLASS;
  switch (simple.pseudo.baseName) {
    case "where":
      return 0;
    case "is":
    case "not":
    case "has":
    case "matches":
      return highest(simple.pseudo.selector.complexes);
    case "nth-child":
    case "nth-last-child":
      return CLASS + highest(simple.pseudo.selector.complexes);
    default:
      return CLASS;
  }
}

function highest(complexes: readonly ComplexSelector[]): number {
  return complexes.reduce((most, complex) => Math.max(most, specificity(complex)), 0);
}
