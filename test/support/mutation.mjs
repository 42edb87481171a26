/** A stylesheet in each syntax that uses most of its grammar. */
export const samples = {
  css: `@charset "utf-8";
@import url(a.css) layer(base.reset) supports(display: grid);
@function --half(--size <length>: 2px) returns <length> { result: calc(var(--size) / 2); }
@media (400px <= width < 60em) and (hover), print {
  a:not(.b, #c) > svg|d[e^="f" i]::before, .md\\:flex:nth-child(2n + 1 of li) {
    --tokens: { a: [b] };
    color: if(media(print): #000; else: rgb(0 0 0 / 50%)) !important; /* why */
    & + & { unicode-range: U+26-2F; }
  }
}
`,
  scss: `@use "sass:math" as m;
@forward "theme" as theme-* hide $a, b with ($c: 1 !default);
$sizes: (small: 1px, "large": m.div(9, 2) * -$x) !default; // note
@mixin card($pad: 1px, $rest...) { @content(1); }
@function twice($n) { @if not $n and $n != 0 { @return null; } @else if $n { @return $n * 2; } }
/* built #{1 + 1} */
%base, .a-#{$b}:hover {
  &-suffix { font: 12px/1.5 { family: "x#{"y"}", url(a/#{$b}.png); } }
  @each $k, $v in $sizes { @extend .c !optional; }
  @for $i from 1 through 3 { @include card($pad: [1 2], $list...) using ($x) { top: $x; } }
}
`,
  sass: `@use "theme" with (
  $a: 1
)
// a comment
   that goes on
=card($pad: 1px)
  padding: $pad +
    2px
a,
b:hover
  +card(2px) // why
  font:
    size: 1px
  --raw: {a: b}
  @if $a
    top: 0
  @else
    top: "#{$a}"
`,
  less: `@import (reference) "base";
@gap: 4px; // note
@rules: { color: red; };
.pad(@a: 1px, 2px; @rest...) when (iscolor(@a)) and not (@b =< 0) { padding+_: ~"@{a}" (@@b * -@c); }
.@{name}-x when (@mode = dark) {
  &:extend(.b all);
  #theme > .pad(1px; { top: 0 }) !important;
  @rules();
  @media @phone { @{side}-width: percentage(0.5); }
}
`,
  sugarss: `// note
@media screen and \\
       (min-width: 600px)
  .a,
  .b >
  .c
    background:
      url(a.png),
      red !important /* why */
    margin:
      top: 0
`,
};

const PIECES = [
  ..."{}()[];:,.\"'\\/*#@$&!%+-=<>|~` \t\n\r\f\0\ufeff\ud83d",
  "#{",
  "@{",
  "/*",
  "//",
  "url(",
  "...",
  "\n  ",
];

/** Yields `count` damaged copies of `text`, the same ones on every run. */
export function* mutations(text, count, seed = 1) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  for (let i = 0; i < count; i++) {
    let mutated = text;
    for (let edits = 1 + below(6); edits > 0; edits--) {
      const at = below(mutated.length);
      const from = below(text.length);
      const inserted = [PIECES[below(PIECES.length)], text.slice(from, from + below(20)), ""][below(3)];
      const removed = below(12) === 0 ? mutated.length : below(2) * below(10);
      mutated = mutated.slice(0, at) + inserted + mutated.slice(at + removed);
    }
    yield mutated;
  }
}
