import { Char, isNewline } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import { Grammar } from "./builder.ts";
import { LineParser } from "./lines.ts";

/** The statements of SugarSS, where a colon with a space after it marks a declaration. */
export class SugarParser extends LineParser {
  protected statement(): void {
    const start = this.offset;
    if (this.comment()) return;
    if (this.at(start) === Char.At) return this.namedAtRule();
    const lineEnd = this.skim(start, true);
    if (this.spacedColon >= 0) this.sugarDeclaration(this.spacedColon, lineEnd);
    else this.rule(this.continuedEnd(lineEnd, this.indent, this.indent));
  }

  /** Selectors go on through lines of the same indentation, and values through deeper ones, until a statement. */
  private continuedEnd(firstLineEnd: number, least: number, most: number): number {
    let end = this.contentEnd;
    for (let lineEnd = firstLineEnd; ;) {
      const indent = this.indentAfter(lineEnd);
      if (indent < least || indent > most) return end;
      const start = this.spaceEnd(lineEnd);
      lineEnd = this.skim(start, true);
      if (this.spacedColon >= 0 || this.at(start) === Char.At) return end;
      if (this.contentEnd > start) end = this.contentEnd;
    }
  }

  private sugarDeclaration(colon: number, lineEnd: number): void {
    const mark = this.stack.length;
    const start = this.offset;
    const end = this.continuedEnd(lineEnd, this.indent + 1, Infinity);
    // Plugins put their own marks into names, as in `$(side)-color`.
    let nameEnd = start;
    while (nameEnd < colon && this.triviaEnd(nameEnd) === nameEnd && !isNewline(this.at(nameEnd))) nameEnd++;
    if (nameEnd === start) this.missing("A property's name");
    this.leaf("Property", nameEnd);

    const { limit } = this;
    this.mode = Mode.None;
    this.limit = colon;
    this.rejectRest();
    this.limit = end;
    this.punctuation();
    this.trivia();
    this.defer("Value", end, this.isLiteralProperty(start, nameEnd) ? Grammar.Components : Grammar.Value);
    this.limit = limit;
    this.mode = Mode.OneLine;
    this.ending();
    this.wrap("Declaration", mark);
  }
}
