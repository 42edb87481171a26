import { testPrograms } from "../support/programs.mjs";

const META = '@use "sass:meta";';

// prettier-ignore
testPrograms([
  ["a list and a map spread into arguments", "@function f($a, $b, $c) { @return $a $b $c } a { b: f(1 2..., (c: 3)...) }", "a { b: 1 2 3; }"],
  ["a rest parameter passes keywords on", "@function f($a, $b) { @return $a $b } @function g($r...) { @return f($r...) } a { b: g(1, $b: 2) }", "a { b: 1 2; }"],
  ["a keyword that nothing reads", "@function f($r...) { @return 1 } a { b: f($x: 1) }", /no parameter called \$x/],
  ["a misspelt argument", "@mixin m($width) {} a { @include m($widht: 1) }", /Did you mean \$width/],
  ["too many arguments", "@function f($a) { @return 1 }\na { b: f(1, 2) }", /at most 1 argument, but got 2/],
  ["a function with no @return", "@function f() {}\na { b: f() }", /without reaching a @return/],
  ["a content block for a mixin that takes none", "@mixin m {} a { @include m { b: c } }", /takes no content block/],
  ["@error points at the call", "@mixin m {\n @error 'no' }\na { @include m }", /"no"/],
  ["a misspelt variable", "$color: 1; a { b: $colour }", /Did you mean \$color\?/],
  ["a missing @use", "a { b: math.div(1, 2) }", /@use "sass:math"/],
  ["a slash lasts until it is stored", "$x: 1/2; a { b: 1/2 $x foo(1/2) calc(1)/2 }", "a { b: 1/2 0.5 foo(1/2) 1/2; }"],
  ["if() evaluates one branch", "a { b: if(true, 1, $missing) if(sass(false): $missing; media(print): 2; else: 3) }", "a { b: 1 if(media(print): 2; else: 3); }"],
  ["a Sass function hides a calculation", "a { b: min(1px, 2em) } @function min($a...) { @return mine } c { d: min(1, 2) }", "a { b: min(1px, 2em); } c { d: mine; }"],

  // A function's results are remembered, which must never show.
  ["a result follows the globals that it read", "$x: 1; @function f() { @return $x } @function g() { @return f() } a { b: g(); $x: 2 !global; c: g() }", "a { b: 1; c: 2; }"],
  ["a result follows a redefined callee", "@function f() { @return h(1) } a { b: f() } @function h($x) { @return 2 } c { d: f() }", "a { b: h(1); } c { d: 2; }"],
  ["a result follows meta.call", `${META} $x: 1; @function f() { @return $x } @function g() { @return meta.call(meta.get-function(f)) } a { b: g(); $x: 2 !global; c: g() }`, "a { b: 1; c: 2; }"],
  ["a result follows a variable's existence", `${META} @function f() { @return meta.global-variable-exists(x) } a { b: f() } $x: 1; c { d: f() }`, "a { b: false; } c { d: true; }"],
  ["a result follows another module's variable", '@use "lib"; @function g() { @return lib.f() } a { b: g(); lib.$x: 2; c: g() }', "a { b: 1; c: 2; }", { "_lib.scss": "$x: 1; @function f() { @return $x }" }],
  ["a result follows &", "@function f() { @return & } a { b: f() } c { d: f() }", "a { b: a; } c { d: c; }"],
  ["a function's writes and messages happen each time", "$n: 0; @function f() { $n: $n + 1 !global; @debug $n; @return 1 } a { b: f() f() $n }", "a { b: 1 1 2; }"],
  ["equal arguments that print differently", '@function f($x) { @return $x } a { b: f(a) f("a") f(1in) f(96px) f(red) f(#f00) f([a]) f((a,)) }', 'a { b: a "a" 1in 96px red #f00 [a] a; }'],
  ["a calculation inside @supports is not simplified", "@function f() { @return calc(1px + 1px) } a { b: f() } @supports (b: f()) { c { d: f() } }", "a { b: 2px; } @supports (b: calc(1px + 1px)) { c { d: 2px; } }"],
]);
