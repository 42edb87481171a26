import { fits } from "./words.ts";

/** A name, which may start with `.` or `#` and have `*` for any text, or a pattern for names without their sigil. */
export type NamePattern = string | RegExp;

/** The names that a user has said are, or are not, in the content. */
export class NameList {
  private readonly names = new Set<string>();
  private readonly wildcards: string[][] = [];
  private readonly patterns: RegExp[] = [];

  constructor(option: string, entries: readonly NamePattern[] = []) {
    const fault = (): Error =>
      new TypeError(`The ${option} option must be an array of strings and regular expressions.`);
    if (!Array.isArray(entries)) throw fault();
    for (const entry of entries) {
      if (entry instanceof RegExp) this.patterns.push(entry);
      else if (typeof entry !== "string") throw fault();
      else if (entry.includes("*")) this.wildcards.push(entry.split("*"));
      else this.names.add(entry);
    }
  }

  has(name: string, sigil: string = ""): boolean {
    return (
      this.names.has(name) ||
      this.names.has(sigil + name) ||
      this.wildcards.some((pieces) => fits(name, pieces) || fits(sigil + name, pieces)) ||
      // Unlike `test`, `search` keeps no state in a global pattern.
      this.patterns.some((pattern) => name.search(pattern) >= 0)
    );
  }

  /** Whether a listed name may have `text` in it. */
  mayContain(text: string): boolean {
    return this.wildcards.length + this.patterns.length > 0 || [...this.names].some((name) => name.includes(text));
  }
}
