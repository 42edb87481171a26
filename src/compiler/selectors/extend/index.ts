// Evaluation only records rules and `@extend`s. All the work is done here afterwards, and only if there is any.
import { locate, SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { closestName } from "../../../source/suggest.ts";
import type { Budget } from "../../budget.ts";
import type { MediaQuery } from "../../css/media-query.ts";
import type { RuleSelector } from "../../css/tree.ts";
import { allowedIn } from "../../dialect.ts";
import { SelectorError } from "../error.ts";
import { mentionFilter } from "../plain.ts";
import { forEachSimple, selectorArgument, type SelectorList, type SimpleSelector } from "../selector.ts";
import { isPrivateTarget, ModuleExtender } from "./module-extender.ts";
import { holdsAll } from "./substitute.ts";

export interface Extension {
  readonly extender: RuleSelector;
  readonly target: SimpleSelector;
  /** The rest of a compound target. */
  readonly companions: readonly SimpleSelector[];
  readonly folds: boolean;
  readonly span: Span;
  readonly isOptional: boolean;
  readonly media: readonly MediaQuery[] | null;
  /** How many of its scope's rules had started when the `@extend` ran. */
  readonly rulesBefore: number;
}

/** A module's rules and `@extend`s, in the order that they ran. The `@extend`s also reach everything upstream. */
export interface ExtendScope {
  readonly rules: readonly RuleSelector[];
  readonly extensions: readonly Extension[];
  readonly upstream: readonly ExtendScope[];
}

/** The targets of `@extend list`. */
export function extensionTargets(list: SelectorList, allowsCompounds: boolean): (readonly SimpleSelector[])[] {
  return list.complexes.map((complex) => {
    const simples = complex.soleCompound?.simples;
    if (simples !== undefined && (simples.length === 1 || allowsCompounds)) return simples;
    const hint =
      simples &&
      allowedIn("legacy", `To extend each part, write @extend ${simples.map((simple) => simple.key).join(", ")}.`);
    const message = `Only ${allowsCompounds ? "compound" : "simple"} selectors can be extended, and "${complex.key}" is not one.`;
    throw new SelectorError(message, complex.key, false, { hint });
  });
}

/** Sets `extended` on every rule. Each scope must come before those upstream of it. */
export function resolveExtensions(scopes: readonly ExtendScope[], budget: Budget): void {
  const targets = new Set<string>();
  for (const { rules, extensions } of scopes) {
    for (let i = 0; i < rules.length; i++) rules[i].extended = rules[i].original;
    for (let i = 0; i < extensions.length; i++) targets.add(extensions[i].target.key);
  }
  if (targets.size === 0) return;
  const mayMention = mentionFilter(scopes.flatMap((scope) => scope.extensions.map(({ target }) => target)));

  const extenders = new Map<ExtendScope, ModuleExtender>();
  const downstream = new Map<ExtendScope, ModuleExtender[]>(scopes.map((scope) => [scope, []]));
  const mentioned = new Map<ExtendScope, ReadonlySet<string>>();
  for (const scope of scopes) {
    const inherited = downstream.get(scope) ?? [];
    if (scope.extensions.length === 0 && inherited.length === 0) continue;
    const extender = new ModuleExtender(targets, mayMention, budget);
    extender.replay(scope);
    // Taken now, because a selector that one module adds to this one is not there for another to extend.
    mentioned.set(scope, extender.mentionedTargets());
    try {
      extender.inherit(inherited);
    } catch (error) {
      // The `@extend`s of the modules downstream apply all at once, so the first stands for them all.
      throw locate(error, scopes.find((each) => each.extensions.length > 0)!.extensions[0].span);
    }
    extender.finish();
    extenders.set(scope, extender);
    for (const upstream of scope.upstream) downstream.get(upstream)?.push(extender);
  }

  for (const [scope, { mandatory }] of extenders) {
    const reach = mandatory.length === 0 ? [] : withUpstream(scope);
    for (const extension of mandatory) {
      const target = extension.target.key;
      const searched = isPrivateTarget(target) ? [scope] : reach;
      const isMentioned = searched.some((each) => mentioned.get(each)?.has(target));
      if (!isMentioned || !findsCompanions(extension, searched)) throw missingTarget(extension, searched, scopes);
    }
  }
}

/** Whether the parts of a compound target occur together. */
function findsCompanions({ target, companions }: Extension, scopes: readonly ExtendScope[]): boolean {
  if (companions.length === 0) return true;
  const parts = [target, ...companions];
  const isIn = (list: SelectorList | null): boolean =>
    list !== null &&
    list.complexes.some(({ compounds }) =>
      compounds.some(({ simples }) => holdsAll(simples, parts) || simples.map(selectorArgument).some(isIn)),
    );
  return scopes.some(({ rules }) => rules.some((rule) => isIn(rule.original) || isIn(rule.extended)));
}

function withUpstream(scope: ExtendScope): ExtendScope[] {
  const found = new Set([scope]);
  for (const each of found) for (const upstream of each.upstream) found.add(upstream);
  return [...found];
}

function missingTarget(extension: Extension, searched: readonly ExtendScope[], all: readonly ExtendScope[]): SassError {
  const target = [extension.target, ...extension.companions].map(({ key }) => key).join("");
  let hint: string;
  if (!simpleKeys(all).has(target)) {
    const similar = closestName(target, simpleKeys(searched));
    hint = similar === null ? `If that is expected, write @extend ${target} !optional.` : `Did you mean ${similar}?`;
  } else if (isPrivateTarget(target)) {
    hint = "A placeholder that starts with - or _ is private to its module.";
  } else {
    hint = "@extend reaches only this module and those that it loads: @use the one that has the selector.";
  }
  return new SassError(`There is no "${target}" to extend.`, extension.span, { hint });
}

function simpleKeys(scopes: readonly ExtendScope[]): Set<string> {
  const keys = new Set<string>();
  for (const rule of scopes.flatMap((scope) => scope.rules)) {
    for (const complex of rule.original.complexes) forEachSimple(complex, (simple) => keys.add(simple.key));
  }
  return keys;
}
