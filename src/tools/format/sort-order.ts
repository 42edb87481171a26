import type { Node } from "../../syntax/index.ts";
import { vendorPrefixLength } from "./properties.ts";

/** Where a statement belongs. */
export interface Rank {
  readonly group: number;
  readonly index: number;
  /** Orders the leftovers among themselves. Empty unless they are sorted alphabetically. */
  readonly name: string;
}

const LEFTOVERS = "...";

export class SortOrder {
  private readonly ranks = new Map<string, Rank>();
  private readonly leftovers: Rank;

  constructor(
    order: readonly string[] | readonly (readonly string[])[],
    private readonly isAlphabetical: boolean,
  ) {
    const groups = order.every((entry) => typeof entry === "string") ? [order] : order;
    let index = 0;
    groups.forEach((names, group) => {
      for (const name of names) this.ranks.set(name, { group, index: index++, name: "" });
    });
    this.leftovers = this.ranks.get(LEFTOVERS) ?? { group: groups.length, index, name: "" };
  }

  /** Null for what is not sorted: rules, control rules and most other at-rules. */
  rankOf(statement: Node): Rank | null {
    switch (statement.type) {
      case "Declaration":
        return this.named(statement.property?.text ?? "");
      case "VariableDeclaration":
        return this.named("$variable");
      case "MixinCall":
        return this.include(statement);
      case "Rule":
        return statement.syntax === "less" && statement.block === null ? this.named("$extend") : null;
      case "AtRule": {
        const { name } = statement;
        if (name === "include") return this.include(statement.prelude?.child("Identifier") ?? statement);
        return name === "extend" || name === "import" ? this.named(`$${name}`) : null;
      }
      default:
        return null;
    }
  }

  private include({ text, name }: Node): Rank {
    return this.ranks.get(`$include ${text}`) ?? this.ranks.get(`$include ${name}`) ?? this.named("$include");
  }

  private named(name: string): Rank {
    const rank = this.ranks.get(name) ?? this.ranks.get(name.toLowerCase());
    if (rank !== undefined || !this.isAlphabetical) return rank ?? this.leftovers;
    // Prefixed names stand just before the plain one.
    const prefix = name.slice(0, vendorPrefixLength(name));
    return { ...this.leftovers, name: `${name.slice(prefix.length)} ${prefix || "~"}` };
  }
}

/** What is not sorted comes last. */
export function compareRanks(a: Rank | null, b: Rank | null): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return a.index - b.index || Number(a.name > b.name) - Number(a.name < b.name);
}
