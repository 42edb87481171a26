import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Folder, SASSKIT } from "../cli/support.mjs";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer);

function formatted(bytes) {
  const folder = new Folder({ ".csscomb.json": '{ "quotes": "double" }' });
  const path = join(folder.root, "a.scss");
  writeFileSync(path, bytes);
  return { ...folder.run("format a.scss", { command: SASSKIT }), bytes: readFileSync(path) };
}

for (const [encoding, encode, content] of [
  ["UTF-8 with a byte order mark", (text) => Buffer.from(`\ufeff${text}`), "é😀"],
  ["UTF-16LE", utf16, "é😀"],
  ["UTF-16BE", (text) => utf16(text).swap16(), "é😀"],
  ["UTF-32LE", utf32, "é😀"],
  ["UTF-32BE", (text) => utf32(text).swap32(), "é😀"],
  ["windows-1252", (text) => latin1(`@charset "windows-1252";${text}`), "\xe9\x80"],
  ["Shift_JIS", (text) => latin1(`@charset "Shift_JIS";${text}`), "\x83\x5c\xb1"],
]) {
  test(`a file in ${encoding} is rewritten in it`, () => {
    assert.deepEqual(formatted(encode(`a{b:'${content}'}`)).bytes, encode(`a{b:"${content}"}`));
  });
}

for (const [what, source, message] of [
  ["bytes that are not valid", "// \xff\na{b:'c'}", /rewriting the file would lose it/],
  ["a character of four bytes", "@charset \"gb18030\";a{b:'\x81\x30\x81\x30'}", /cannot be written in GB18030/],
]) {
  test(`a file with ${what} is left as it is`, () => {
    const { status, stderr, bytes } = formatted(latin1(source));
    assert.match(stderr, message);
    assert.notEqual(status, 0);
    assert.deepEqual(bytes, latin1(source));
  });
}
