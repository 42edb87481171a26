// Random programs that always end and are mostly valid. A statement is `[text]` or `[head, children]`.
import { seeded } from "../support/random.mjs";
import { expand } from "./expressions.mjs";

const MODULES = ["math", "list", "map", "string", "color", "selector", "meta"];
const PRELUDE = [
  ...["$i: 1", "$n: 1.5", "$w: 4px", "$c: #369", '$s: "text"', "$l: x y z", "$m: (a: 1, b: 2)", "$v: v"].map((t) => [
    t,
  ]),
  ["@function twice($x)", [["@return $x * 2"]]],
  ["@function all($items...)", [["@return $items"]]],
];

// prettier-ignore
const ASSIGNMENTS = ["$n: <number>", "$w: <length>", "$c: <rgb>", "$s: <string>", "$l: <list>", "$m: <map>", "$v: <value>", "$v: <value> !default", "$v: <value> !global", "$w: $w + 1 !global"];
// prettier-ignore
const DECLARATIONS = ["a: <value>", "b: <value>", "c: <value> <value>", "d: <value>, <value> !important", "e-#{<int>}: <value>", "--f: #{<value>} {a: b}", "g: meta.inspect(<any>)", "h: $n $w $c $s $v"];
const CONTROL = ["@for $i from <int> through 2", "@each $v in <list>", "@each $k, $j in <map>", "@if <boolean>"];
// prettier-ignore
const AT_RULES = ["@media <query>", "@media <query>", "@supports <supports>", "@layer a", "@container b (width > #{<length>})"];

class Generator {
  /** The mixins that may be included: only those defined earlier, so that there is no recursion. */
  mixins = [];

  constructor(seed) {
    this.random = seeded(seed);
  }

  text(templates) {
    return expand(this.random.pick(templates), this.random, 1 + this.random.below(3));
  }

  /** `place` is "root", "rule", "mixin" (also within a rule) or "function". */
  block(place, depth) {
    return Array.from({ length: 1 + this.random.below(3) }, () => this.statements(place, depth)).flat();
  }

  statements(place, depth) {
    const { below, chance } = this.random;
    const kind = below(depth === 0 ? 5 : 12);
    const inner = () => this.block(place, depth - 1);
    if (kind === 0) return [[this.text(ASSIGNMENTS)]];
    if (kind === 5) return [[this.text(CONTROL).replace(/from (.*) through/, "from ($1) % 3 through"), inner()]];
    if (kind === 6) {
      return [
        [this.text(["@if <boolean>"]), inner()],
        [this.text(["@else", "@else if <any>"]), inner()],
      ];
    }
    if (place === "function") return [[this.text(chance(25) ? ["@return <value>"] : ASSIGNMENTS)]];
    if (kind === 1 && chance(30))
      return [[this.text(["/* note */", "/*! #{<value>} */", "// quiet", "@import url(a.css)", "@a b"])]];
    if (kind === 7) return [[this.text(AT_RULES), inner()]];
    if (place === "root") return [this.rootRule(depth)];
    if (kind === 2 && chance(40)) return [[this.text(["@extend <target> !optional"])]];
    if (kind === 3 && place === "mixin") return [[this.text(["@content(<value>)"])]];
    if (kind === 8 && this.mixins.length > 0) return [this.include(place, depth)];
    if (kind === 9 && chance(50)) return [[this.text(["font:", "font: <length>"]), [[this.text(["size: <value>"])]]]];
    if (kind < 8) return [[this.text(DECLARATIONS)]];
    return [[this.text(chance(85) ? ["<nested>"] : ["@at-root <selector>", "@at-root (without: media)"]), inner()]];
  }

  rootRule(depth) {
    if (this.random.chance(95)) return [this.text(["<selector>"]), this.block("rule", Math.max(depth - 1, 0))];
    return ["@keyframes k", [[this.text(["from", "50.5%, to", "#{<percent>}"]), [[this.text(["a: <value>"])]]]]];
  }

  include(place, depth) {
    const args = this.text(["", "(<value>)", "($w: <length>)", "(<value>, <length>)", "((v: <value>)...)"]);
    const call = `@include ${this.random.pick(this.mixins)}${args}`;
    return this.random.chance(50) ? [call] : [`${call} using ($v)`, this.block(place, depth - 1)];
  }

  definitions(mixinLimit) {
    const body = [...this.block("function", 1), ["@return $v"]];
    // It would otherwise call itself.
    const statements = [["@function chosen($v)", JSON.parse(JSON.stringify(body).replaceAll("chosen(", "all("))]];
    for (let i = this.random.below(mixinLimit); i > 0; i--) {
      statements.push([`@mixin m${i}($v: d, $w: $w * 2)`, [...this.block("mixin", 1), ["@content($v)"]]]);
      this.mixins.push(`m${i}`);
    }
    return statements;
  }
}

function print(statements, isIndented, indent = "") {
  const lines = statements.map(([head, children]) => {
    if (children === undefined) return `${indent}${head}${isIndented || head.startsWith("/") ? "" : ";"}\n`;
    const body = print(children, isIndented, `${indent}  `);
    return isIndented ? `${indent}${head}\n${body}` : `${indent}${head} {\n${body}${indent}}\n`;
  });
  return lines.join("");
}

/** The same program for the same seed, as `{ source, syntax }`. */
export function generateProgram(seed, depth = 3) {
  const generator = new Generator(seed);
  const syntax = generator.random.chance(30) ? "indented" : "scss";
  const uses = MODULES.map((name) => [`@use "sass:${name}"`]);
  const statements = [...uses, ...PRELUDE, ...generator.definitions(depth), ...generator.block("root", depth)];
  return { source: print(statements, syntax === "indented"), syntax };
}
