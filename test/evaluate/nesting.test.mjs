import { testPrograms } from "../support/programs.mjs";

// prettier-ignore
testPrograms([
  ["declarations keep their order around rules", "a { b: c; d { e: f } g: h }", "a { b: c; } a d { e: f; } a { g: h; }"],
  ["nested properties", "a { b: c { d: e; f: { g: h } } }", "a { b: c; b-d: e; b-f-g: h; }"],
  ["a null value is left out", "a { b: null; c: null null } d { e: f }", "d { e: f; }"],
  ["@media rises and merges", "@media print { a { @media (color) { b: c } } d { e: f } }", "@media print and (color) { a { b: c; } } @media print { d { e: f; } }"],
  ["@media that cannot match is dropped", "@media print { @media screen { a { b: $missing } } }", ""],
  ["@supports and unknown rules rise", "a { @supports (b: c) { d: e } @layer x { f: g } }", "@supports (b: c) { a { d: e; } } @layer x { a { f: g; } }"],
  ["@keyframes and @font-face drop the selector", "a { @keyframes k { to { b: c } } @font-face { d: e } }", "@keyframes k { to { b: c; } } @font-face { d: e; }"],
  ["@at-root keeps &", "@media print { a { @at-root b & { c: d } } }", "@media print { b a { c: d; } }"],
  ["@at-root leaves only what its query names", "@media print { @supports (a: b) { c { @at-root (without: media) { d: e } } } }", "@supports (a: b) { c { d: e; } }"],
  ["plain CSS keeps its nesting", '@use "plain";', "a { & b { c: d; } }", { "plain.css": "a { & b { c: d } }" }],
  ["a declaration outside a rule", "@mixin m { a: b }\n@include m;", /must be inside a style rule/],
  ["an error in an interpolated selector", "a,\n#{'b['} { c: d }", /After interpolation this reads/],
  ["a color in a selector is warned of", "a#{red} { b#{#f00}: c }", "ared { b#f00: c; }"],
]);
