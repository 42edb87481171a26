// Matches arguments to parameters.
import { appended, NONE } from "../../../source/arrays.ts";
import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { closestName } from "../../../source/suggest.ts";
import type { BuiltInFunction } from "../../builtins/define.ts";
import type { Arguments, Parameters } from "../../parse/ast.ts";
import { ListValue, Separator } from "../../values/list.ts";
import type { Value } from "../../values/value.ts";
import type { Slots } from "../frame.ts";
import type { ArgumentValues } from "./arguments.ts";

export const NO_NAMED: ReadonlyMap<string, Value> = new Map();

export const NO_NAMES: readonly string[] = NONE;

export function namesOf(named: ReadonlyMap<string, Value>): readonly string[] {
  return named.size === 0 ? NO_NAMES : [...named.keys()];
}

export class Signature {
  /** How many slots the parameters take. */
  readonly width: number;

  constructor(
    /** The callable, as a message names it. */
    readonly label: string,
    readonly names: readonly string[],
    readonly required: readonly boolean[],
    readonly rest: string | null,
    readonly span: Span | null,
  ) {
    this.width = names.length + (rest === null ? 0 : 1);
  }

  static declared(label: string, parameters: Parameters): Signature {
    const { list, rest } = parameters;
    let names: readonly string[] = NONE;
    let required: readonly boolean[] = NONE;
    for (let i = 0; i < list.length; i++) {
      names = appended(names, list[i].name);
      required = appended(required, list[i].defaultValue === null);
    }
    return new Signature(label, names, required, rest, parameters);
  }

  /** One for each overload. */
  static builtIn({ name, overloads }: BuiltInFunction): Signature[] {
    return overloads.map(({ parameters, rest }) => {
      const names = parameters.map((parameter) => parameter.name);
      const required = parameters.map(({ defaultValue }) => defaultValue === null);
      return new Signature(`${name}()`, names, required, rest, null);
    });
  }

  accepts(positional: number, named: readonly string[]): boolean {
    const { names, required } = this;
    let matched = 0;
    for (let i = 0; i < names.length; i++) {
      if (named.length > 0 && named.includes(names[i])) {
        if (i < positional) return false;
        matched++;
      } else if (i >= positional && required[i]) return false;
    }
    return this.rest !== null || (positional <= names.length && matched === named.length);
  }

  /** What is wrong with arguments that are not accepted. */
  mismatch(positional: number, named: readonly string[]): [message: string, hint: string | null] {
    const { label, names } = this;
    for (const [i, name] of names.entries()) {
      if (named.includes(name)) {
        if (i < positional) return [`$${name} is given twice: by position and by name.`, null];
      } else if (i >= positional && this.required[i]) {
        return [`${label} needs the argument $${name}.`, this.spellingHint(named)];
      }
    }
    if (positional <= names.length) return this.unknownNames(named);
    const limit = ["no arguments", "at most 1 argument"][names.length] ?? `at most ${names.length} arguments`;
    return [`${label} takes ${limit}, but got ${positional}.`, null];
  }

  unknownNames(named: readonly string[]): [message: string, hint: string | null] {
    const unknown = named.filter((name) => !this.names.includes(name)).map((name) => `$${name}`);
    return [`${this.label} has no parameter called ${unknown.join(" or ")}.`, this.spellingHint(named)];
  }

  error([message, hint]: [string, string | null], span: Span): SassError {
    const isInStylesheet = this.span !== null && this.span.end > this.span.start && this.span.file.url !== null;
    return new SassError(message, span, {
      hint,
      related: isInStylesheet ? [{ span: this.span, label: "declared here" }] : [],
    });
  }

  private spellingHint(named: readonly string[]): string | null {
    const unknown = named.find((name) => !this.names.includes(name));
    const similar = unknown === undefined ? null : closestName(unknown, this.names);
    return similar === null ? null : `Did you mean $${similar} rather than $${unknown}?`;
  }
}

/**
 * For each argument as written, the index of its parameter. Null unless that is the same on every run and correct:
 * rest arguments, rest parameters and mistakes all go through `bind`.
 */
export function planBinding(signature: Signature, { positional, named, rest }: Arguments): number[] | null {
  if (rest !== null || signature.rest !== null) return null;
  const names = named.length === 0 ? NO_NAMES : named.map(({ name }) => name);
  if (!signature.accepts(positional.length, names)) return null;
  const targets = new Array<number>(positional.length + names.length);
  for (let i = 0; i < targets.length; i++)
    targets[i] = i < positional.length ? i : signature.names.indexOf(names[i - positional.length]);
  return targets;
}

/** The values for the parameters, in an array of `size`. One that takes its default is left empty. */
export function bind(
  signature: Signature,
  { positional, named, separator }: ArgumentValues,
  span: Span,
  size: number,
): Slots {
  const { names } = signature;
  const given = namesOf(named);
  if (!signature.accepts(positional.length, given))
    throw signature.error(signature.mismatch(positional.length, given), span);

  const slots: Slots = new Array(size);
  for (let i = 0; i < names.length; i++) slots[i] = i < positional.length ? positional[i] : named.get(names[i]);
  if (signature.rest !== null) {
    const values = given.some((name) => names.includes(name)) ? without(named, names) : named;
    const restSeparator = separator === Separator.Undecided ? Separator.Comma : separator;
    slots[names.length] = new ListValue(positional.slice(names.length), restSeparator, false, {
      values,
      wereRead: false,
    });
  }
  return slots;
}

function without(named: ReadonlyMap<string, Value>, names: readonly string[]): ReadonlyMap<string, Value> {
  const others = new Map(named);
  for (const name of names) others.delete(name);
  return others;
}

/** After a call: named arguments that the rest parameter took, and that nothing read, are a mistake. */
export function expectKeywordsRead(signature: Signature, rest: Value | undefined, span: Span): void {
  const { keywords } = rest as ListValue;
  if (keywords!.values.size === 0 || keywords!.wereRead) return;
  throw signature.error(signature.unknownNames([...keywords!.values.keys()]), span);
}
