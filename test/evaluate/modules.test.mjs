import { testPrograms } from "../support/programs.mjs";

const META = '@use "sass:meta";';
const lib = {
  "_lib.scss": "$v: 1 !default; $-secret: 0; @function f() { @return $v } @mixin m { m: $v } lib { v: $v }",
};
const chain = { ...lib, "_mid.scss": '@forward "lib" as lib-* hide lib-m with ($v: 2 !default);' };

// prettier-ignore
testPrograms([
  ["a module is evaluated once", '@use "lib" as a; @use "lib" as b; a.$v: 3; c { d: b.f() }', "lib { v: 1; } c { d: 3; }", lib],
  ["with configures a module", '@use "lib" as * with ($v: 2); a { @include m }', "lib { v: 2; } a { m: 2; }", lib],
  ["a setting that no variable takes", '@use "lib" with ($w: 2);', /\$w cannot be configured/, lib],
  ["a setting that comes too late", '@use "lib" as a;\n@use "lib" with ($v: 2);', /already been loaded/, lib],
  ["a private member", '@use "lib" as *; a { b: $-secret }', /not defined/, lib],
  ["a member that needs its namespace", '@use "lib"; a { b: $v }', /Did you mean lib\.\$v\?/, lib],
  ["@forward gives a default", '@use "mid"; a { b: mid.lib-f() }', "lib { v: 2; } a { b: 2; }", chain],
  ["a setting passes through a prefix", '@use "mid" with ($lib-v: 3);', "lib { v: 3; }", chain],
  ["@forward hides a member", '@use "mid"; a { @include mid.lib-m }', /not defined in the module "mid"/, chain],
  ["two forwards that clash", '@forward "lib";\n@forward "other";', /already passes on \$v/, { ...lib, "_other.scss": "$v: 0;" }],
  ["two modules extend one forward differently", '@use "a"; @use "b"; c { d: a.$x b.$x a.$v }', "lib { v: 1; } c { d: a b 1; }", { ...lib, "_a.scss": '@forward "lib"; $x: a;', "_b.scss": '@forward "lib"; $x: b;' }],
  ["an import configures what it forwards", '$lib-v: 5; @import "mid"; a { b: lib-f() }', "lib { v: 5; } a { b: 5; }", chain],
  ["a nested import nests its modules' CSS", 'a { @import "user" }', "a lib { v: 1; } a user { f: 1; }", { ...lib, "_user.scss": '@use "lib"; user { f: lib.f() }' }],
  ["a module that loads itself", '@use "loop";', /loads itself/, { "_loop.scss": '@use "entry";' }],
  ["CSS imports rise above every module", '/* first */ @use "lib"; a { b: c } @import "x.css";', '/* first */ @import "x.css"; lib { v: 1; } a { b: c; }', lib],
  ["@extend reaches upstream", '@use "lib"; a { @extend lib }', "lib, a { v: 1; }", lib],
  ["load-css nests and configures", `${META} a { @include meta.load-css("lib", (v: 2)) }`, "a lib { v: 2; }", lib],
  ["meta.load gives a module and no CSS", `${META} $m: meta.load("lib", (v: 2)); a { b: meta.type-of($m) meta.inspect($m) meta.inspect(meta.module-variables($m)) }`, 'a { b: module get-module("lib") ("v": 2); }', lib],
  ["a module value is a $module", `${META} $m: meta.load("lib"); a { b: meta.call(meta.get-function(f, $module: $m)) meta.mixin-exists(m, $m) }`, "a { b: 1 true; }", lib],
  ["meta.css copies a module's CSS", `${META} @use "lib"; a { @include meta.css(meta.get-module(lib)); b: meta.get-module(lib) == meta.load("lib") }`, "lib { v: 1; } a lib { v: 1; } a { b: true; }", lib],
  ["a name that would need escaping", `${META} a { b: meta.variable-exists("x.y") }`, "a { b: false; }"],
]);
