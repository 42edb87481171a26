import { testExpressionErrors, testExpressions } from "../support/expressions.mjs";

testExpressions("sass:selector", [
  ['selector.nest("h1, h2", "&:hover b")', "h1:hover b, h2:hover b"],
  ['selector.append(".card", "-top", ".on, .off")', ".card-top.on, .card-top.off"],
  ['list.nth(list.nth(selector.parse("p>b, i"), 1), 2)', ">"],
  ['selector.simple-selectors("p.on:not(b)")', "p, .on, :not(b)"],
  ['selector.unify(".on::after", "p:hover")', "p.on:hover::after"],
  ['selector.unify("nav > .p", "aside .q")', "aside nav > .p.q"],
  ['selector.unify("*|p", "svg|*")', "svg|p"],
  ['meta.inspect(selector.unify("#m", "#n"))', "null"],
  ['selector.is-superselector("nav b", "nav > p b.on")', "true"],
  ['selector.is-superselector("nav > b", "nav b")', "false"],
  ['selector.is-superselector(":is(nav b, i)", "nav b")', "true"],
  ['selector.is-superselector(":not(p.on)", "b")', "true"],
  ['selector.is-superselector("p", "p::after")', "false"],
  ['selector.extend("p.m.n, .m", ".m.n", ".k")', "p.m.n, p.k, .m"],
  ['selector.replace("nav .x", ".x", "p, b")', "nav p, nav b"],
  ["selector-nest(p, b) is-superselector(p, p)", "p b true"],
]);

testExpressionErrors([
  ["selector.parse(1)", /\$selector: 1 is not a selector/],
  ['selector.parse("p[")', /is not a valid selector/],
  ["selector.nest()", /at least one selector/],
  ['selector.append("p", "> b")', /cannot be written directly after/],
  ['selector.append("p >", ".on")', /ends in a combinator/],
  ['selector.extend("p", "p b", "i")', /not a single compound/],
  ['selector.replace("p.x", ".x", "b")', /leaves no selector/],
]);
