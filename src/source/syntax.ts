/** The syntaxes that the compiler reads, under the names of the JavaScript API. */
export type Syntax = "scss" | "indented" | "css";
