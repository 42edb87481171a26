import assert from "node:assert/strict";
import { test } from "node:test";
import { decode } from "@jridgewell/sourcemap-codec";
import { build } from "sasskit/build";
import { enter } from "./support.mjs";

const FILES = {
  "_shared.scss": "@mixin m { shared: 0; }",
  "1.scss": '@use "shared";\n.one {\n  @include shared.m;\n  first: "é";\n}',
  "2.scss": '@use "shared";\n/*! head */\n@import url(x;y.css);\n.two {\n  second: "ü";\n  @include shared.m;\n}',
  "3.scss": "",
  "4.scss": '@import "a;b.css" print;',
  "5.scss": "@layer x;",
  "6.scss": '.six {\n  sixth: "@import";\n}',
};

async function joined(t, options, files = FILES) {
  const folder = enter(t, files);
  await build("*.scss", { output: "dist/all.css", ...options });
  return { css: folder.read("dist/all.css"), map: JSON.parse(folder.read("dist/all.css.map")) };
}

test("a joined file has one @charset, and its imports first", async (t) => {
  assert.equal(
    (await joined(t, {})).css,
    '@charset "UTF-8";\n/*! head */\n@import url(x;y.css);\n@import "a;b.css" print;\n' +
      '.one {\n  shared: 0;\n  first: "é";\n}\n\n.two {\n  second: "ü";\n  shared: 0;\n}\n\n' +
      '@layer x;\n\n.six {\n  sixth: "@import";\n}\n',
  );
});

test("compressed parts get back their last semicolon", async (t) => {
  assert.equal(
    (await joined(t, { style: "compressed" })).css,
    '\ufeff/*! head */@import"x;y.css";@import"a;b.css"print;' +
      '.one{shared:0;first:"é"}.two{second:"ü";shared:0}@layer x;.six{sixth:"@import"}\n',
  );
});

test("the order of the inputs is kept", async (t) => {
  enter(t, { "a.scss": "a{b:c}", "z.scss": "z{b:c}" });
  const { files } = await build(["z.scss", "*.scss"], { output: "all.css", style: "compressed" });
  assert.deepEqual([files.length, files[0].inputs, files[0].css], [1, ["z.scss", "a.scss"], "z{b:c}a{b:c}\n"]);
});

test("one failed part leaves no joined file", async (t) => {
  const folder = enter(t, { "a.scss": "a{b:c}", "b.scss": "b{" });
  await assert.rejects(build(".", { output: "all.css" }));
  assert.equal(folder.read("all.css"), null);
});

for (const options of [{}, { style: "compressed" }, { style: "nested" }, { style: "compact" }, { linefeed: "crlf" }]) {
  test(`the one map leads to each word's source with ${JSON.stringify(options)}`, async (t) => {
    const { css, map } = await joined(t, { sourceMap: true, sourceMapIncludeSources: true, ...options });
    assert.equal(css.match(/sourceMappingURL/g).length, 1);
    assert.equal(new Set(map.sources).size, map.sources.length);
    const lines = decode(map.mappings);
    let checked = 0;
    for (const [i, text] of css.split("\n").entries()) {
      for (const { 0: word, index } of text.matchAll(/\.one|\.two|\.six|first|second|shared|@layer|(?<!")@import/g)) {
        const [, source, line] = lines[i].findLast(([column]) => column <= index);
        const original = FILES[map.sources[source].slice("../".length)];
        assert.equal(map.sourcesContent[source], original);
        assert.ok(original.split("\n")[line].includes(word), `${word} on line ${i + 1}`);
        checked++;
      }
    }
    assert.equal(checked, 10);
  });
}
