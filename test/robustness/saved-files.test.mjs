// Files as editors and systems really save them give the CSS of the clean file.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import * as sass from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";

const CLEAN = {
  scss: `// note
/* two
 * lines */
$sizes: (
  s: 1px,
);
a,
b {
  --raw: {
    x: y;
  };
  content: "é€😀\ufffd\\
continued";
  @media screen
    and (color) {
    grid: "a"
      "b";
  }
}
@unknown one
  two;
c:nth-child(2n +
  1):unknown(a
  b) {
  d: url(
    e.png
  ) element(a
    b);
}
`,
  sass: `// note
  more
/* two
   lines */
a,
b
  content: "é€😀\ufffd"
  --raw: {
    x: y }

  c
    top: 0
`,
  css: `/* two
 * lines */
a,
b {
  content: "é€😀\ufffd";
}
`,
};

const utf16 = (text) => Buffer.from(text, "utf16le");
function utf32(text) {
  const codes = [...text].map((character) => character.codePointAt(0));
  const bytes = Buffer.alloc(4 * codes.length);
  codes.forEach((code, i) => bytes.writeUInt32LE(code, 4 * i));
  return bytes;
}
/** Each character stands for the byte with its number. */
const raw = (text) => Buffer.from(text, "latin1");

function compileFile(t, name, contents, others = {}) {
  const root = temporaryFolder(t, { ...others, [name]: contents });
  return sass.compile(path.join(root, name), { charset: false, logger: sass.Logger.silent }).css;
}

const forms = [
  ["UTF-8 with a mark", (text) => `\ufeff${text}`],
  ["UTF-16 LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16 BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-32 LE", (text) => utf32(`\ufeff${text}`)],
  ["UTF-32 BE", (text) => utf32(`\ufeff${text}`).swap32()],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["mixed line ends", (text) => text.replace(/\n+/g, (ends, at) => ["\n", "\r\n", "\r"][at % 3].repeat(ends.length))],
  ["no final line break", (text) => text.trimEnd()],
];

for (const [extension, text] of Object.entries(CLEAN)) {
  for (const [form, save] of forms) {
    test(`a .${extension} file in ${form}`, (t) => {
      const expected = compileFile(t, `a.${extension}`, text);
      assert.match(expected, /é€😀\ufffd/);
      assert.equal(compileFile(t, `a.${extension}`, save(text)), expected);
      assert.equal(compileFile(t, "b.scss", '@use "a";', { [`a.${extension}`]: save(text) }), expected);
    });
  }

  test(`a .${extension.toUpperCase()} file`, (t) => {
    const name = `a.${extension.toUpperCase()}`;
    const expected = compileFile(t, `a.${extension}`, text);
    assert.equal(compileFile(t, name, text), expected);
    assert.equal(compileFile(t, "b.scss", '@use "a";', { [`_${name}`]: text }), expected);
    assert.equal(compileFile(t, "b.scss", `@use "${name}";`, { [name]: text }), expected);
  });
}

const readable = [
  ["tabs", "a.sass", "a\n\tb:\tc", "c"],
  ["UTF-8, whatever @charset says", "a.scss", '@charset "Shift_JIS"; a { b: é }', "é"],
  ["windows-1252", "a.scss", raw('@charset "windows-1252"; a { b: \xe9\x80 }'), "é€"],
  ["ISO-8859-2", "a.scss", raw("// a\n@charset 'ISO-8859-2';\na { b: \xb3 }"), "ł"],
  ["Shift_JIS, with a byte like a backslash", "a.scss", raw('@charset "Shift_JIS"; a { b: "\x95\x5c" }'), '"表"'],
  ["GBK", "a.sass", raw('@charset "GBK"\na\n  b: \xd6\xd0'), "中"],
  ["bad bytes in // comments", "a.scss", raw("// \xe9\na { b: c // it's \xe9\n} //\xff"), "c"],
  ["bad bytes after a quoted //", "a.scss", raw('a { b: "#{"//"}" url(//c) } // \xe9'), '"//" url(//c)'],
  ["bad bytes in a comment's second line", "a.sass", raw("// a\n\n  \xe9\na\n  b: c"), "c"],
  ["bad bytes beside a real U+FFFD", "a.scss", raw("a { b: \xef\xbf\xbd } // \xe9"), "\ufffd"],
];

for (const [feature, name, contents, value] of readable) {
  test(`reads ${feature}`, (t) => assert.equal(compileFile(t, name, contents), `a {\n  b: ${value};\n}`));
}

const NOT_UTF8 = /not valid UTF-8[^]*@charset "windows-1252"/;
const unreadable = [
  ["a string", "a.scss", raw('// \xe9\na { b: "// \xe9" }'), NOT_UTF8, "2:12"],
  ["a loud comment", "a.scss", raw("/* // \xe9 */"), NOT_UTF8, "1:7"],
  ["a URL", "a.scss", raw("a { b: url(//\xe9) }"), NOT_UTF8, "1:14"],
  ["a custom property", "a.scss", raw("a { --b: c // \xe9\n}"), NOT_UTF8, "1:15"],
  ["plain CSS", "a.css", raw("a { b: c // \xe9\n}"), NOT_UTF8, "1:13"],
  ["the line after a comment", "a.sass", raw("a\n  // b\n  c: \xe9"), NOT_UTF8, "3:6"],
  ["an unknown encoding", "a.scss", raw('@charset "ansi"; a { b: \xe9 }'), /no known encoding/, "1:11"],
  ["the declared encoding", "a.scss", raw('@charset "Shift_JIS";\n\x81 {}'), /not valid SHIFT_JIS/, "2:1"],
  ["a marked file", "a.scss", raw('\xef\xbb\xbf\n@charset "latin1";\n\xe9 {}'), /byte order mark/, "3:1"],
  ["UTF-16", "a.scss", utf16("\ufeff\na\ud800 {}"), /not valid UTF-16LE/, "2:2"],
  ["UTF-32 that is cut short", "a.scss", utf32("\ufeff\nab").subarray(0, -1), /not valid UTF-32LE/, "2:2"],
  ["UTF-16 without a mark", "a.scss", utf16("a { b: c }"), /no byte order mark/, "1:1"],
];

for (const [feature, name, contents, message, place] of unreadable) {
  test(`bad bytes in ${feature} are an error`, (t) => {
    assert.throws(
      () => compileFile(t, name, contents),
      (error) => message.test(error.message) && error.sassStack.includes(`${name} ${place} `),
    );
  });
}

for (const name of ["a b", "a#b", "100%", "%41", "a?b", "é", "日本", "😀", "a'(b)&[c]"]) {
  test(`a folder and a file called ${name}`, (t) => {
    const others = { [`${name}/_part.scss`]: "a { b: c }" };
    assert.equal(compileFile(t, `${name}/${name}.scss`, '@use "part";', others), "a {\n  b: c;\n}");
  });
}

test("links to files and folders, in a read-only folder", (t) => {
  const root = temporaryFolder(t, { "real/main.scss": '@use "lib/part";', "real/_part.scss": "a { b: c }" });
  fs.symlinkSync("real/main.scss", path.join(root, "main.scss"));
  fs.symlinkSync("real", path.join(root, "lib"));
  fs.chmodSync(root, 0o555);
  try {
    assert.equal(sass.compile(path.join(root, "main.scss")).css, "a {\n  b: c;\n}");
  } finally {
    fs.chmodSync(root, 0o755);
  }
});
