// The functions and the registered properties of a stylesheet.
import type { Node } from "../../syntax/index.ts";
import {
  addTo,
  atRuleName,
  descriptor,
  headOf,
  holderOf,
  isCustomProperty,
  type Sheet,
  statementsOf,
} from "../sheet.ts";
import { isCustomCall, type Template, toTemplate, withoutFlags } from "./template.ts";
import { coerce, parseType, type Type } from "./types.ts";
import { literal, Obstacle } from "./value.ts";

/** The heads of the conditional rules round something, such as `@media (width > 40em)`. */
export type Conditions = readonly string[];

interface Parameter {
  readonly name: string;
  readonly type: Type | null;
  readonly fallback: Template | null;
}

interface Assignment {
  readonly conditions: Conditions;
  readonly value: Template;
}

export interface CustomFunction {
  readonly parameters: readonly Parameter[];
  readonly returns: Type | null;
  /** The assignments to each local property, and to `result`, in source order. */
  readonly body: ReadonlyMap<string, readonly Assignment[]>;
}

interface Definition {
  readonly rule: Node;
  readonly conditions: Conditions;
  /** Empty outside any `@layer`. */
  readonly layer: string;
}

export class Library {
  readonly definitions = new Map<string, Definition[]>();
  /** The `syntax` of each property that one unconditional `@property` rule registers. */
  readonly registered = new Map<string, string | null>();
  private readonly functions = new Map<Node, CustomFunction>();
  /** The custom properties and functions that each one's text refers to. A function's name ends in `()`. */
  private readonly links = new Map<string, string[]>();

  constructor(private readonly sheet: Sheet) {
    this.collect(sheet.tree, [], "");
    sheet.tree.walkStatements((node) => {
      if (isCustomProperty(node)) for (const link of linksIn(node)) addTo(this.links, node.name!, link);
      return atRuleName(node) !== "function";
    });
  }

  /** The definitions that a call may reach, the strongest first. */
  candidates(name: string): Definition[] {
    const all = this.definitions.get(name) ?? [];
    const unlayered = all.filter(({ layer }) => layer === "");
    if (unlayered.some(({ conditions }) => conditions.length === 0)) return unlayered.reverse();
    if (all.some(({ layer }) => layer !== all[0].layer)) throw new Obstacle(`${name}() is defined in several layers`);
    return all.toReversed();
  }

  functionOf(rule: Node, name: string): CustomFunction {
    if (!this.functions.has(rule)) {
      if (this.sheet.isDamaged(rule)) throw malformed(name);
      this.functions.set(rule, readFunction(rule, name));
    }
    return this.functions.get(rule)!;
  }

  /** Whether, on some element, one of the custom properties `names` may depend on `target`. */
  mayDependOn(names: Iterable<string>, target: string): boolean {
    const reached = new Set(names);
    for (const name of reached) for (const link of this.links.get(name) ?? []) reached.add(link);
    return reached.has(target);
  }

  private collect(holder: Node, conditions: Conditions, layer: string): void {
    for (const rule of statementsOf(holder)) {
      const kind = atRuleName(rule);
      if (kind === "media" || kind === "supports") this.collect(rule, [...conditions, headOf(rule)], layer);
      else if (kind === "layer") this.collect(rule, conditions, `${layer}.${rule.prelude?.text ?? rule.start}`);
      else if (kind === "property") this.register(rule, conditions);
      else if (kind === "function") this.define({ rule, conditions, layer });
      // A definition is global, whatever container or scope it stands in.
      else if (kind === "container" || kind === "scope") this.collect(rule, conditions, layer);
    }
  }

  private define(definition: Definition): void {
    const { rule } = definition;
    const name = rule.prelude?.child("Identifier")?.unquoted;
    if (!name?.startsWith("--")) return;
    addTo(this.definitions, name, definition);
    const own = new Set([...rule.findAll("Parameter"), ...statementsOf(rule)].map((node) => node.name));
    for (const link of linksIn(rule)) if (!own.has(link)) addTo(this.links, `${name}()`, link);
  }

  private register(rule: Node, conditions: Conditions): void {
    const name = rule.prelude?.child("Identifier")?.unquoted ?? "";
    const isComplete = descriptor(rule, "inherits") !== null && isIndependent(descriptor(rule, "initial-value"));
    const isSure = isComplete && conditions.length === 0 && !this.registered.has(name);
    this.registered.set(name, isSure ? (descriptor(rule, "syntax")?.child("String")?.unquoted.trim() ?? null) : null);
  }
}

/** An `@property` rule is void unless its initial value is the same for every element. */
function isIndependent(value: Node | null): boolean {
  return value !== null && !/var\(|\d(?:r?(?:em|ex|ch|lh|cap|ic)|cq\w+)\b/i.test(value.text);
}

function linksIn(node: Node): string[] {
  return node.findAll("FunctionCall").flatMap((call) => {
    if (isCustomCall(call)) return `${call.name}()`;
    return call.name?.toLowerCase() === "var" ? (call.child("Arguments")?.parts[0]?.unquoted ?? []) : [];
  });
}

function malformed(name: string): Obstacle {
  return new Obstacle(`the definition of ${name}() is not valid`);
}

function readFunction(rule: Node, name: string): CustomFunction {
  const [identifier, list, keyword, returns, extra] = rule.prelude!.parts;
  const hasReturns = keyword?.is("Keyword") === true && returns?.is("Type") === true && extra === undefined;
  const isWellFormed = list?.is("Parameters") && list.start === identifier.end && (keyword === undefined || hasReturns);
  if (!isWellFormed || rule.block === null || /,\s*\)$/.test(list.text)) throw malformed(name);
  const parameters = list.parts.map(readParameter);
  const names = new Set(parameters.map((parameter) => parameter.name));
  if (names.size < parameters.length || [...names].some((one) => !one.startsWith("--"))) throw malformed(name);
  if (!parameters.every(hasFittingDefault)) throw malformed(name);

  const body = new Map<string, Assignment[]>();
  rule.walkStatements((node) => {
    if (!node.is("Declaration")) return /^(?:media|supports|container)$/.test(atRuleName(node) ?? "");
    const key = isCustomProperty(node) ? node.name! : node.name?.toLowerCase();
    // A browser ignores other descriptors, and any that is `!important`.
    if ((key === "result" || key?.startsWith("--")) && node.flags.length === 0) {
      addTo(body, key, { conditions: conditionsBetween(rule, node), value: toTemplate(withoutFlags(node.value)) });
    }
    return false;
  });
  return { parameters, returns: hasReturns ? parseType(returns.text) : null, body };
}

function readParameter(parameter: Node): Parameter {
  const { children } = parameter;
  const colon = children.findIndex((child) => child.is("Punctuation") && child.text === ":");
  const type = parameter.child("Type");
  return {
    name: parameter.name ?? "",
    type: type === null ? null : parseType(type.text),
    fallback: colon < 0 ? null : toTemplate(children.slice(colon + 1)),
  };
}

/** A default with a `var()` in it is checked only when it is used. */
function hasFittingDefault({ type, fallback }: Parameter): boolean {
  if (!fallback?.every((piece) => typeof piece === "string")) return true;
  return coerce(literal(fallback.join("")), type, { property: "", typeOf: () => null }) !== null;
}

function conditionsBetween(outer: Node, inner: Node): string[] {
  const holder = holderOf(inner)!;
  return holder === outer ? [] : [...conditionsBetween(outer, holder), headOf(holder)];
}
