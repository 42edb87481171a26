import { Char } from "../../source/characters.ts";
import type { SourceFile } from "../../source/file.ts";
import { Scanner } from "./scanner.ts";

export interface AtRootQuery {
  /** True for `with`, false for `without`. */
  readonly includes: boolean;
  /** In lower case. */
  readonly names: ReadonlySet<string>;
}

/** Parses the `(with: ...)` or `(without: ...)` of an `@at-root`. */
export function parseAtRootQuery(file: SourceFile): AtRootQuery {
  const scanner = new Scanner(file);
  scanner.expect(Char.OpenParen);
  scanner.skipSpace();
  const includes = scanner.eatKeyword("with");
  if (!includes && !scanner.eatKeyword("without")) scanner.expected('"with" or "without"');
  scanner.skipSpace();
  scanner.expect(Char.Colon);
  scanner.skipSpace();
  const names = new Set<string>();
  do {
    names.add(scanner.identifier().toLowerCase());
    scanner.skipSpace();
  } while (scanner.atIdentifier());
  scanner.expect(Char.CloseParen);
  scanner.expectDone();
  return { includes, names };
}
