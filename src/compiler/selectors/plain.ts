// Most selectors are already written the way they print, and are only ever nested and printed. Those stay text, and
// are parsed only if something asks for their parts, as `@extend` and `&` in a value do.
import { appended, arrayOf, NONE } from "../../source/arrays.ts";
import { Char, isName } from "../../source/characters.ts";
import { SourceFile } from "../../source/file.ts";
import { DEFAULT_LIMITS } from "../../source/limits.ts";
import { parseSelectorList } from "./parse.ts";
import { type ComplexSelector, type SelectorList, type SimpleSelector, Trait } from "./selector.ts";

/** Larger selectors are parsed, and so meet the limits on nesting. */
const MOST_CHARACTERS = 2000;
const MOST_MEMBERS = 64;

/** Escaped punctuation prints as it is written. */
const NAME = String.raw`(?:-?[a-zA-Z_]|--)[\w-]*(?:\\[!:/@][\w-]*)*`;
const BARE_VALUE = String.raw`-?[a-zA-Z_][\w-]*`;
const SIMPLE = [
  String.raw`:nth-(?:last-)?(?:child|of-type)\((?:\d+|even|odd)\)`,
  String.raw`(?:[.#]|::?)${NAME}`,
  String.raw`\[${NAME}(?:[~|^$*]?=${BARE_VALUE})?\]`,
  // A type selector opens its compound.
  String.raw`(?<![^\s(,])(?:${NAME}|\*)`,
].join("|");
const between = (separators: string): string => String.raw`(?<![\s(,])(?:${separators})(?=[\w.#:[*-])`;
const ARGUMENT = String.raw`:(?:not|is|where|has)\((?:${SIMPLE}|${between(" [>+~] |, | ")})+\)`;
const TOKEN = `(?:${ARGUMENT}|${SIMPLE}|${between(" [>+~] | ")})`;
/** One complex selector in printed form, in which `&` or a combinator may come first. It also matches nothing. */
const MEMBER = new RegExp(String.raw`(?:&[\w-]*|[>+~] (?=[\w.#:[*-]))?${TOKEN}*`, "y");
const NEEDLESS_QUOTES = new RegExp(String.raw`=(["'])(${BARE_VALUE})\1\]`, "g");

export class PlainSelectorList implements SelectorList {
  readonly hasParent: boolean;
  readonly isInvisible = false;
  private parsed: readonly ComplexSelector[] | null = null;

  constructor(
    /** The text of each complex selector. */
    readonly members: readonly string[],
    /** Whether each member starts a new line, or null if none does. */
    readonly lineBreaks: readonly boolean[] | null,
    /** Only `Parent` and `LeadingCombinator` are known. */
    readonly traits: Trait,
  ) {
    this.hasParent = (traits & Trait.Parent) !== 0;
  }

  get complexes(): readonly ComplexSelector[] {
    const options = { allowsParent: true, isPlainCss: false, limits: DEFAULT_LIMITS, deprecate: (): void => {} };
    return (this.parsed ??= parseSelectorList(new SourceFile(this.expanded("\n"), null), options).complexes);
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
    for (let i = 1; i < members.length; i++) css += (lineBreaks?.[i] ? "," + lineBreak : ", ") + members[i];
    return css;
  }

  compressed(): string {
    return this.members.join(",").replace(/ ?([>+~,]) /g, "$1");
  }
}

/** A line break ahead of the first member would count as one ahead of the second. */
function leadingSpace(text: string): number {
  let end = 0;
  while (text.charCodeAt(end) === Char.Space) end++;
  return end;
}

/** `written` as a plain list, or null if it needs the parser. */
export function plainSelectorList(written: string): PlainSelectorList | null {
  if (written.length > MOST_CHARACTERS) return null;
  const text = written.includes("=") ? written.replace(NEEDLESS_QUOTES, "=$2]") : written;
  let members: readonly string[] = NONE;
  let lineBreaks: boolean[] | null = null;
  let traits = Trait.None;
  for (let start = leadingSpace(text); ;) {
    MEMBER.lastIndex = start;
    const first = text.charCodeAt(start);
    if (first === Char.Space || !MEMBER.test(text)) return null;
    if (first === Char.Ampersand) traits |= Trait.Parent;
    else if (first === Char.Greater || first === Char.Plus || first === Char.Tilde) traits |= Trait.LeadingCombinator;
    const end = MEMBER.lastIndex;
    const member = text.slice(start, end);
    if (end === start || text.charCodeAt(end - 1) === Char.Space) return null;
    members = appended(members, member);

    const hasComma = end < text.length && text.charCodeAt(end) === Char.Comma;
    for (start = hasComma ? end + 1 : end; start < text.length; start++) {
      const char = text.charCodeAt(start);
      if (char === Char.LineFeed || char === Char.CarriageReturn) {
        if (hasComma) (lineBreaks ??= arrayOf())[members.length] = true;
      } else if (char !== Char.Space && char !== Char.Tab) break;
    }
    if (!hasComma) return start === text.length ? new PlainSelectorList(members, lineBreaks, traits) : null;
  }
}

/** What `nestSelector` gives with an implicit parent, or null if that takes more than joining text. */
export function nestPlain(list: PlainSelectorList, parent: PlainSelectorList): PlainSelectorList | null {
  const count = parent.members.length * list.members.length;
  if (parent.traits !== Trait.None || count > MOST_MEMBERS) return null;
  let members: readonly string[] = NONE;
  let lineBreaks: boolean[] | null = null;
  let next = 0;
  for (let i = 0; i < parent.members.length; i++) {
    const head = parent.members[i];
    if (head.length > MOST_CHARACTERS) return null;
    for (let j = 0; j < list.members.length; j++, next++) {
      const tail = list.members[j];
      const namesParent = list.hasParent && tail.charCodeAt(0) === Char.Ampersand;
      if (namesParent && tail.length > 1 && isName(tail.charCodeAt(1)) && !/(?:^|[.# ])[\w-]+$/.test(head)) return null;
      members = appended(members, namesParent ? head + tail.slice(1) : head + " " + tail);
      if (parent.lineBreaks?.[i] || (!namesParent && list.lineBreaks?.[j])) (lineBreaks ??= arrayOf())[next] = true;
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
