/** The syntaxes that the compiler reads, under the names of the JavaScript API. */
export type Syntax = "scss" | "indented" | "css";

/** The choices, as a message lists them. */
export const SYNTAX_NAMES = '"scss", "indented" or "css"';

export function isSyntax(name: unknown): name is Syntax {
  return name === "scss" || name === "indented" || name === "css";
}

/** What the extension of a path or URL says, in either case. */
export function syntaxOfPath(path: string): Syntax {
  return /\.sass$/i.test(path) ? "indented" : /\.css$/i.test(path) ? "css" : "scss";
}
