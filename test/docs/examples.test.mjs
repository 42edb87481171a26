// Runs the JavaScript and the commands in docs/, in a small project that has the files and names that they assume.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { SASS, SASSKIT } from "../cli/support.mjs";
import { temporaryFolder } from "../support/folder.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const STYLESHEETS = "a.less a.scss app.scss b.scss in.scss main.scss site.css src/a.scss styles/main.scss theme.scss";
const FILES = {
  ...Object.fromEntries(STYLESHEETS.split(" ").map((name) => [name, "a {\n  top: 0;\n}\n"])),
  "src/page.html": "<a>",
  "styles/old.sass": "a\n  top: 0\n",
  "node_modules/autoprefixer/index.js": 'module.exports = { postcssPlugin: "stand-in" };',
  "names.cjs": `
    globalThis.sass = require("sasskit");
    globalThis.build = require("sasskit/build").build;
    globalThis.symbols = require("sasskit/syntax").symbols;
    globalThis.postcss = require("postcss");
    globalThis.text = "a { top: 0 }";
    globalThis.root = require("sasskit/postcss").scss.parse(text);
    globalThis.paths = ["a.scss", "b.scss"];
    globalThis.redis = new Map();`,
};
const REQUIRE = 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);\n';

function run(t, command, args, files) {
  const cwd = temporaryFolder(t, { ...FILES, ...files });
  fs.symlinkSync(root, path.join(cwd, "node_modules/sasskit"));
  for (const name of ["express", "postcss"]) {
    fs.symlinkSync(path.join(root, "node_modules", name), path.join(cwd, "node_modules", name));
  }
  const env = {
    PATH: process.env.PATH,
    SASSKIT_CODE_CACHE: path.join(cwd, ".code"),
    NODE: process.execPath,
    SASS,
    SASSKIT,
  };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, input: "", encoding: "utf8" });
  assert.equal(status, 0, stderr);
  return stdout;
}

function runScript(t, code) {
  // The server of an example takes a free port, and stops at once.
  const script = REQUIRE + code.replace(/\.listen\(\d+\)/, '.listen(0, "127.0.0.1", () => process.exit())');
  const printed = run(t, process.execPath, ["--require=./names.cjs", "example.mjs"], { "example.mjs": script });
  const bare = (text) => text.replace(/[\s"']/g, "");
  for (const [, promised] of code.matchAll(/^console\.log\(.*\);((?:\s\/\/ .*)+)/gm)) {
    assert.ok(bare(printed).includes(bare(promised.replace(/^\s?\/\//gm, ""))), `${promised} is not in ${printed}`);
  }
}

function runCommands(t, code) {
  const names = 'sass() { "$NODE" "$SASS" "$@"; }\nsasskit() { "$NODE" "$SASSKIT" "$@"; }\n';
  // A watch would never end.
  const script = names + code.replaceAll(" --watch", "");
  run(t, "sh", ["-ec", script], code.includes("_theme.scss") ? { "_theme.scss": "$a: 1;" } : {});
}

for (const page of fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"))) {
  const text = fs.readFileSync(path.join(root, "docs", page), "utf8");
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(js|sh)\n([^]*?)^```/gm)) {
    const name = `the example at docs/${page}:${text.slice(0, index).split("\n").length} runs`;
    if (language === "js") test(name, (t) => runScript(t, code));
    else if (/^sass(?:kit)? /.test(code)) test(name, (t) => runCommands(t, code));
  }
}
