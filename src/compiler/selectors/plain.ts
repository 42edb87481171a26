// Most selectors are already written the way they print, and are only ever nested and printed. Those stay text, and
// are parsed only if something asks for their parts, as `@extend` and `&` in a value do.
import { appended, NONE } from "../../source/arrays.ts";
import { isName } from "../../source/characters.ts";
import { SourceFile } from "../../source/file.ts";
import { DEFAULT_LIMITS } from "../../source/limits.ts";
import { parseSelectorList } from "./parse.ts";
import { ComplexSelector, type SelectorList, type SimpleSelector, Trait } from "./selector.ts";

/** Larger selectors are parsed, and so meet the limits on nesting. */
export const MOST_CHARACTERS = 2000;
const MOST_MEMBERS = 64;

export class PlainSelectorList implements SelectorList {
  readonly hasParent: boolean;
  readonly isInvisible = false;
  private parsed: readonly ComplexSelector[] | null = null;

  constructor(
    /** The text of each complex selector, with at most one `&`. A line may end after a comma in parentheses. */
    readonly members: readonly string[],
    /** Whether each member starts a new line, or null if no line ends in the whole list. */
    readonly lineBreaks: readonly boolean[] | null,
    /** Only `Parent` and `LeadingCombinator` are known. */
    readonly traits: Trait,
  ) {
    this.hasParent = (traits & Trait.Parent) !== 0;
  }

  get complexes(): readonly ComplexSelector[] {
    return (this.parsed ??= this.lineBreaks === null ? parseComplexes(this.members.join(", ")) : this.parseEach());
  }

  /** Together, a line that ends inside one member would count as ending before the next. */
  private parseEach(): ComplexSelector[] {
    return this.members.map((member, i) => {
      const [{ leading, compounds }] = parseComplexes(member);
      return new ComplexSelector(leading, compounds, this.lineBreaks![i] === true);
    });
  }

  get key(): string {
    return this.complexes.map((complex) => complex.key).join(", ");
  }

  /** About how many characters it takes. */
  get length(): number {
    let length = 0;
    for (let i = 0; i < this.members.length; i++) length += this.members[i].length + 2;
    return length;
  }

  expanded(lineBreak: string): string {
    const { members, lineBreaks } = this;
    let css = members[0];
    for (let i = 1; i < members.length; i++) css += (lineBreaks?.[i] ? ",\n" : ", ") + members[i];
    return lineBreaks === null || lineBreak === "\n" ? css : css.replaceAll("\n", lineBreak);
  }

  compressed(): string {
    return this.members.join(",").replace(/ ?([>+~,])\s/g, "$1");
  }
}

function parseComplexes(text: string): readonly ComplexSelector[] {
  const options = { allowsParent: true, isPlainCss: false, limits: DEFAULT_LIMITS, deprecate: (): void => {} };
  return parseSelectorList(new SourceFile(text, null), options).complexes;
}

/** What `nestSelector` gives with an implicit parent, or null if that takes more than joining text. */
export function nestPlain(list: PlainSelectorList, parent: PlainSelectorList): PlainSelectorList | null {
  const count = parent.members.length * list.members.length;
  if (parent.traits !== Trait.None || count > MOST_MEMBERS) return null;
  let members: readonly string[] = NONE;
  const lineBreaks = parent.lineBreaks === null && list.lineBreaks === null ? null : new Array<boolean>(count);
  let next = 0;
  for (let i = 0; i < parent.members.length; i++) {
    const head = parent.members[i];
    if (head.length > MOST_CHARACTERS) return null;
    for (let j = 0; j < list.members.length; j++, next++) {
      const tail = list.members[j];
      const place = list.hasParent ? tail.indexOf("&") : -1;
      const hasSuffix = place >= 0 && place + 1 < tail.length && isName(tail.charCodeAt(place + 1));
      if (hasSuffix && !/(?:^|[.# ])[\w-]+$/.test(head)) return null;
      members = appended(members, place < 0 ? head + " " + tail : tail.slice(0, place) + head + tail.slice(place + 1));
      if (lineBreaks !== null)
        lineBreaks[next] = parent.lineBreaks?.[i] || (place < 0 && list.lineBreaks?.[j] === true);
    }
  }
  return new PlainSelectorList(members, lineBreaks, Trait.None);
}

/** Past this many, one pattern for them all is no quicker than parsing. */
const MOST_TARGETS = 400;

/** A test that is false only for a list that has none of `targets`, and that parses no plain list to find out. */
export function mentionFilter(targets: Iterable<SimpleSelector>): (list: SelectorList) => boolean {
  const needles = new Set<string>();
  for (const { key, name, pseudo } of targets) {
    // One pseudo selector has several spellings. No plain list has a placeholder.
    if (!key.startsWith("%")) needles.add((pseudo === null ? key : `:${name}`).replace(/[^\w-]/g, "\\$&"));
  }
  if (needles.size > MOST_TARGETS) return () => true;
  if (needles.size === 0) return (list) => !(list instanceof PlainSelectorList);
  const pattern = new RegExp(String.raw`(?:${[...needles].join("|")})(?![\w-])`);
  return (list) => {
    if (!(list instanceof PlainSelectorList)) return true;
    for (let i = 0; i < list.members.length; i++) if (pattern.test(list.members[i])) return true;
    return false;
  };
}
