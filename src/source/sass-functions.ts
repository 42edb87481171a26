/** Sass's global functions, less those that CSS has too. */
const SASS_ONLY_FUNCTIONS =
  " red green blue mix hue saturation lightness adjust-hue lighten darken desaturate opacify fade-in transparentize" +
  " fade-out complement adjust-color scale-color change-color ie-hex-str length nth set-nth join append zip index" +
  " is-bracketed list-separator map-get map-merge map-remove map-keys map-values map-has-key ceil floor percentage" +
  " random unit comparable unitless is-superselector simple-selectors selector-parse selector-nest selector-append" +
  " selector-extend selector-replace selector-unify unquote quote to-upper-case to-lower-case unique-id str-length" +
  " str-insert str-index str-slice feature-exists inspect type-of keywords ";

export function isSassOnlyFunction(name: string): boolean {
  return SASS_ONLY_FUNCTIONS.includes(` ${name} `);
}
