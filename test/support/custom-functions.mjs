// Stylesheets with CSS custom functions. The unit tests check the text, and Chromium checks what it computes.
const NEGATE = "@function --f(--a){result:calc(-1 * var(--a))}";
const SAME = "@function --f(--a){result:var(--a)}";
const typed = (type, rest = "") => `@function --f(--a ${type})${rest}{result:var(--a)}`;
const LENGTH = '@property --len{syntax:"<length>";inherits:true;initial-value:3px}';

/** The definitions, the declarations of a `p` that call them, and the declarations that take their place. */
export const rewritten = [
  [NEGATE, "margin-top:--f(var(--gap))", "margin-top:calc(-1 * var(--gap))"],
  [NEGATE, "margin-top:--f( 2em ) !important", "margin-top:calc(-1 * 2em) !important"],
  [NEGATE, "margin:--f(1px) --f(var(--gap))", "margin:calc(-1 * 1px) calc(-1 * var(--gap))"],
  [NEGATE, "top:1px;top:--f(red)", "top:1px;top:unset;top:calc(-1 * red)"],
  [NEGATE, "top:var(--none, --f(1px))", "top:var(--none, calc(-1 * 1px))"],
  [NEGATE, "--r:--f(1em)", "--r:calc(-1 * 1em)"],
  [NEGATE, "top:--f(1px + 2px)", "top:calc(-1 * 1px + 2px)"],
  [SAME, "width:9px;width:--f(-1px)", "width:9px;width:unset;width:-1px"],
  [SAME, "font-family:--f({a, b})", "font-family:unset;font-family:a, b"],
  [SAME, 'content:"--f(1)" --f("a,b")', 'content:unset;content:"--f(1)" "a,b"'],
  [SAME, "top:--f(env(none, 2px))", "top:env(none, 2px)"],
  [SAME, "top:if(media(width > 1px): --f(1px); else: 2px)", "top:if(media(width > 1px): 1px; else: 2px)"],
  ["@function --f(--a){result:var(--a)px}", "top:--f(1)", "top:unset;top:1/**/px"],
  [
    "@function --f(--a,--b){result:max(var(--a)) var(--b)}",
    "margin:--f({1px, 2px},var(--a, 3px))",
    "margin:max(1px, 2px) var(--a, 3px)",
  ],
  ["@function --\\66(--__proto__){RESULT:VAR(--__proto__)}", "top:--f(1px)", "top:1px"],
  // Defaults and fallbacks
  ["@function --f(--a:1px,--b:var(--a)){result:var(--b)}", "top:--f();left:--f(2px)", "top:1px;left:2px"],
  [
    "@function --f(--a:1px){result:var(--a)}",
    "top:--f(var(--none));left:--f(var(--gap))",
    "top:var(--none, 1px);left:var(--gap, 1px)",
  ],
  ["@function --f(--a){result:var(--a, 1px)}", "top:--f(var(--none, var(--nor)))", "top:var(--none, var(--nor, 1px))"],
  ["@function --f(--a:var(--gap)){--gap:1px;result:var(--a)}", "top:--f()", "top:var(--gap)"],
  ["@function --f(--a){result:1px}", "top:--f(var(--none))", "top:1px"],
  // Locals and scope
  ["@function --f(){result:var(--b);--b:1px;--b:2px;--b:3px !important}", "top:--f()", "top:2px"],
  ["@function --f(--a){--a:2px;result:var(--a)}", "top:--f(1px)", "top:2px"],
  ["@function --f(--a){--a:initial;result:var(--a)}", "top:--f(1px)", "top:1px"],
  ["@function --f(--gap){--gap:inherit;result:var(--gap)}", "top:--f(1px)", "top:var(--gap)"],
  ["@function --f(--gap){result:var(--gap)}", "top:--f(calc(var(--gap) * 2))", "top:calc(var(--gap) * 2)"],
  ["@function --g(){result:var(--a)}@function --f(--a){result:--g()}", "top:--f(1px)", "top:1px"],
  [`${NEGATE}@function --g(--a){result:--f(var(--a))}`, "top:--g(--f(1px))", "top:calc(-1 * calc(-1 * 1px))"],
  [`${SAME}@function --g(--b){result:--f(var(--b))}`, "--r:--g({1, 2})", "--r:1, 2"],
  // Results
  ["@function --f(){}", "top:1px;top:--f();--r:--f()", "top:1px;top:unset;--r:var(--sasskit-invalid)"],
  ["@function --f(){result:}", "top:--f();left:--f() 1px", "top:unset;left:1px"],
  ["@function --f(){result:inherit}", "color:--f();--gap:--f()", "color:inherit;--gap:inherit"],
  ["@function --f(){result:1px}@function --f(){result:2px}", "top:--f()", "top:2px"],
  // Types
  [
    typed("<length>"),
    "top:--f(1in);left:--f(2em);right:--f(0);bottom:--f(5%)",
    "top:96px;left:2em;right:0px;bottom:unset",
  ],
  [typed("<length>"), "font-size:--f(2em);--r:--f(calc(2 * 3pt))", "font-size:2em;--r:8px"],
  [typed("<length>"), "font-size:--f(calc(1px - 5px))", "font-size:unset;font-size:-4px"],
  [
    typed("<length>"),
    "top:--f(calc(1em - 50px));width:--f(calc(1em + 2px))",
    "top:calc(1em - 50px);width:calc(1em + 2px)",
  ],
  [typed("<length>:3px"), "top:--f(red);left:--f(1px 2px)", "top:3px;left:3px"],
  [typed("<length-percentage>"), "width:--f(calc(50% - 1em))", "width:calc(50% - 1em)"],
  [typed("<length>+"), "margin:--f(1pt 2em)", "margin:unset;margin:1.33333px 2em"],
  [typed("<time>#"), "--r:--f({10ms,2s})", "--r:0.01s, 2s"],
  [typed("<angle>"), "--r:--f(0.5turn)", "--r:180deg"],
  [typed("<number>"), "z-index:--f(calc(5 / 2));order:--f(2.0)", "z-index:unset;z-index:2.5;order:2"],
  [typed("<integer>"), "z-index:--f(calc(5 / 2));order:--f(2.0)", "z-index:3;order:unset"],
  [
    typed("<color>"),
    "color:--f(red);fill:--f(hsl(120 50% 40% / 0.5));--r:--f(#08f);stroke:--f(1px)",
    "color:red;fill:hsl(120 50% 40% / 0.5);--r:rgb(0, 136, 255);stroke:unset",
  ],
  [
    typed("<color>"),
    "color:--f(color-mix(in srgb, red 20%, rgb(0, 0, 9)))",
    "color:color-mix(in srgb, red 20%, rgb(0, 0, 9))",
  ],
  [typed("<string>"), '--r:--f("a")', '--r:"a"'],
  [typed("type(auto | <length>)"), "left:--f(1px);--r:--f(auto);top:--f(none)", "left:1px;--r:auto;top:unset"],
  [typed("type(*)", " returns <length>"), "top:--f(calc(2px * 2));left:--f(red)", "top:4px;left:unset"],
  ["@function --f(--a <length>) returns <length>{result:calc(var(--a) * -2)}", "top:--f(1em)", "top:-2em"],
  [`${typed("<length>")}${LENGTH}`, "top:--f(var(--len))", "top:var(--len)"],
  [
    `@function --f(--a <length>){result:calc(var(--a) * 2)}`,
    "width:--f(min(1em, 9px))",
    "width:calc(min(1em, 9px) * 2)",
  ],
];

/** Whole stylesheets, before and after. */
export const restructured = [
  [
    "@function --f(){result:1px;@media (width > 600px){result:2px}}p{left:0;top:--f();inset:auto 3px}",
    "p{left:0;top:1px;}@media (width > 600px){p{top:2px;}}p{inset:auto 3px}",
  ],
  [
    "@function --f(){@supports (top:0){result:1px}@supports (top:red){result:2px}}p{top:--f()}",
    "p{top:unset;}@supports (top:0){p{top:1px;}}@supports (top:red){p{top:2px;}}",
  ],
  [
    "@function --f(){--a:1px;@media (width > 600px){@supports (top:0){--a:2px}}result:var(--a)}p{top:--f()}",
    "p{top:1px;}@media (width > 600px){p{top:1px;}@supports (top:0){p{top:2px;}}}",
  ],
  ["@function --f(){@media (width > 600px){result:2px}result:1px}p{top:--f()}", "p{top:1px}"],
  [
    "@function --f(){result:1px;@container (width > 600px){result:2px}}div{container-type:inline-size;p{top:--f()}}",
    "div{container-type:inline-size;p{top:1px;}@container (width > 600px){p{top:2px;}}}",
  ],
  [
    "@function --f(){result:1px;@media (width > 600px){result:2px}}p{@media screen{top:--f();left:0}}",
    "p{@media screen{top:1px;@media (width > 600px){top:2px;}left:0}}",
  ],
  [
    "@function --f(){result:1px}@media (width > 600px){@function --f(){result:2px}}p{top:--f()}",
    "@media (width > 600px){}p{top:1px;}@media (width > 600px){p{top:2px;}}",
  ],
  ["@function --f(){result:1px}@layer a{@function --f(){result:2px}}p{top:--f()}", "@layer a{}p{top:1px}"],
  [
    `${NEGATE}@keyframes k{from{top:--f(1px)}}p{animation:k 9s paused}`,
    "@keyframes k{from{top:calc(-1 * 1px)}}p{animation:k 9s paused}",
  ],
  [
    "@function --f() {\n  result: 1px;\n  @media (width > 600px) { result: 2px; }\n}\n\np {\n  top: --f();\n  left: --f();\n  color: red;\n}\n",
    "p {\n  top: 1px;\n}\n@media (width > 600px) {\n  p {\n    top: 2px;\n  }\n}\np {\n  left: 1px;\n}\n@media (width > 600px) {\n  p {\n    left: 2px;\n  }\n}\np {\n  color: red;\n}\n",
  ],
  [
    `${SAME}@function --g(){result:--g()}p{top:--f(1px);left:--g()}`,
    "@function --g(){result:--g()}p{top:1px;left:--g()}",
  ],
];

/** The definitions, a declaration that has to stay, and the reason. */
export const staying = [
  ["@function --f(){result:--g()}@function --g(){result:--f()}", "top:--f()", /--f\(\) is recursive/],
  ["@function --f(){--a:--f();result:1px}", "top:--f()", /recursive/],
  ["@function --f(--a){--a:calc(var(--a) * 2);result:var(--a)}", "top:--f(1px)", /--a depends on itself/],
  [NEGATE, "top:--f(--f(1px))", /its own argument/],
  ["@function --f(--a){result:1}", "--s:var(--r);--r:--f(var(--s))", /--r may depend on itself/],
  ["", "top:--f()", /not defined/],
  ["@media print{@function --f(){result:1px}}", "top:--f()", /not always defined/],
  ["@layer a{@function --f(){result:1px}}@layer b{@function --f(){result:2px}}", "top:--f()", /several layers/],
  [SAME, "top:--f()", /needs an argument for --a/],
  [SAME, "top:--f(1px,2px)", /more arguments/],
  [SAME, "top:--f({})", /empty/],
  [SAME, "top:--f(inherit)", /meaning of its own/],
  ["@function --f(--a:1px){result:var(--a)}", "top:--f(calc(var(--none) * 2))", /lone var/],
  ["@function --f(--a){result:if(style(--a:1):1px;else:2px)}", "top:--f(1)", /style query/],
  [typed("<length>"), "top:--f(var(--gap))", /@property/],
  [typed("<length>"), "--r:--f(1em)", /computed <length>/],
  [typed("<length>"), "font-size:--f(calc(1em - 50px))", /clamp or round/],
  [typed("<length>:red"), "top:--f(1px)", /not valid/],
  [typed("<size>"), "top:--f(1px)", /not a type/],
];
