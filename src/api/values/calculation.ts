import { List } from "immutable";
import { calculationArgumentToCss } from "../../compiler/values/calculate.ts";
import {
  type CalculationArgument,
  CalculationOperation as InnerOperation,
  type CalculationOperator,
  CalculationValue,
} from "../../compiler/values/calculation.ts";
import { termHash, termsEqual } from "../../compiler/values/equality.ts";
import { type StringValue, unquoted } from "../../compiler/values/string.ts";
import { describe } from "../importers.ts";
import { toPublic } from "./convert.ts";
import { SassNumber } from "./number.ts";
import { SassString } from "./string.ts";
import { Value } from "./value.ts";

type Term = SassNumber | SassString | SassCalculation | CalculationOperation | CalculationInterpolation;

export class SassCalculation extends Value<CalculationValue> {
  #terms: readonly Term[] | null;

  constructor(inner: CalculationValue, terms: readonly Term[] | null = null) {
    if (!(inner instanceof CalculationValue)) {
      throw new TypeError("A SassCalculation is made by SassCalculation.calc(), min(), max() or clamp().");
    }
    super(inner);
    this.#terms = terms;
  }

  static calc(argument: Term): SassCalculation {
    return unsimplified("calc", [argument]);
  }

  static min(terms: Iterable<Term>): SassCalculation {
    return unsimplified("min", [...terms]);
  }

  static max(terms: Iterable<Term>): SassCalculation {
    return unsimplified("max", [...terms]);
  }

  static clamp(min: Term, value?: Term | null, max?: Term | null): SassCalculation {
    if ((value == null || max == null) && !isText(min) && !isText(value)) {
      throw new Error("clamp() takes three arguments, unless one is a string that could stand for several.");
    }
    return unsimplified("clamp", [min, ...[value, max].filter((term) => term != null)]);
  }

  get name(): string {
    return this.inner.name;
  }

  get arguments(): List<Term> {
    return List((this.#terms ??= this.inner.args.map((term) => toPublicTerm(term, new Map()))));
  }
}

/** A part of a calculation that is not a value in its own right. */
abstract class Fragment<Inner extends CalculationArgument> {
  constructor(readonly inner: Inner) {}

  equals(other: unknown): boolean {
    return other instanceof Fragment && termsEqual(this.inner, other.inner);
  }

  hashCode(): number {
    return termHash(this.inner);
  }
}

export class CalculationOperation extends Fragment<InnerOperation> {
  readonly #left: Term;
  readonly #right: Term;

  constructor(operator: CalculationOperator, left: Term, right: Term) {
    if (!["+", "-", "*", "/"].includes(operator)) {
      throw new Error(`A calculation's operator is "+", "-", "*" or "/", not ${describe(operator)}.`);
    }
    super(new InnerOperation(operator, toInternalTerm(left), toInternalTerm(right)));
    this.#left = left;
    this.#right = right;
  }

  get operator(): CalculationOperator {
    return this.inner.operator;
  }

  get left(): Term {
    return this.#left;
  }

  get right(): Term {
    return this.#right;
  }

  override toString(): string {
    return calculationArgumentToCss(this.inner);
  }
}

/** To the compiler, this is its text in parentheses. */
export class CalculationInterpolation extends Fragment<StringValue> {
  constructor(value: string) {
    super(unquoted(`(${value})`));
  }

  get value(): string {
    return this.inner.text.slice(1, -1);
  }

  override toString(): string {
    return this.value;
  }
}

function unsimplified(name: string, terms: readonly Term[]): SassCalculation {
  return new SassCalculation(new CalculationValue(name, terms.map(toInternalTerm)), terms);
}

function isText(term: unknown): term is SassString | CalculationInterpolation {
  return term instanceof CalculationInterpolation || (term instanceof SassString && !term.hasQuotes);
}

function toInternalTerm(term: unknown): CalculationArgument {
  const isMath = term instanceof SassNumber || term instanceof SassCalculation || term instanceof CalculationOperation;
  if (isMath || isText(term)) return term.inner;
  const actual = term instanceof Value ? term : describe(term);
  throw new TypeError(`A calculation holds numbers, unquoted strings, operations and calculations, not ${actual}.`);
}

/** `wrapped` keeps an operation that occurs many times from being wrapped as often. */
function toPublicTerm(term: CalculationArgument, wrapped: Map<InnerOperation, Term>): Term {
  if (!(term instanceof InnerOperation)) return toPublic(term) as Term;
  const operation =
    wrapped.get(term) ??
    new CalculationOperation(term.operator, toPublicTerm(term.left, wrapped), toPublicTerm(term.right, wrapped));
  wrapped.set(term, operation);
  return operation;
}
