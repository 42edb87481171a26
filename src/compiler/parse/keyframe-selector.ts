import { Char, isDigit } from "../../source/characters.ts";
import type { SourceFile } from "../../source/file.ts";
import { Scanner } from "./scanner.ts";

/** Parses the selector of a block in `@keyframes`, such as `from, 50%`. */
export function parseKeyframeSelectors(file: SourceFile): string[] {
  const scanner = new Scanner(file);
  const selectors: string[] = [];
  do {
    scanner.skipSpace();
    if (scanner.eatKeyword("from")) selectors.push("from");
    else if (scanner.eatKeyword("to")) selectors.push("to");
    else selectors.push(percentage(scanner));
    scanner.skipSpace();
  } while (scanner.eat(Char.Comma));
  scanner.expectDone();
  return selectors;
}

function percentage(scanner: Scanner): string {
  const start = scanner.position;
  scanner.eat(Char.Plus);
  if (!isDigit(scanner.peek()) && scanner.peek() !== Char.Dot) scanner.expected('"from", "to" or a percentage');
  skipDigits(scanner);
  if (scanner.eat(Char.Dot)) skipDigits(scanner);
  if ((scanner.peek() | Char.LowerCaseBit) === Char.LowerE) {
    scanner.position++;
    if (!scanner.eat(Char.Plus)) scanner.eat(Char.Minus);
    if (!isDigit(scanner.peek())) scanner.expected("the digits of an exponent");
    skipDigits(scanner);
  }
  scanner.expect(Char.Percent);
  return scanner.since(start).toLowerCase();
}

function skipDigits(scanner: Scanner): void {
  while (isDigit(scanner.peek())) scanner.position++;
}
