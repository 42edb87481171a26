// Turns one declaration with calls into declarations without.
import { type Node, parseValue } from "../../syntax/index.ts";
import { atRuleName, headOf, holderOf, isCustomProperty, type Sheet, statementsOf } from "../sheet.ts";
import { Expander } from "./expand.ts";
import type { Library } from "./library.ts";
import { toTemplate, withoutFlags } from "./template.ts";
import { isSurelyValid, takesAnyLength } from "./validity.ts";
import { isCssWideKeyword, Obstacle, type Value } from "./value.ts";

const MAX_CASES = 64;
/** A custom property has no keyword that means invalid whether or not it is registered. */
const INVALID_REFERENCE = "var(--sasskit-invalid)";

/** A declaration's new text, and what overrides it under each condition, in order. */
interface Outcome {
  readonly text: string;
  readonly overrides: ReadonlyArray<readonly [condition: string, outcome: Outcome]>;
}

/** Throws an `Obstacle`, having changed nothing, if the declaration has to stay. */
export function rewrite(declaration: Node, library: Library, sheet: Sheet): void {
  const holder = holderOf(declaration);
  if (holder === null || declaration.closest("Rule") === null) throw new Obstacle("it is not in a style rule");
  if (sheet.isDamaged(declaration)) throw new Obstacle("its declaration is not valid CSS");
  const outcome = explore(declaration, library, sheet);
  const semicolon = declaration.text.endsWith(";") ? ";" : "";
  if (outcome.overrides.length === 0) return sheet.replace(declaration, outcome.text + semicolon);

  for (let outer: Node | null = holder; outer !== null; outer = holderOf(outer)) {
    if (atRuleName(outer)?.endsWith("keyframes")) throw new Obstacle("a keyframe cannot hold its conditions");
  }
  if (atRuleName(holder) === "scope") throw new Obstacle("its conditions cannot stand directly in @scope");
  if (sheet.isDamaged(holder)) throw new Obstacle("its rule is not valid CSS");
  sheet.replace(declaration, splitRule(holder, declaration, outcome, sheet));
}

/** Expands the declaration under every choice of the conditions that it turns out to depend on. */
function explore(declaration: Node, library: Library, sheet: Sheet): Outcome {
  const isCustom = isCustomProperty(declaration);
  const property = isCustom ? declaration.name! : declaration.name!.toLowerCase();
  const nodes = withoutFlags(declaration.value);
  const template = toTemplate(nodes);
  const expander = new Expander(library, property);
  const before = sheet.css.slice(declaration.start, nodes[0].start);
  const after = sheet.css.slice(nodes.at(-1)!.end, declaration.value!.end);
  const gap = lineBreakBefore(declaration, sheet);
  let cases = 0;

  const under = (assumed: ReadonlyMap<string, boolean>): Outcome => {
    if (++cases > MAX_CASES) throw new Obstacle(`its conditions make more than ${MAX_CASES} cases`);
    const asked = new Set<string>();
    const value = expander.run(template, (condition) => assumed.get(condition) ?? (asked.add(condition), false));
    const texts = isCustom ? [value?.text ?? INVALID_REFERENCE] : guarded(property, value);
    const text = texts.map((one) => before + one + after).join(`;${gap}`);

    // Each condition is tried with those asked before it false, so it must be overridden by them: it comes first.
    const overrides: Array<readonly [string, Outcome]> = [];
    const earlier = new Map(assumed);
    for (const condition of asked) {
      overrides.unshift([condition, under(new Map(earlier).set(condition, true))]);
      earlier.set(condition, false);
    }
    while (overrides[0]?.[1].text === text && overrides[0][1].overrides.length === 0) overrides.shift();
    return { text, overrides };
  };

  const outcome = under(new Map());
  // A cycle makes a property invalid even if it runs through an argument that the function never uses.
  if (isCustom && library.mayDependOn(expander.reads, property)) throw new Obstacle(`${property} may depend on itself`);
  return outcome;
}

/**
 * A call that gives an invalid value makes its property `unset`, whereas a browser skips a plain invalid value and
 * takes an earlier one. An `unset` before the value brings the first behaviour back.
 */
function guarded(property: string, value: Value): string[] {
  const text = value?.text.trim() ?? "";
  if (value === null || text === "") return ["unset"];
  if (value.isUnreduced && !takesAnyLength(property)) {
    throw new Obstacle(`${property} would clamp or round ${text}, but not the number that its type makes of it`);
  }
  if (text.includes("{") && parseValue(text, { syntax: "css" }).findAll("Braces").length > 0) return ["unset"];
  return value.isDeferred || isCssWideKeyword(text) || isSurelyValid(property, text) ? [text] : ["unset", text];
}

/**
 * Ends the rule after the declaration, adds the conditional rules, and opens it again for what follows. That keeps the
 * order of the cascade, and needs no nesting.
 */
function splitRule(holder: Node, declaration: Node, outcome: Outcome, sheet: Sheet): string {
  const head = headOf(holder);
  const outside = lineBreakBefore(holder, sheet);
  const inside = lineBreakBefore(declaration, sheet);
  const isOneLine = !inside.includes("\n");
  const newline = isOneLine ? inside : inside.slice(0, inside.indexOf("\n") + 1) + outside.replace(/^[^]*\n|^ $/, "");
  const step = inside.slice(newline.length);
  const block = (start: string, lines: readonly string[]): string[] => [
    `${start}${inside === "" ? "" : " "}{`,
    ...lines.map((line) => step + line),
    "}",
  ];
  const conditionals = ({ overrides }: Outcome): string[] =>
    overrides.flatMap(([condition, inner]) => {
      const declarations = `${inner.text};`.split(isOneLine ? "\n" : inside);
      // In an at-rule that is nested in a style rule, a declaration needs no selector.
      return block(condition, [
        ...(holder.is("Rule") ? block(head, declarations) : declarations),
        ...conditionals(inner),
      ]);
    });

  const lines = conditionals(outcome);
  if (!holder.is("Rule")) return [`${outcome.text};`, ...lines].join(inside);
  const isLast =
    statementsOf(holder).at(-1) === declaration && !/\S/.test(sheet.css.slice(declaration.end, holder.end - 1));
  // The rule's own closing brace closes the last block.
  return [`${outcome.text};`, "}", ...(isLast ? lines : [...lines, ...block(head, [])]).slice(0, -1)].join(newline);
}

/** The last line break and the indentation before a statement, or on one line a space or nothing. */
function lineBreakBefore(statement: Node, sheet: Sheet): string {
  const space = sheet.spaceBefore(statement);
  const lastBreak = space.lastIndexOf("\n");
  return lastBreak < 0
    ? space.slice(0, 1) && " "
    : space.slice(space[lastBreak - 1] === "\r" ? lastBreak - 1 : lastBreak);
}
