// Evaluates the arguments of a call in the general case, spreading `$list...` and `$map...`.
import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { Arguments, Expression } from "../../parse/ast.ts";
import { type ListValue, Separator } from "../../values/list.ts";
import type { MapValue } from "../../values/map.ts";
import { describe } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import { evaluateAll, prepareAll, prepareExpression } from "../expressions/expression.ts";
import { mayHaveSlash, prepareStored, stored, withoutSlash } from "../expressions/slash.ts";
import { originOf } from "../lookup.ts";
import { memberName } from "../reflection/names.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import { NO_NAMED, type Signature } from "./signature.ts";

export interface ArgumentValues {
  readonly positional: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
  /** That of the list that was spread, which a rest parameter keeps. */
  readonly separator: Separator;
}

/** The arguments that an argument list holds, to pass them on. */
export function passOn(list: ListValue): ArgumentValues {
  list.keywords!.wereRead = true;
  return { positional: list.items, named: list.keywords!.values, separator: list.separator };
}

export class ArgumentList {
  /** The positional arguments, then the named ones. */
  readonly values: readonly Evaluate[];
  /** The positional arguments with any slash kept, as a CSS function prints them. */
  private readonly written: readonly Evaluate[];
  private readonly rest: Evaluate | null;
  private readonly keywordRest: Evaluate | null;

  constructor(
    readonly node: Arguments,
    private readonly scope: Scope,
  ) {
    this.written = prepareAll(node.positional, scope);
    const isAsWritten = node.named.length === 0 && !node.positional.some(mayHaveSlash);
    this.values = isAsWritten ? this.written : storedArguments(node, this.written, scope);
    this.rest = node.rest === null ? null : prepareExpression(node.rest, scope);
    this.keywordRest = node.keywordRest === null ? null : prepareExpression(node.keywordRest, scope);
  }

  asWritten(): readonly Evaluate[] {
    return this.rest === null ? this.written : [...this.written, this.rest];
  }

  evaluate(frame: Frame): ArgumentValues {
    const { node } = this;
    const positional = evaluateAll(this.values, frame);
    let named: Map<string, Value> | null = null;
    if (node.named.length > 0) {
      named = new Map();
      for (let i = 0; i < node.named.length; i++) named.set(node.named[i].name, positional[node.positional.length + i]);
      positional.length = node.positional.length;
    }

    let separator = Separator.Undecided;
    const rest = this.rest?.(frame);
    if (rest?.kind === ValueKind.List) {
      for (let i = 0; i < rest.length; i++) positional.push(withoutSlash(rest.at(i), node.rest!, frame.run));
      separator = rest.separator;
      if (rest.keywords !== null) {
        rest.keywords.wereRead = true;
        for (const [name, value] of rest.keywords.values) (named ??= new Map()).set(name, value);
      }
    } else if (rest?.kind === ValueKind.Map) spreadMap(rest, (named ??= new Map()), node.rest!, frame.run);
    else if (rest !== undefined) positional.push(withoutSlash(rest, node.rest!, frame.run));

    const keywords = this.keywordRest?.(frame);
    if (keywords?.kind === ValueKind.Map) spreadMap(keywords, (named ??= new Map()), node.keywordRest!, frame.run);
    else if (keywords !== undefined) {
      throw new SassError(`A second rest argument must be a map, not ${describe(keywords)}.`, node.keywordRest!);
    }
    return { positional, named: named ?? NO_NAMED, separator };
  }

  /** For source maps: where the value of each parameter was written. */
  origins({ names }: Signature, frame: Frame): (Span | undefined)[] {
    const { positional, named, rest } = this.node;
    return names.map((name, i) => {
      const argument: Expression | undefined =
        positional[i] ?? named.find((given) => given.name === name)?.value ?? rest ?? undefined;
      return argument && originOf(argument, this.scope, frame);
    });
  }
}

function storedArguments({ positional, named }: Arguments, written: readonly Evaluate[], scope: Scope): Evaluate[] {
  const values = written.map((evaluate, i) => stored(evaluate, positional[i]));
  return values.concat(named.map(({ value }) => prepareStored(value, scope)));
}

function spreadMap(map: MapValue, into: Map<string, Value>, span: Span, run: Evaluation): void {
  for (let i = 0; i < map.size; i++) {
    const key = map.keyAt(i);
    if (key.kind !== ValueKind.String) {
      throw new SassError(`The keys of a map of arguments must be strings, but one is ${describe(key)}.`, span);
    }
    into.set(memberName(key, span, run), withoutSlash(map.valueAt(i), span, run));
  }
}
