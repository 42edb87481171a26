// Reads a selector straight into the text that it prints as, if only its whitespace and needless quotes would change.
import { appended, arrayOf, NONE } from "../../source/arrays.ts";
import { Char } from "../../source/characters.ts";
import type { Limits } from "../../source/limits.ts";
import { MOST_CHARACTERS, PlainSelectorList } from "./plain.ts";
import { Trait } from "./selector.ts";

const MOST_DEPTH = 4;

/** Escaped punctuation prints as it is written. */
const NAME = String.raw`(?:-?[a-zA-Z_]|--)[\w-]*(?:\\[!:/@][\w-]*)*`;
const BARE_VALUE = String.raw`-?[a-zA-Z_][\w-]*`;
/** Simple selectors, and the combinators between them that are spaced as they print. It also matches nothing. */
const RUN = new RegExp(
  `(?:${[
    String.raw`:nth-(?:last-)?(?:child|of-type)\((?:\d+|even|odd)\)`,
    // A type selector or `&` opens its compound.
    String.raw`(?:[.#]|::?|(?<![^\s(,>+~]))${NAME}|(?<![^\s(,>+~])(?:\*|&[\w-]*)`,
    String.raw`\[${BARE_VALUE}(?:[~|^$*]?=(?:${BARE_VALUE}|"[\w#/:.-]*"))?\]`,
    String.raw`(?: [>+~])? (?=[\w.#:[*&-])`,
  ].join("|")})*`,
  "y",
);
const TAKES_SELECTOR = /(?<=(?<![:\\]):(?:not|is|where|has|host))\(/y;
const NEEDLESS_QUOTES = new RegExp(String.raw`=(["'])(${BARE_VALUE})\1\]`, "g");

/** `written` as a plain list, or null if it needs the parser, which is also what reports a limit. */
export function plainSelectorList(written: string, limits: Limits): PlainSelectorList | null {
  if (written.length > Math.min(MOST_CHARACTERS, limits.selectorLength)) return null;
  const text = written.includes("=") ? written.replace(NEEDLESS_QUOTES, "=$2]") : written;
  const { length } = text;
  let members: readonly string[] = NONE;
  let lineBreaks: boolean[] | null = null;
  let traits = Trait.None;
  let member = "";
  let depth = 0;
  /** A bit for each depth: whether a line has ended since its latest complex selector began. */
  let broken = 0;
  /** What the last step read: `End` for a compound, or else the comma, parenthesis or combinator that needs one. */
  let last: number = Char.Comma;
  for (let index = 0; ;) {
    const spaceStart = index;
    let char = Char.End;
    for (; index < length && (char = text.charCodeAt(index)) <= Char.Space; index++) {
      if (char === Char.LineFeed || char === Char.CarriageReturn)
        broken |= last === Char.OpenParen ? ~(1 << depth) : ~0;
      else if (char !== Char.Space && char !== Char.Tab) return null;
    }
    if (last === Char.Comma && (depth > 0 || members.length > 0)) {
      const breaks = (broken & (1 << depth)) !== 0;
      broken &= ~(1 << depth);
      if (breaks) (lineBreaks ??= arrayOf())[members.length] ||= depth === 0;
      if (depth > 0) member += breaks ? ",\n" : ", ";
    }

    const followsCompound = last === Char.End;
    if (index === length || char === Char.Comma) {
      if (!followsCompound) return null;
      if (depth === 0) {
        if (text.includes("&") && member.includes("&")) {
          if (/^[>+~]|&[^]*&/.test(member)) return null;
          traits |= Trait.Parent;
        }
        members = appended(members, member);
        member = "";
      }
      if (index++ === length) return depth === 0 ? new PlainSelectorList(members, lineBreaks, traits) : null;
      last = Char.Comma;
    } else if (char === Char.Greater || char === Char.Plus || char === Char.Tilde) {
      if (!followsCompound && (last !== Char.Comma || depth > 0)) return null;
      if (!followsCompound) traits |= Trait.LeadingCombinator;
      member += `${followsCompound ? " " : ""}${text[index++]} `;
      last = char;
    } else if (char === Char.OpenParen) {
      TAKES_SELECTOR.lastIndex = index;
      if (!TAKES_SELECTOR.test(text) || ++depth > Math.min(MOST_DEPTH, limits.nesting)) return null;
      broken &= ~(1 << depth);
      member += text[index++];
      last = char;
    } else if (char === Char.CloseParen) {
      if (!followsCompound || depth-- === 0) return null;
      member += text[index++];
    } else {
      RUN.lastIndex = index;
      RUN.test(text);
      if (RUN.lastIndex === index) return null;
      const run = text.slice(index, RUN.lastIndex);
      if (text.charCodeAt(RUN.lastIndex - 1) === Char.Space || (depth > 0 && run.includes("&"))) return null;
      member += followsCompound && index > spaceStart ? ` ${run}` : run;
      index = RUN.lastIndex;
      last = Char.End;
    }
  }
}
