// What the parses of one compilation share. Stylesheets say the same few words again and again, so each is cut from
// the text, respelt and made into a value once. Its uses then share one string, which V8 hashes once and compares by
// address.
import type { StringValue } from "../values/string.ts";
import type { Value } from "../values/value.ts";
import type { Expression, Statement } from "./ast.ts";
import { PADDING, writeCodes } from "./codes.ts";
import { Stack } from "./stack.ts";

/** How a word is read when a parenthesis follows it. */
export const enum Callee {
  Unknown,
  Ordinary,
  Var,
  If,
  /** Its arguments may be raw text. */
  MayBeSpecial,
}

/** A short stretch of source. Each of its readings is filled in by the first parse that needs it. */
export class Word {
  /** As the name of a member. */
  name: string | null = null;
  /** As an operand. */
  value: Value | null = null;
  /** Between quotes. */
  quoted: StringValue | null = null;
  callee = Callee.Unknown;

  constructor(readonly text: string) {}
}

/** A power of two. A word that finds its place taken replaces the one there. */
const PLACES = 2048;

export class Lexicon {
  /** Working storage, which each parse takes over from the last. */
  readonly statements = new Stack<Statement>();
  readonly expressions = new Stack<Expression>();
  readonly parts = new Stack<string | Expression>();
  private readonly words = new Array<Word | undefined>(PLACES);
  private buffer: Uint8Array | null = null;

  /** `characterCodes(text)`, in storage that the next call takes over. */
  codesOf(text: string): Uint8Array {
    const size = text.length + PADDING;
    if (this.buffer === null || this.buffer.length < size) this.buffer = new Uint8Array(size + (size >> 1));
    return writeCodes(text, this.buffer);
  }

  /** The word from `start` to `end` of the text that `codesOf` was last given. */
  find(text: string, start: number, end: number): Word {
    const codes = this.buffer!;
    let hash = 0;
    for (let i = start; i < end; i++) hash = (hash * 33 + codes[i]) & 0xffffff;
    const place = (hash ^ (hash >> 11)) & (PLACES - 1);
    const known = this.words[place];
    if (known !== undefined && known.text.length === end - start && text.endsWith(known.text, end)) return known;
    return (this.words[place] = new Word(text.slice(start, end)));
  }
}
