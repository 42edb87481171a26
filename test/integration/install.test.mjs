// The ways to install the package, on the oldest Node that it supports and on a current one.
import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { pack, Project, snapshotRepository } from "./support.mjs";

const NODE_VERSIONS = ["20.19.0", "26.10.0"];
const CSS = "a b {\n  top: 2px;\n}\n";

const origins = [
  ["a tarball", pack],
  ["a git URL", () => `git+${pathToFileURL(snapshotRepository().folder)}`],
];

for (const [origin, locate] of origins) {
  describe(`installed as sass from ${origin}`, () => {
    const project = new Project();

    before(() => {
      fs.writeFileSync(project.path("in.scss"), "a { b { top: 1px + 1px; } }");
      project.install({ dependencies: { sass: locate() } });
    });

    for (const version of NODE_VERSIONS) {
      describe(`on Node ${version}`, () => {
        const npx = (...args) => project.run("npx", "--no", "--", ...args);

        // The package `node` puts its binary beside `sass`, where npx looks first.
        before(() => project.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", `node@${version}`));

        test("commands run on that Node", () => assert.equal(npx("node", "--version"), `v${version}\n`));

        test("npx sass compiles a file, and again from its code cache", () => {
          assert.equal(npx("sass", "in.scss"), CSS);
          assert.equal(npx("sass", "in.scss"), CSS);
        });

        test("npx sasskit compile does the same", () => assert.equal(npx("sasskit", "compile", "in.scss"), CSS));

        test("require and import both find the API", () => {
          assert.equal(npx("node", "-p", 'require("sass").compile("in.scss").css'), CSS);
          const script = 'import { compile } from "sass"; console.log(compile("in.scss").css)';
          assert.equal(npx("node", "--input-type=module", "-e", script), CSS);
        });
      });
    }
  });
}
