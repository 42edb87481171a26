// The public `deprecations` object.
import { type DeprecationId, DEPRECATIONS } from "../compiler/deprecations.ts";
import { Version } from "./version.ts";

export type PublicDeprecationId = DeprecationId | "user-authored";

export interface Deprecation {
  readonly id: PublicDeprecationId;
  readonly status: "active" | "user" | "future" | "obsolete";
  readonly description: string | null;
  readonly deprecatedIn: Version | null;
  readonly obsoleteIn: Version | null;
}

export const deprecations = /* @__PURE__ */ describeAll();

function describeAll(): Record<PublicDeprecationId, Deprecation> & { readonly dartSass2: unknown } {
  const all = {} as ReturnType<typeof describeAll>;
  for (const id of Object.keys(DEPRECATIONS) as DeprecationId[]) {
    const facts = DEPRECATIONS[id];
    const obsoleteIn = "until" in facts ? Version.parse(facts.until) : null;
    const status = obsoleteIn === null ? "active" : "obsolete";
    all[id] = { id, status, description: facts.about, deprecatedIn: Version.parse(facts.since), obsoleteIn };
  }
  // Sass 1 does not list this one, which only the sass2 dialect reports.
  Object.defineProperty(all, "list-slash", { enumerable: false });
  const id = "user-authored";
  all[id] = { id, status: "user", description: null, deprecatedIn: null, obsoleteIn: null };

  // What Sass 2 rejects. It is a selector, so code that lists the deprecations must not meet it.
  const exclude = [all["color-module-compat"], all.import, all["global-builtin"], all["if-function"]];
  return Object.defineProperty(all, "dartSass2", { value: { include: new Version(1, 105, 0), exclude } });
}
