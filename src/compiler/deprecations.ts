/** Each deprecation of Sass 1.109, with the version that introduced it and the one that made it obsolete, if any. */
export const DEPRECATIONS = {
  "call-string": { since: "0.0.0", about: "A string given to meta.call() in place of a function." },
  elseif: { since: "1.3.2", about: "@else if written as one word." },
  "moz-document": { since: "1.7.2", about: "Special parsing of @-moz-document." },
  "relative-canonical": { since: "1.14.2", about: "An importer that returns a relative canonical URL." },
  "new-global": { since: "1.17.2", about: "A !global assignment that creates its variable." },
  "color-module-compat": { since: "1.23.0", about: "A sass:color function used as a CSS filter." },
  "slash-div": { since: "1.33.0", about: "Division with a slash." },
  "bogus-combinators": { since: "1.54.0", about: "A combinator at the edge of a selector, or two in a row." },
  "strict-unary": { since: "1.55.0", about: "A + or - that reads as unary but is binary." },
  "function-units": { since: "1.56.0", about: "A unit that a built-in function ignores." },
  "duplicate-var-flags": { since: "1.62.0", about: "!default or !global twice in one assignment." },
  "null-alpha": { since: "1.62.3", about: "A null alpha given to SassColor without a space." },
  "abs-percent": { since: "1.65.0", about: "A percentage given to the global abs()." },
  "fs-importer-cwd": { since: "1.73.0", about: "A load that relies on the working directory." },
  "css-function-mixin": { since: "1.76.0", until: "1.94.0", about: "A function or mixin whose name starts with --." },
  "mixed-decls": { since: "1.77.7", until: "1.92.0", about: "A declaration that follows a nested rule." },
  "feature-exists": { since: "1.78.0", about: "The function meta.feature-exists()." },
  "color-4-api": { since: "1.79.0", about: "SassColor members that predate color spaces." },
  "color-functions": { since: "1.79.0", about: "Color functions that predate color spaces." },
  "legacy-js-api": { since: "1.79.0", about: "render() and renderSync()." },
  import: { since: "1.80.0", about: "Loading Sass with @import." },
  "global-builtin": { since: "1.80.0", about: "The global name of a function from a sass: module." },
  "type-function": { since: "1.86.0", until: "1.92.0", about: "A function called type()." },
  "compile-string-relative-url": { since: "1.88.0", about: "A relative url option for compileString()." },
  "misplaced-rest": { since: "1.91.0", about: "An argument that follows a rest argument." },
  "with-private": { since: "1.92.0", about: "Configuring a private variable." },
  "if-function": { since: "1.95.0", about: "The three-argument if()." },
  "function-name": { since: "1.98.0", about: "A function whose name CSS reserves, in another case." },
  "adjacent-compounds": { since: "1.100.0", about: "Two compound selectors with no space between them." },
  "deprecation-version": { since: "1.107.0", about: "A future version in fatalDeprecations." },
  "color-opacity": { since: "1.109.0", about: "color.alpha() and color.opacity()." },
  "meta-escape": { since: "1.109.0", about: "A name with escapes given to a sass:meta function." },
  "list-slash": { since: "2.0.0", about: "list.slash(), in a file whose dialect is sass2." },
} as const;

export type DeprecationId = keyof typeof DEPRECATIONS;

/** A warning's text, built only if someone will read it. */
export type LazyMessage = () => string;
