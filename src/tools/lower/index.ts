// `sasskit/lower`: rewrites calls to CSS custom functions for browsers that lack `@function`.
import type { Node } from "../../syntax/index.ts";
import { atRuleName, type PassOptions, type PassResult, Sheet, statementsOf } from "../sheet.ts";
import { Library } from "./library.ts";
import { rewrite } from "./rewrite.ts";
import { isCustomCall } from "./template.ts";
import { Obstacle } from "./value.ts";

export type { SourceMap, Warning } from "../sheet.ts";

export interface LowerOptions extends PassOptions {
  /** Keep every `@function` rule, for other stylesheets and `style` attributes that call it. */
  keepDefinitions?: boolean;
}

export type LowerResult = PassResult;

/** A call that cannot be rewritten with the same meaning stays, with its definition, and gets a warning. */
export function lower(css: string, options?: LowerOptions): LowerResult {
  const sheet = new Sheet(css);
  const library = new Library(sheet);
  const needed = new Set<string>();
  sheet.tree.walkStatements((statement) => {
    if (!statement.is("Declaration")) return atRuleName(statement) !== "function";
    const calls = callsIn(statement);
    try {
      if (calls.length > 0) rewrite(statement, library, sheet);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      sheet.warn(`This call to ${calls[0].name}() stays as it is: ${error.message}.`, calls[0]);
      for (const call of calls) needed.add(call.name!);
    }
    return false;
  });
  if (!options?.keepDefinitions) removeDefinitions(sheet, library, needed);
  return sheet.finish(options ?? {});
}

function callsIn(node: Node): Node[] {
  return node.text.includes("(") ? node.findAll("FunctionCall").filter(isCustomCall) : [];
}

function removeDefinitions(sheet: Sheet, { definitions }: Library, needed: Set<string>): void {
  // An imported stylesheet may call any of them.
  if (statementsOf(sheet.tree).some((statement) => atRuleName(statement) === "import")) return;
  // So may a style query.
  sheet.tree.walkStatements((statement) => {
    if (atRuleName(statement) !== "container" || statement.prelude === null) return;
    for (const call of callsIn(statement.prelude)) {
      sheet.warn(`This call to ${call.name}() stays as it is: it is in a container query.`, call);
      needed.add(call.name!);
    }
  });
  for (const name of needed) {
    for (const { rule } of definitions.get(name) ?? []) for (const call of callsIn(rule)) needed.add(call.name!);
  }
  for (const [name, rules] of definitions) {
    for (const { rule } of rules) if (!needed.has(name) && !sheet.isDamaged(rule)) sheet.remove(rule);
  }
}
