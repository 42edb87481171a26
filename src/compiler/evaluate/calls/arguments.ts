// Evaluates the arguments of a call in the general case, spreading `$list...` and `$map...`.
import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { Arguments, Expression } from "../../parse/ast.ts";
import { type ListValue, Separator } from "../../values/list.ts";
import type { MapValue } from "../../values/map.ts";
import { describe } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import { evaluate, evaluateAll } from "../expressions/expression.ts";
import { withoutSlash } from "../expressions/slash.ts";
import type { Frame, Origins } from "../frame.ts";
import { originOf } from "../lookup.ts";
import { memberName } from "../reflection/names.ts";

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

/** The positional arguments, then the named ones. */
export function writtenArguments({ positional, named }: Arguments): readonly Expression[] {
  return named.length === 0 ? positional : positional.concat(named.map(({ value }) => value));
}

export function evaluateArguments(node: Arguments, frame: Frame): ArgumentValues {
  const positional = evaluateAll(node.positional, frame, true);
  let named: Map<string, Value> | null = null;
  for (let i = 0; i < node.named.length; i++)
    (named ??= new Map()).set(node.named[i].name, evaluate(node.named[i].value, frame, true));

  let separator = Separator.Undecided;
  const rest = node.rest === null ? undefined : evaluate(node.rest, frame, false);
  if (rest?.kind === ValueKind.List) {
    for (let i = 0; i < rest.length; i++) positional.push(withoutSlash(rest.at(i), node.rest!, frame.run));
    separator = rest.separator;
    if (rest.keywords !== null) {
      rest.keywords.wereRead = true;
      for (const [name, value] of rest.keywords.values) (named ??= new Map()).set(name, value);
    }
  } else if (rest?.kind === ValueKind.Map) spreadMap(rest, (named ??= new Map()), node.rest!, frame.run);
  else if (rest !== undefined) positional.push(withoutSlash(rest, node.rest!, frame.run));

  const keywords = node.keywordRest === null ? undefined : evaluate(node.keywordRest, frame, false);
  if (keywords?.kind === ValueKind.Map) spreadMap(keywords, (named ??= new Map()), node.keywordRest!, frame.run);
  else if (keywords !== undefined) {
    throw new SassError(`A second rest argument must be a map, not ${describe(keywords)}.`, node.keywordRest!);
  }
  return { positional, named: named ?? NO_NAMED, separator };
}

/** For source maps: where the value of each parameter was written. */
export function argumentOrigins({ positional, named, rest }: Arguments, { names }: Signature, frame: Frame): Origins {
  return names.map((name, i) => {
    const argument: Expression | undefined =
      positional[i] ?? named.find((given) => given.name === name)?.value ?? rest ?? undefined;
    return argument && originOf(argument, frame);
  });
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
