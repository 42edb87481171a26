import { SassError } from "../source/diagnostic.ts";
import { SourceFile } from "../source/file.ts";

/** Gives a SugarSS entry the braces that make it SCSS. Only such an entry loads the lossless parser. */
export function translateSugar(text: string, url: string): string {
  const { addBraces } = require("../tools/sugarss.ts") as typeof import("../tools/sugarss.ts");
  const result = addBraces(text);
  if (typeof result === "string") return result;
  throw new SassError(result.message, new SourceFile(text, url).span(result.start, result.end));
}
