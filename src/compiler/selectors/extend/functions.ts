import { ScriptError } from "../../../source/diagnostic.ts";
import type { Budget } from "../../budget.ts";
import { SelectorList } from "../selector.ts";
import { simplified } from "./fold.ts";
import { Provenance } from "./provenance.ts";
import { type Mode, Rewriter } from "./rewriter.ts";
import { substitutesFor, type SubstituteTable } from "./substitute.ts";

/** What `selector.extend()` and `selector.replace()` do. Unlike those of `@extend`, a target may be a compound. */
export function substituteTargets(
  list: SelectorList,
  targets: SelectorList,
  substitutes: SelectorList,
  mode: Mode,
  budget: Budget,
  folds: boolean,
): SelectorList {
  const provenance = new Provenance(budget);
  provenance.addOriginals(list);
  let members = list.complexes;
  for (const complex of targets.complexes) {
    const compound = complex.soleCompound;
    if (compound === null) throw new ScriptError(`"${complex.key}" cannot be a target: it is not a single compound.`);
    const table: SubstituteTable = new Map();
    for (const { key: target } of compound.simples) {
      for (const selector of substitutes.complexes) {
        substitutesFor(table, target).set(selector.key, { selector, target, origin: null });
      }
    }
    members = new Rewriter(table, provenance, mode, folds).list(members, null) ?? members;
    if (members.length === 0) throw new ScriptError(`Replacing "${complex.key}" leaves no selector that can match.`);
  }
  return new SelectorList(folds ? members.map(simplified) : members);
}
