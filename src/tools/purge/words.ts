// Text in which any word may end up as a name in the page: a script's strings, or a file that is only scanned.

const WORDS = /[\w\u0080-\uffff-]+/g;
const SPACES = /\s+/g;
const NAME_CHARACTER = /[\w\u0080-\uffff-]/;
const LETTER = /[a-z\u0080-\uffff]/i;
const OPEN_END = /[-_]$/;
const OPEN_START = /^(?:-|__)/;
/** What may follow a hyphen inside a whole name, as in `u-!-hidden` and `w-[3px]`. */
const UTILITY_MARK = /^(?:!|\[[^[%])/;
/** What ends a name even in a utility class such as `md:w-1/2`. */
const BOUNDARY = /[\s"'`<>=]+/;
/** Stands for text that is only known at run time. */
export const HOLE = "\0";

export class Words {
  private readonly texts = new Set<string>();
  private readonly words = new Set<string>();
  /** Names with holes. */
  private readonly patterns = new Map<string, readonly string[]>();
  /** What joins two holes, as in `${block}__${part}`. As a pattern it would keep nearly everything. */
  private readonly joints = new Set<string>();
  /** Made on the first question, which comes after the last `add`. */
  private joined: string | null = null;
  private lowerCase: string | null = null;

  get hasPatterns(): boolean {
    return this.patterns.size > 0 || this.joints.size > 0;
  }

  get plain(): ReadonlySet<string> {
    return this.words;
  }

  /** `text` may have holes. */
  add(text: string): void {
    if (this.texts.has(text)) return;
    this.texts.add(text);
    for (const token of text.split(BOUNDARY)) {
      if (token.includes(HOLE)) this.addPattern(token);
      // `tone-` and `-active` are not whole names, wherever the rest may come from.
      else if (OPEN_END.test(token) && LETTER.test(token)) this.addPattern(token + HOLE);
      for (const { 0: word, index } of token.matchAll(WORDS)) {
        this.words.add(word);
        if (!LETTER.test(word)) continue;
        const goesOn = UTILITY_MARK.test(token.slice(index + word.length, index + word.length + 2));
        if (OPEN_END.test(word) && !goesOn) this.addPattern(word + HOLE);
        if (OPEN_START.test(word) && token[index - 1] !== "!") this.addPattern(HOLE + word);
      }
    }
  }

  has(name: string): boolean {
    if (this.spells(name)) return true;
    for (const pieces of this.patterns.values()) if (fits(name, pieces)) return true;
    for (const joint of this.joints) if (this.isJoined(name, joint)) return true;
    return false;
  }

  /** Whether the text is there at all, in any case, and even inside a word. */
  includes(text: string): boolean {
    return (this.lowerCase ??= this.allText().toLowerCase()).includes(text.toLowerCase());
  }

  private allText(): string {
    return (this.joined ??= [...this.texts].join("\n"));
  }

  private spells(name: string): boolean {
    if (this.words.has(name)) return true;
    const parts = name.replace(SPACES, " ").match(WORDS) ?? [];
    if (parts[0] === name || !parts.every((part) => this.words.has(part))) return false;
    const text = this.allText();
    for (let at = text.indexOf(name); at >= 0 && at < text.length; at = text.indexOf(name, at + 1)) {
      if (!isWordCharacter(text.charAt(at - 1)) && !isWordCharacter(text.charAt(at + name.length))) return true;
    }
    return false;
  }

  private addPattern(token: string): void {
    const pieces = token.split(HOLE);
    if (LETTER.test(token)) this.patterns.set(token, pieces);
    else for (const joint of pieces) if (joint !== "") this.joints.add(joint);
  }

  /** Whether `name` is known words and numbers with `joint` between them. */
  private isJoined(name: string, joint: string): boolean {
    const parts = name.split(joint);
    const isKnown = (text: string): boolean => /^\d*$/.test(text) || this.words.has(text);
    // The parts at which a known word may start.
    const starts = [0];
    for (let end = 1; end <= parts.length; end++) {
      if (starts.some((start) => isKnown(parts.slice(start, end).join(joint)))) starts.push(end);
    }
    return parts.length > 1 && starts.at(-1) === parts.length;
  }
}

function isWordCharacter(character: string): boolean {
  return NAME_CHARACTER.test(character) && character.trim() !== "";
}

/** Whether `name` is the pieces in order, with anything between them. There are at least two. */
export function fits(name: string, pieces: readonly string[]): boolean {
  if (!name.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  const last = pieces.length - 1;
  for (let i = 1; i < last; i++) {
    const found = name.indexOf(pieces[i], at);
    if (found < 0) return false;
    at = found + pieces[i].length;
  }
  return name.length - pieces[last].length >= at && name.endsWith(pieces[last]);
}
