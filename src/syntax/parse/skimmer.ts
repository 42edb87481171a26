import { Char, characterSet } from "../../source/characters.ts";
import { BACKTICK, Mode, Scanner } from "../scanner.ts";

const SIGNIFICANT = characterSet(" \t\n\r\f/\"'`\\#@$()[]{};:");

/** Going back for every unclosed bracket would take quadratic time. */
const MAX_RETREATS = 50;

/** Finds where a statement ends without parsing it, which is all that the statement level needs. */
export class Skimmer extends Scanner {
  /** The end of the last skim's text, without trailing spaces and comments. */
  protected contentEnd = 0;
  /** The last skim's first colon outside brackets that a space follows, or -1. */
  protected spacedColon = -1;
  /** Whether any skim has ended inside brackets, a string or an interpolation. */
  protected skimmedUnclosed = false;
  private retreats = 0;

  /** Gives the offset of the `;`, `{`, `}` or line break that ends the text at `start`. */
  protected skim(start: number, commaContinues: boolean): number {
    const { text, limit } = this;
    const isOneLine = (this.mode & Mode.OneLine) !== 0;
    let depth = 0;
    let braces = 0;
    let contentEnd = start;
    // Where the statement ends if the open bracket turns out never to close.
    let retreat = -1;
    let retreatContentEnd = start;
    let offset = start;
    this.spacedColon = -1;

    scan: while (offset < limit) {
      const char = text.charCodeAt(offset);
      if (char >= Char.FirstNonAscii || SIGNIFICANT[char] === 0) {
        contentEnd = ++offset;
        continue;
      }
      let end = offset + 1;
      let isEnding = false;
      switch (char) {
        case Char.Space:
        case Char.Tab:
          offset++;
          continue;
        case Char.LineFeed:
        case Char.CarriageReturn:
        case Char.FormFeed:
          isEnding = isOneLine && !(commaContinues && text.charCodeAt(contentEnd - 1) === Char.Comma);
          break;
        case Char.Slash: {
          const commentEnd = this.commentEnd(offset);
          if (commentEnd === offset) break;
          offset = commentEnd;
          continue;
        }
        case BACKTICK:
          if (this.isLess) end = this.stringEnd(offset);
          break;
        case Char.DoubleQuote:
        case Char.SingleQuote:
          end = this.stringEnd(offset);
          if (!this.isClosed) this.skimmedUnclosed = true;
          break;
        case Char.Backslash:
          end = this.escapeEnd(offset);
          break;
        case Char.Colon:
          if (depth === 0 && this.spacedColon < 0 && this.at(end) <= Char.Space) this.spacedColon = offset;
          break;
        case Char.OpenParen:
          end = Math.max(end, this.urlEnd(offset));
          if (end === offset + 1) depth++;
          break;
        case Char.OpenBracket:
          depth++;
          break;
        case Char.CloseParen:
        case Char.CloseBracket:
          if (depth > braces && --depth === 0) retreat = -1;
          break;
        case Char.OpenBrace:
          isEnding = (this.mode & Mode.Literal) === 0;
          if (isEnding && depth === 0) break;
          depth++;
          braces++;
          break;
        case Char.CloseBrace:
          if (braces === 0) break scan;
          braces--;
          if (--depth === 0) retreat = -1;
          break;
        case Char.Semicolon:
          isEnding = true;
          break;
        default:
          if (!this.startsInterpolation(offset)) break;
          end = this.interpolationEnd(offset);
          if (!this.isClosed) this.skimmedUnclosed = true;
      }
      if (isEnding && depth === 0) break;
      if (isEnding && retreat < 0) {
        retreat = offset;
        retreatContentEnd = contentEnd;
      }
      offset = end;
      if (char > Char.Space) contentEnd = end;
    }

    if (depth > 0) this.skimmedUnclosed = true;
    const mustRetreat = depth > 0 && retreat >= 0 && this.retreats++ < MAX_RETREATS;
    this.contentEnd = mustRetreat ? retreatContentEnd : contentEnd;
    return mustRetreat ? retreat : offset;
  }
}
