// One rule that loads several files is served by a generated stylesheet, which has a rule for each of them.
import { isIdentifier, isPrivate } from "../compiler/parse/identifier.ts";
import { defaultNamespace } from "../source/load-urls.ts";
import type { Target } from "./target.ts";

/** The rules only name their files for the sake of messages: what each one loads is settled already. */
export function indexText({ isImport, isSpread }: Target, urls: readonly string[]): string {
  const taken = new Set<string>();
  const rules = urls.map((url, i) => {
    const name = defaultNamespace(url);
    const label = `"${name.replace(/[^\p{L}\d_-]/gu, "_")}"`;
    if (isImport) return `@import ${label};`;
    if (!isSpread) return `@forward ${label};`;
    // A private namespace is not passed on.
    const isUsable = isIdentifier(name) && !name.includes("\\") && !isPrivate(name) && !taken.has(name);
    taken.add(name);
    return `@use ${label} as ${isUsable ? name : `_${i}`};`;
  });
  return rules.join("\n");
}
