// Real build tools, unchanged, on the packed package installed as `sass`. The scripts in app/ drive them.
import assert from "node:assert/strict";
import fs from "node:fs";
import { before, test } from "node:test";
import { pack, Project } from "./support.mjs";

const project = new Project();

before(() => {
  fs.cpSync(new URL("app", import.meta.url), project.folder, { recursive: true });
  const clients = JSON.parse(fs.readFileSync(new URL("clients.json", import.meta.url), "utf8"));
  const dependencies = { ...clients, sass: pack(), tokens: "file:packages/tokens" };
  // npm still checks the peer ranges, but leaves out sass-embedded, which the clients would prefer.
  project.install({ dependencies, overrides: { sass: "$sass" } }, "--omit=peer", "--ignore-scripts");
});

test("sasskit is the only compiler that the clients can find", () => {
  const installed = JSON.parse(project.run("npm", "query", "*")).filter(({ path }) => fs.existsSync(path));
  const compilers = installed.filter(({ location }) => /\/(sass|sass-embedded|node-sass)$/.test(location));
  assert.deepEqual(
    compilers.map(({ location }) => JSON.parse(project.read(`${location}/package.json`)).name),
    ["sasskit"],
  );
});

const builders = [
  ["Vite", ["vite.mjs"], { maps: false }],
  ["sass-loader's legacy API", ["webpack.mjs", "legacy"], { maps: true }],
  ["sass-loader's modern API", ["webpack.mjs", "modern"], { maps: true }],
  ["sass-loader's modern-compiler API", ["webpack.mjs", "modern-compiler"], { maps: true }],
  ["gulp-sass", ["gulp.mjs", "async"], { maps: true }],
  ["gulp-sass's synchronous mode", ["gulp.mjs", "sync"], { maps: true }],
  ["gulp-sass's legacy mode", ["gulp.mjs", "legacy"], { maps: true }],
  ["esbuild-sass-plugin", ["esbuild.mjs"], { maps: true }],
];

for (const [name, args, { maps }] of builders) {
  test(`${name} builds a stylesheet that uses a partial and a package`, () => {
    const output = project.run(process.execPath, ...args, "styles/main.scss");
    assert.match(output, /\.page \{\n {2}width: 25%;\n {2}padding: 24px;\n\}/);
    if (maps) assert.match(output, /"[^"]*_card\.scss"/);
  });

  test(`${name} shows where an error is`, () => {
    assert.throws(
      () => project.run(process.execPath, ...args, "styles/broken.scss"),
      ({ stderr }) => /width: \$missing;/.test(stderr) && / 2:10 /.test(stderr),
    );
  });
}

test("Vite's additionalData is added once", () => {
  assert.equal(project.run(process.execPath, "vite.mjs", "styles/main.scss").match(/added/g).length, 1);
});

test("sass-true runs Sass tests", () => {
  const output = project.run(process.execPath, "true.mjs", "styles/card.test.scss");
  assert.equal(output, "doubles: passed\nframes: passed\ncan fail: failed\n");
});

test("Chromium compiles with a custom function and an asynchronous importer", () => {
  assert.equal(project.run(process.execPath, "chromium.mjs", "page.mjs"), "7px 0px 0px 14px\n");
});

test("Chromium shows the middleware's error on the page", () => {
  const { content, display, isVisible } = JSON.parse(project.run(process.execPath, "middleware.mjs", "/broken.css"));
  assert.deepEqual([display, isVisible], ["block", true]);
  assert.match(content, /│ +width: \$missing;.*broken\.scss 2:10/);
});
