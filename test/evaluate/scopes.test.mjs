import { testPrograms } from "../support/programs.mjs";

const META = '@use "sass:meta";';

// prettier-ignore
testPrograms([
  ["a block shadows a global", "$x: 1; a { $x: 2; b: $x } c { d: $x }", "a { b: 2; } c { d: 1; }"],
  ["a block updates an outer local", "a { $x: 1; b { $x: 2 } c: $x }", "a { c: 2; }"],
  ["a top-level control rule updates a global", "$x: 1; @if true { @each $i in 2 { $x: $i } } a { b: $x }", "a { b: 2; }"],
  ["a control rule's own variable ends with it", "@if true { $x: 1 } a { b: $x }", /\$x is not defined/],
  ["a loop's variable lasts to its next turn", `${META} @each $i in 1 2 { a { @if meta.variable-exists(x) { b: $x } } $x: $i }`, "a { b: 1; }"],
  ["a block starts empty on each turn", `${META} @each $i in 1 2 { a { b: meta.variable-exists(x); $x: 1 } }`, "a { b: false; } a { b: false; }"],
  ["a local reads the global until it is assigned", "$x: 1; @function f() { $x: $x + 1; @return $x } a { b: f() $x }", "a { b: 2 1; }"],
  ["a branch that is first taken late sees only what was before it", "$x: 1; @function f($b) { @if $b { $x: 2; @return $x } $x: 3; @return $x } @function g($b) { @if $b { @return $x } $x: 3; @return $x } a { b: f(false) f(true) g(false) g(true) $x }", "a { b: 3 2 3 1 1; }"],
  ["a calculation sees only what was before it", "$x: 1; @function f() { $y: calc($x + 1); $x: 5; @return $y } a { b: f() }", "a { b: 2; }"],
  ["calculations nest deeply", `a { b: ${"calc(1 + ".repeat(40)}1${")".repeat(40)} }`, "a { b: 41; }"],
  ["!default sees a global from a function", "$x: 1; @function f() { $x: 2 !default; @return $x } a { b: f() }", "a { b: 1; }"],
  ["!global reaches past a local", "$x: 1; a { $x: 2; $x: 3 !global; b: $x } c { d: $x }", "a { b: 2; } c { d: 3; }"],
  ["a default sees earlier parameters only", "$c: 7; @function f($a, $b: $a + $c, $c: 2) { @return $b } a { b: f(1, $c: 3) }", "a { b: 8; }"],
  ["a local mixin sees its block as it is when included", "a { $x: 1; @mixin m { b: $x; $x: 5 } $x: 2; @include m; c: $x }", "a { b: 2; c: 5; }"],
  ["a local function does not see the blocks of its caller", "$y: 0; a { $x: 1; @function f() { @return $x $y } @each $x in 2 { b { $y: 3; c: f() } } }", "a b { c: 1 0; }"],
  ["a local function outlives its block", `${META} $f: null; a { $x: 1; @function f() { @return $x } $f: meta.get-function(f) !global } b { $x: 2; c: meta.call($f) }`, "b { c: 1; }"],
  ["a loop's variable hides a local until it ends", "@function f($x) { @each $x in 1 2 { $x: 5 } @return $x } a { b: f(3) }", "a { b: 3; }"],
  ["a function has many locals", `@function f() { ${Array.from({ length: 40 }, (_, i) => `$v${i}: ${i};`).join(" ")} @return $v0 + $v20 + $v39 } a { b: f() f() }`, "a { b: 59 59; }"],
  ["one file is imported at the top level and in a block", '$v: 1; @import "lib"; a { $v: 2; @import "lib"; c: $v } d { e: $v }', "b { v: 2; } a b { v: 3; } a { c: 3; } d { e: 2; }", { "_lib.scss": "$v: $v + 1; b { v: $v }" }],
  ["a repeated key is no fault in a map that is never evaluated", "@if false { $m: (a: 1, a: 2) } a { b: c }", "a { b: c; }"],
  ["a content block runs in its own scope", "@mixin m { $x: 2; @content(3); @content(4) } a { $x: 1; @include m using ($y) { $x: $x + $y } b: $x }", "a { b: 8; }"],
  ["content passes through a recursive mixin", "@mixin m($n) { @if $n > 0 { @include m($n - 1) { x: $n; @content } } @else { @content } } a { @include m(2) { y: 0 } }", "a { x: 1; x: 2; y: 0; }"],
  ["a nested import defines locals", `${META} a { @import "lib"; $v: 4; b: f() } c { d: meta.variable-exists(v) }`, "a { b: 4; } c { d: false; }", { "_lib.scss": "$v: 1; @function f() { @return $v }" }],
  ["names that objects have", "$__proto__: 1; @function constructor($toString) { @return $toString } a { b: constructor($__proto__) }", "a { b: 1; }"],
  ["@for counts down in its first bound's unit", "a { @for $i from 2cm through 10mm { b: $i } }", "a { b: 2cm; b: 1cm; }"],
  ["@each pads what it destructures", `${META} a { @each $x, $y in (1 2, 3) { b: $x meta.inspect($y) } }`, "a { b: 1 2; b: 3 null; }"],
  ["@return leaves a loop", "@function f() { @while true { @each $i in 1 2 { @return $i } } } a { b: f() }", "a { b: 1; }"],
]);
