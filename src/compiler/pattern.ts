// What the parser, the evaluator and the host agree on about rules that load several files.

/** The namespace of a `@use` of a pattern without `as`, in which each match brings its own. */
export const OWN_NAMESPACES = "*";

/** Starts the URL of a stylesheet that the host has generated to load several files. */
export const INDEX_SCHEME = "files:";

export function isPattern(url: string): boolean {
  return url.includes("*") && /^[^?#]*\*/.test(url);
}
