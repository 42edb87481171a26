import { testAccepted, testRejected } from "../support/syntax.mjs";

const values = [
  ["precedence", "1 + 2 * 3 == 7 and 2 < 1 or 9 - 4 - 3", "2"],
  ["a minus by its spacing", "4 -1, 4-1, 4 - 1, x -y, x - y", "4 -1, 3, 3, x -y, x-y"],
  ["a minus after a unit", "5px-2px 5px-a", "3px 5px-a"],
  ["exponents and units that start with e", "2e2 2E-1 2em", "200 0.2 2em"],
  ["a slash between literals", "12px/1.5 1/2/3", "12px/1.5 1/2/3"],
  ["a slash beside other arithmetic", "6/2 + 1", "4"],
  ["a slash alone in parentheses", "(6/2)", "3"],
  ["a slash in a parenthesized list", "(6/2 x)", "6/2 x"],
  ["a percent sign as a value", "attr(size %) 7 % 4", "attr(size %) 3"],
  ["bracketed lists", "[] [x] [x y] [x, y] [[x y]]", "[] [x] [x y] [x, y] [[x y]]"],
  ["a list in parentheses in brackets", "length([(x, y)]) length([x, y,])", "1 2"],
  ["trailing commas", "inspect((x,)) inspect((x: y,))", "(x,) (x: y)"],
  ["hex colors and hashes", "#AbC #a1b2c3 #abcx #00000000", "#AbC #a1b2c3 #abcx rgba(0, 0, 0, 0)"],
  ["unicode ranges", "U+1F, u+20-7e, U+3??", "U+1F, u+20-7e, U+3??"],
  ["!important in any spelling", "x ! IMPORTANT", "x !important"],
  ["escapes in names", String.raw`\78 y \32 x x\32  \+`, String.raw`xy \32 x x2 \+`],
  ["escapes in strings", `"\\78 y\\\nz\\""`, `'xyz"'`],
  ["escapes of no character", String.raw`x\0 y\110000 == x\fffd y\d800`, "true"],
  ["the \\0 hack", String.raw`red \0/ x`, String.raw`red \0 /x`],
  ["nested interpolation", `"x#{"y#{1 + 1}"}" p#{1}q`, `"xy2" p1q`],
  ["an unquoted URL", "URL( //host/x.png?y=#{1 + 1} )", "url(//host/x.png?y=2)"],
  ["SassScript in url()", `url("x" + ".png")`, `url("x.png")`],
  ["raw arguments", "element(#x) -moz-calc(1+$y) type(<color>)", "element(#x) -moz-calc(1+$y) type(<color>)"],
  ["an old filter", "progid:X.Y(z=#{1 + 1}) alpha(opacity=50)", "progid:X.Y(z=2) alpha(opacity=50)"],
  ["an empty fallback", "var(--x,)", "var(--x, )"],
  ["if() with Sass conditions", "if(sass(1 > 2): x; not sass(false): y; else: z)", "y"],
  ["if() with CSS conditions", "if(media(print)  AND  sass(true): x;)", "if(media(print): x)"],
  [
    "if() with a substituted operator",
    "if(style(--x)  var(--op)  (media(print)): x)",
    "if(style(--x) var(--op) (media(print)): x)",
  ],
  ["the old if() that starts like the new", "if(media(x), y, z)", "y"],
];

testAccepted(
  "scss",
  values.map(([feature, value, css]) => [feature, `a { b: ${value} }`, `a { b: ${css}; }`]),
);

testRejected("scss", [
  ["a missing operand", "$x: 1 +\n\n;", 1],
  ["a string that runs past its line", '\n$x: "y\nz";', 2],
  ["a hex color of five digits", "\n$x: #12345;", 2],
  ["a code point of seven digits", "\n$x: U+1234567;", 2],
  ["a repeated named argument", "$x: f(\n$y_z: 1,\n$y-z: 2);", 3],
  ["a positional argument after a named one", "$x: f($y: 1,\n2);", 2],
  ["a private member of a module", "@mixin unused {\nb: m.$-x }", 2],
  ["mixed operators in if()", "$x: if(p() and q()\n or r(): 1);", 1],
  ["sass() beside a substitution", "\n$x: if(var(--not) sass(true): 1);", 2],
  ["parentheses without end", `$x: ${"(".repeat(100_000)}`, 1],
]);
