import assert from "node:assert/strict";
import { test } from "node:test";
import postcss from "postcss";
import nukecss from "sasskit/nukecss";
import postcssPurge from "sasskit/postcss/purge";
import { Content, ContentError, purge } from "sasskit/purge";
import { temporaryFolder } from "../support/folder.mjs";

const page = (body) => ({ text: `<!doctype html>${body}`, type: "html" });

// The type, the content, the selectors that stay, and those that go.
const contents = [
  [
    "html",
    '<!doctype html><P id=a class="b\n c&amp;d" title=e>f <!-- <i class=g> -->',
    "p, #a, .b, .c\\&d, body",
    ".a, #b, .B, .e, .f, .g, i",
  ],
  ["html", '<p class="a">', ".A", ".b"],
  ["html", "<td class=a>", "td.a, tbody > tr", "thead, colgroup"],
  ["html", "<template><b class=a></b></template><noscript><i class=b></i></noscript>", "b.a, i.b", ".c"],
  ["html", "<script>const a = 'b'</script><p onclick=\"c.add('d')\" data-toggle=e>", ".b, .d, .e", ".a, .c"],
  ["html", '<script type="text/template"><b class="a"></script><iframe srcdoc="<i class=b>">', "b.a, i.b", ".c"],
  ["html", '<p class="tone-{{ x }} {% if y %}on{% endif %}">', ".tone-red, .on", ".off"],
  ["html", '<p :class="{ open: x }" [class.shut]="y">', ".open, .shut", ".off"],
  ["html", "<svg><linearGradient viewBox=a /></svg>", "linearGradient, [viewBox]", "path"],
  ["html", "<details>", "details[open]", "details[hidden]"],
  [
    "html",
    '<a href="http://x/a.PDF" lang=en-GB rel="b c" data-a=B>',
    '[href^=http], [href$=".pdf" i], [href*="/a"], [lang|=EN], [rel~=c], [data-a=B]',
    '[href^=ftp], [href$=".pdf"], [lang|=e], [rel=c], [data-a=b], [title]',
  ],
  ["html", '<p class="a col-1">', '[class*=" col-"], [class^=a]', "[class^=col], [class*=row]"],
  [
    "js",
    'const a = "b c"; // d\nx(["e", "f"].join("-"), "g" + "h", { i: 1 })',
    ".b, #c, .e-f, .gh, .i",
    ".a, .d, .x, .e-g",
  ],
  ["js", "f(`tone-${x} ${y}-on h${n}`, 'size' + z)", ".tone-red, .is-on, h2, .size2", ".tone, .on, .is-off, p"],
  ["js", 'const base = "btn"; f(`${base}-${size}`)', ".btn-lg", ".card-lg"],
  ["js", 'f("card", "title", `${a}__${b}`)', ".card__title", ".card__body"],
  ["js", 'f(`a${x ? "b" : "c"}`, "d".concat("e"))', ".ab, .ac, .de", ".ad"],
  [
    "js",
    "f('md:flex w-1/2', `lg:${x}`, '<b class=\"p-1.5\">')",
    ".md\\:flex, .w-1\\/2, .lg\\:grid, b.p-1\\.5",
    ".md\\:grid, .w-1\\/3, .p-1\\.50",
  ],
  [
    "js",
    'e.dataset.isOpen = x; e.disabled = y; e.setAttribute("aria-busy", z); new Image()',
    "[data-is-open=a], [disabled], [aria-busy=true], img",
    "[data-other], .disabled",
  ],
  ["js", 'e.classList.add("col-2")', "[class*=col-]", "[class*=row-]"],
  ["js", 'f("u-!-wide w-[3px]", n + 1)', ".u-\\!-wide, .w-\\[3px\\]", ".u-other, .w-3, .m-1"],
  ["njk", '<p class="u-!-top-{{ n }}">', ".u-\\!-top-3", ".u-other"],
  ["js", "this is not ( script", ".not, .script", ".other"],
  ["js", 'f("__proto__")', ".__proto__", ".constructor, toString"],
  [
    "jsx",
    'import s from "./a.module.css"; <nav className="a" htmlFor={x} id={s.b}>c</nav>',
    "nav.a[for], .b",
    ".c, .x",
  ],
  ["ts", 'const a = <B>("c" as const) + "d"; enum E { F = "g" }', ".cd, .g", ".a, .B"],
  ["tsx", "const a = <T,>(b: T) => <i className={`c-${b}`} />", "i.c-1", ".a"],
  [
    "vue",
    '<p :class="[\'tone-\' + x, `h${n}`]" class="md:flex">',
    "p, .tone-red, .h1, .md\\:flex",
    ".other, .md\\:grid",
  ],
  ["svelte", '<p class:active={x} class="col{n}">', ".active, .col2", ".other"],
  ["php", '<p class="a-<?= $x ?> <?= $y ?>-b">', ".a-1, .c-b", ".other"],
  ["md", "# Title\n\n- item", "h1, ul > li", "nav"],
  ["css", ".a { b: c }", "html", ".a"],
];

for (const [type, text, staying, going] of contents) {
  test(`reads the ${type} ${JSON.stringify(text)}`, () => {
    const rules = (list) =>
      list
        .split(", ")
        .map((selector) => `${selector}{x:y}`)
        .join("");
    assert.equal(purge(rules(staying) + rules(going), { content: { text, type } }).css, rules(staying));
  });
}

const SAME = null;
// The page has the classes a and b, and nothing is called z.
const sheets = [
  [".a, .z, .b > .a{x:y}", ".a, .b > .a{x:y}"],
  [".z{x:y}\n\n.a{x:y}\n\n.z{x:y}\n", ".a{x:y}\n"],
  [".\\61 {x:y}.a :not(:where(.z)){x:y}:is(.z,.a){x:y}.a:hover::before{x:y}", SAME],
  [":is(.z,#z){x:y}.a:has(> .z){x:y}:where(.z) .a{x:y}:nth-child(2 of .z){x:y}", ""],
  [".a:unknown(.z){x:y}::slotted(.z){x:y}svg|z{x:y}", SAME],
  [".z:-moz-focusring,.a{x:y}.z::-moz-x,.a{x:y}#1z,.a{x:y}.z >,.a{x:y}", SAME],
  [".a{x:y;.z{x:y}&.b{x:y}}", ".a{x:y;&.b{x:y}}"],
  [".a{.z &{x:y}}.z{.a{x:y}@media print{x:y}}", ""],
  [".z{x:y;:not(&){x:y}}", ".z{:not(&){x:y}}"],
  ["#z,.a{.b{x:y}}", SAME],
  ["@media print{@supports (a:b){/* c */.z{x:y}}}@container (a){.a{x:y}}", "@container (a){.a{x:y}}"],
  ["@layer c,d;@layer e{.z{x:y}}@layer{.z{x:y}}@layer f{.a{x:y}}", "@layer c,d;@layer e;@layer f{.a{x:y}}"],
  ["@media print{@layer c{@layer d{.z{x:y}}}}", "@media print{@layer c{@layer d;}}"],
  [".z{@layer c{x:y}}", ".z{@layer c{}}"],
  ["@scope (.a) to (.z){:scope{x:y}.z{x:y}}", "@scope (.a) to (.z){:scope{x:y}}"],
  ["@keyframes z{from{x:y}}@page :first{x:y}@unknown{.z{x:y}}/*! c */", SAME],
  ['.z{x:y}@import "c";', SAME],
  [".a{x:y};.z{x:y}.b{x:y}", SAME],
  ["/* purge: off */.z{x:y}/*! purge: on */#z{x:y}", "/* purge: off */.z{x:y}/*! purge: on */"],
  [".z{/* purge: off */x:y;/* purge: on */v:w}", ".z{/* purge: off */x:y;/* purge: on */}"],
  [".z{x:y}#z{x:y}.y-1{x:y}x{x:y}.w{x:y}", ".z{x:y}.y-1{x:y}x{x:y}", { keep: [".z", "y-*", /^x$/g] }],
  [".a{x:y}.b{x:y}:not(.a){x:y}", ".b{x:y}:not(.a){x:y}", { drop: [/./], keep: ["b"] }],
  [
    "@keyframes c{}@-webkit-keyframes d{}@keyframes e{}.a{--v:c}.z{animation:d}.b{content:'e'}",
    "@keyframes c{}.a{--v:c}.b{content:'e'}",
    { keyframes: true },
  ],
  [
    "@font-face{font-family:'C D'}@font-face{font-family:Egg}.a{font:bold 1em c d,serif}",
    "@font-face{font-family:'C D'}.a{font:bold 1em c d,serif}",
    { fontFace: true },
  ],
  [
    ":root{--c:var(--d);--d:1;--e:var(--f);--f:1;--inline:1}.a{x:var(--c)}.b{--g:1}@property --f{x:y}",
    ":root{--c:var(--d);--d:1;--inline:1}.a{x:var(--c)}",
    { variables: true },
  ],
  [
    "@container style(--c:1){.a{--c:1;--d:1;--e:1;x:--f()}}@function --f(){result:var(--d)}",
    "@container style(--c:1){.a{--c:1;--d:1;x:--f()}}@function --f(){result:var(--d)}",
    { variables: true },
  ],
  [".a{--c:d;--e:1}@keyframes d{to{x:var(--e)}}", "", { variables: true, keyframes: true }],
];

for (const [css, expected, options] of sheets) {
  const settings = { content: page('<p class="a b" style="x: var(--inline)">'), ...options };
  test(`purges ${JSON.stringify(css)}, alone and in PostCSS`, async () => {
    assert.equal(purge(css, settings).css, expected ?? css);
    const result = await postcss([postcssPurge(settings)]).process(css, { from: undefined });
    const bare = (text) => text.replace(/;(?=(\/\*.*?\*\/)?(\}|$))/g, "");
    assert.equal(bare(result.css), bare(expected ?? css));
  });
}

test("reports what went, where it was, and the bytes saved", () => {
  const { removed, bytes } = purge("p,\n.é{x:y}\n@keyframes k{}", { content: page("<p>"), keyframes: true });
  assert.deepEqual(removed, [
    { kind: "selector", text: ".é", start: 3, end: 5, line: 2, column: 1 },
    { kind: "keyframes", text: "k", start: 11, end: 25, line: 3, column: 1 },
  ]);
  assert.deepEqual(bytes, { before: 26, after: 6, saved: 20 });
});

test("keeps a rule that is not valid, and says where it is", () => {
  const { css, warnings } = purge(".y{x:y}\n.z{x y}", { content: page("") });
  assert.equal(css, ".z{x y}");
  assert.deepEqual(
    warnings.map(({ line, column }) => [line, column]),
    [[2, 4]],
  );
});

test("finds files by path, folder and glob, in any encoding", (t) => {
  const cwd = temporaryFolder(t, {
    "app/[id].html": Buffer.from("\ufeff<p class=a>", "utf16le"),
    "old/b.html": Buffer.from("<p class=é>", "latin1"),
    "old/c.html": "<p class=c>",
    "node_modules/d/d.js": "'d'",
    "e.js": "'e'",
  });
  const content = new Content(["app/[id].html", "old", "!**/c.html", "**/*.js"], { cwd });
  assert.equal(content.files.length, 3);
  assert.equal(purge(".a{}.é{}.c{}.d{}.e{}", { content }).css, ".a{}.é{}.e{}");
  assert.throws(() => purge("", { content: ["e.js", "*.vue"], cwd }), ContentError);
});

test("keeps every name beyond ASCII if a file's encoding is unknown", (t) => {
  const cwd = temporaryFolder(t, { "gbk.html": Buffer.from('<p class="\xd6\xd0">', "latin1") });
  assert.equal(purge(".中{}.a{}", { content: "gbk.html", cwd }).css, ".中{}");
});

test("refuses bad options", () => {
  assert.throws(() => purge("a{}"), ContentError);
  assert.throws(() => purge("a{}", { content: [] }), ContentError);
  assert.throws(() => purge("a{}", { content: [1] }), /Each source/);
  assert.throws(() => purge("a{}", { content: page(""), keep: "a" }), /keep option/);
  assert.throws(() => purge("a{}", { content: page(""), sourceMap: {} }), /sourceMap option/);
});

test("stands in for nukecss", async (t) => {
  const root = temporaryFolder(t, { "a.js": 'const b = ["a", "1"].join("-")', "a.html": '<p id="c">b</p>' });
  const css = ".a-1{x:y}.b{x:y}#c{x:y}";
  assert.equal(nukecss(`${root}/**/*.@(js|html)`, Buffer.from(css)), ".a-1{x:y}#c{x:y}");
  assert.equal(
    nukecss([`file://${root}/a.js`, { path: `${root}/a.html` }], css, { whitelist: ["b"], blacklist: ["c"] }),
    ".a-1{x:y}.b{x:y}",
  );
  assert.equal(nukecss({ content: "const b = 'c'", type: "js" }, css), "#c{x:y}");
  assert.equal(nukecss("<p>", `/* nukecss:disable */${css}`), `/* nukecss:disable */${css}`);
  assert.throws(() => nukecss(`${root}/*.vue`, css), ContentError);

  const mapped = nukecss("b", css, { sourceMap: { from: "in.css", to: "out.css", inline: false } });
  assert.equal(mapped.css, ".b{x:y}\n/*# sourceMappingURL=out.css.map */");
  assert.deepEqual(mapped.map.sources, ["in.css"]);

  const result = await postcss([nukecss.plugin(`${root}/a.html`)]).process(css, { from: undefined });
  assert.equal(result.css, "#c{x:y}");
  assert.equal(result.messages[0].file, `${root}/a.html`);
});
