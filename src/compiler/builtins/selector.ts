import { argumentError, SassError, ScriptError } from "../../source/diagnostic.ts";
import { SourceFile, type Span } from "../../source/file.ts";
import { LimitError, type Limits } from "../../source/limits.ts";
import { allowedIn } from "../dialect.ts";
import { bogusArgumentWarning, expectUsable, isRelative, mayBeBogus } from "../selectors/bogus.ts";
import { SelectorError } from "../selectors/error.ts";
import { substituteTargets } from "../selectors/extend/functions.ts";
import { Mode } from "../selectors/extend/rewriter.ts";
import { nestSelector } from "../selectors/nest.ts";
import { parseCompoundSelector, parseSelectorList, type SelectorOptions } from "../selectors/parse.ts";
import { ComplexSelector, CompoundSelector, parentSelector, SelectorList, SimpleKind } from "../selectors/selector.ts";
import { selectorToValue, simpleToValue } from "../selectors/serialize.ts";
import { listCovers } from "../selectors/superselector.ts";
import { unifyLists } from "../selectors/unify.ts";
import { ListValue, Separator } from "../values/list.ts";
import { describe } from "../values/serialize.ts";
import { booleanValue, NULL, type Value, ValueKind } from "../values/value.ts";
import {
  builtIn,
  type BuiltInFunction,
  type BuiltInLibrary,
  type CallContext,
  overloaded,
  restOverload,
} from "./define.ts";

/** The text of a string, of a space list of strings or, unless `isMember`, of a comma list of either. */
function selectorText(value: Value, isMember: boolean): string | null {
  if (value.kind === ValueKind.String) return value.text;
  if (value.kind !== ValueKind.List || value.length === 0 || value.separator === Separator.Slash) return null;
  if (value.separator === Separator.Comma) {
    const members = value.items.map((item) => selectorText(item, true));
    return isMember || members.includes(null) ? null : members.join(", ");
  }
  if (isMember && value.separator !== Separator.Space) return null;
  const words = value.items.map((item) => (item.kind === ValueKind.String ? item.text : null));
  return words.includes(null) ? null : words.join(" ");
}

function parseArgument<T>(
  parser: (file: SourceFile, options: SelectorOptions) => T,
  context: CallContext,
  value: Value,
  name: string | null,
  allowsParent: boolean,
): T {
  const text = selectorText(value, false);
  if (text === null) {
    const hint = "A selector is a string, a list of strings, or a comma-separated list of those.";
    throw argumentError(name, `${describe(value)} is not a selector.`, hint);
  }
  try {
    return parser(new SourceFile(text, null), {
      allowsParent,
      isPlainCss: false,
      limits: context.budget.limits,
      deprecate: (id, message) => context.deprecate(id, message),
    });
  } catch (error) {
    if (!(error instanceof SassError) || error.span.file.text !== text) throw error;
    if (error instanceof LimitError) throw argumentError(name, error.message, error.hint ?? undefined);
    const { message, details } = argumentError(
      name,
      `"${text}" is not a valid selector. ${error.message}`,
      error.hint ?? undefined,
    );
    throw new ScriptError(message, context.dialect.pointsIntoSelectors ? { ...details, place: error.span } : details);
  }
}

/** A selector that is to be compared or merged with another, which misplaced combinators make meaningless. */
function operand(context: CallContext, value: Value, name: string, mayBeRelative: boolean = false): SelectorList {
  const list = parseArgument(parseSelectorList, context, value, name, false);
  if (!mayBeBogus(list)) return list;
  if (!context.dialect.removed.has("bogus-combinators")) {
    context.deprecate("bogus-combinators", () => bogusArgumentWarning(list, name));
  } else if (!mayBeRelative || !isRelative(list)) {
    throw new ScriptError(bogusArgumentWarning(list, name), {
      hint: allowedIn("sass1"),
      place: placeIn(list, list.key),
    });
  }
  return list;
}

function placeIn({ key }: SelectorList, culprit: string): Span {
  const start = key.indexOf(culprit);
  return new SourceFile(key, null).span(start, start + culprit.length);
}

function usable(context: CallContext, list: SelectorList): SelectorList {
  try {
    expectUsable(list, context.dialect);
    return list;
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    throw new ScriptError(error.message, { ...error.details, place: placeIn(list, error.culprit) });
  }
}

/** A function that joins each of `$selectors...` to the result so far, which for the first is null. */
function joining(
  name: string,
  allowsParent: boolean,
  join: (parent: SelectorList | null, child: SelectorList, limits: Limits) => SelectorList,
): BuiltInFunction {
  return overloaded(
    name,
    restOverload([], "selectors", (context, selectors) => {
      let result: SelectorList | null = null;
      for (const value of selectors.items) {
        result = join(
          result,
          parseArgument(parseSelectorList, context, value, null, allowsParent),
          context.budget.limits,
        );
      }
      if (result === null) throw argumentError("selectors", "Give at least one selector.");
      return selectorToValue(usable(context, result));
    }),
  );
}

function nestWithin(parent: SelectorList | null, child: SelectorList, limits: Limits): SelectorList {
  try {
    return nestSelector(child, parent, true, false, limits);
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    throw new ScriptError(error.message, {
      place: placeIn(error.isInParent && parent !== null ? parent : child, error.culprit),
    });
  }
}

/** `complex` with `&` written directly before it. */
function joinedToParent(complex: ComplexSelector): ComplexSelector {
  const first = complex.leading === "" ? complex.compounds[0].simples[0] : null;
  if (first === null || first.kind === SimpleKind.Universal || first.namespace !== null) {
    throw new ScriptError(`"${complex.key}" cannot be written directly after another selector.`);
  }
  const [{ simples, combinators }, ...rest] = complex.compounds;
  const joined =
    first.kind === SimpleKind.Type
      ? [parentSelector(first.name), ...simples.slice(1)]
      : [parentSelector(""), ...simples];
  return new ComplexSelector("", [new CompoundSelector(joined, combinators), ...rest], false);
}

function substituting(name: string, targetName: string, substituteName: string, mode: Mode): BuiltInFunction {
  return builtIn(name, ["selector", targetName, substituteName], (context, selector, target, substitute) => {
    const list = operand(context, selector, "selector", true);
    const targets = operand(context, target, targetName);
    return selectorToValue(
      substituteTargets(
        list,
        targets,
        operand(context, substitute, substituteName),
        mode,
        context.budget,
        context.dialect.foldsExtensions,
      ),
    );
  });
}

const isSuperselector = builtIn("is-superselector", ["super", "sub"], (context, wide, narrow) =>
  booleanValue(listCovers(operand(context, wide, "super"), operand(context, narrow, "sub"))),
);

const simpleSelectors = builtIn("simple-selectors", ["selector"], (context, selector) => {
  const compound = parseArgument(parseCompoundSelector, context, selector, "selector", false);
  return new ListValue(compound.simples.map(simpleToValue), Separator.Comma);
});

const parse = builtIn("parse", ["selector"], (context, selector) =>
  selectorToValue(usable(context, parseArgument(parseSelectorList, context, selector, "selector", false))),
);

const nest = joining("nest", true, nestWithin);

const append = joining("append", false, (parent, child, limits) =>
  parent === null ? child : nestWithin(parent, new SelectorList(child.complexes.map(joinedToParent)), limits),
);

const extend = substituting("extend", "extendee", "extender", Mode.AllTargets);

const replace = substituting("replace", "original", "replacement", Mode.Replace);

const unify = builtIn("unify", ["selector1", "selector2"], (context, first, second) => {
  const unified = unifyLists(
    operand(context, first, "selector1", true),
    operand(context, second, "selector2", true),
    context.budget,
  );
  return unified === null ? NULL : selectorToValue(unified);
});

export const selectorLibrary: BuiltInLibrary = {
  functions: [isSuperselector, simpleSelectors, parse, nest, append, extend, replace, unify],
  globals: [
    isSuperselector.asGlobal("selector"),
    simpleSelectors.asGlobal("selector"),
    ...[parse, nest, append, extend, replace, unify].map((each) => each.asGlobal("selector", `selector-${each.name}`)),
  ],
};
