// Which CSS properties can override which, from the W3C's extracts of its specifications.
import { properties } from "@webref/css/css.json";

export interface Coverage {
  /** The longhands that a property sets. */
  readonly sets: readonly string[];
  /** The longhands that it may stand for. Two properties that only may stand for the same one do not overlap. */
  readonly aliases: readonly string[];
}

/** Browsers' old spellings, which no specification lists as aliases. They are matched without their prefix. */
const OLD_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:page|column)-(?=break-)/, ""],
  [/^(margin|padding|border)-(start|end)\b/, "$1-inline-$2"],
  [/^(margin|padding|border)-before\b/, "$1-block-start"],
  [/^(margin|padding|border)-after\b/, "$1-block-end"],
  [/^border-radius-(top|bottom)(left|right)$/, "border-$1-$2-radius"],
  [/^border-(?:horizontal|vertical)-spacing$/, "border-spacing"],
  [/logical-width$/, "inline-size"],
  [/logical-height$/, "block-size"],
  [/^color-adjust$/, "print-color-adjust"],
];

const LOGICAL = /block|inline|start|end/;

/** The length of the `-webkit-` or the like that a name starts with. */
export function vendorPrefixLength(name: string): number {
  return name[0] === "-" ? (/^-[a-z]+-(?=[a-z])/i.exec(name)?.[0].length ?? 0) : 0;
}

/** A name without its case, its prefix, the marks of old browser hacks and those of Less's merging. */
export function plainName(property: string): string {
  const name = property.toLowerCase().replace(/^[*_#.:]|\+_?$/g, "");
  return name.slice(vendorPrefixLength(name));
}

export class PropertyTable {
  private readonly facts = new Map(properties.map((property) => [plainName(property.name), property]));
  private readonly known = new Map<string, Coverage>();

  constructor() {
    for (const property of properties) this.facts.set(property.name, property);
  }

  /** `name` is a plain name. */
  coverageOf(name: string): Coverage {
    let coverage = this.known.get(name);
    if (coverage === undefined) this.known.set(name, (coverage = this.findCoverage(name)));
    return coverage;
  }

  private findCoverage(written: string): Coverage {
    const name = OLD_NAMES.reduce((text, [old, current]) => text.replace(old, current), written);
    const longhands = this.longhandsOf(name);
    const sets = [...new Set([name, ...longhands])];
    if (this.facts.has(name)) return { sets, aliases: longhands.flatMap((longhand) => this.physicalTwins(longhand)) };
    // An unknown `a-b-c` may be a part of `a-b` or of `a`.
    return { sets, aliases: Array.from(name.matchAll(/-/g), ({ index }) => name.slice(0, index)) };
  }

  private longhandsOf(name: string): string[] {
    const { legacyAliasOf = name, longhands = [], resetLonghands = [] } = this.facts.get(name) ?? {};
    if (legacyAliasOf !== name) return this.longhandsOf(legacyAliasOf);
    if (longhands.length === 0) return [name];
    return [...longhands, ...resetLonghands].flatMap((part) => this.longhandsOf(part));
  }

  /** The sides or axes that a logical longhand is in one writing mode or another. */
  private physicalTwins(name: string): string[] {
    const group = this.facts.get(name)?.logicalPropertyGroup;
    if (group === undefined || !LOGICAL.test(name)) return [];
    const members = properties.filter((property) => property.logicalPropertyGroup === group);
    return members.map((property) => property.name).filter((member) => !LOGICAL.test(member));
  }
}
