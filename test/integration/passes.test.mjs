// A browser must compute the same styles before and after each pass.
import assert from "node:assert/strict";
import fs from "node:fs";
import { before, test } from "node:test";
import { lower } from "sasskit/lower";
import { restructured, rewritten, staying } from "../support/custom-functions.mjs";
import { pack, Project } from "./support.mjs";

const project = new Project();
const own = (name) => new URL(name, import.meta.url);

before(() => {
  const playwright = JSON.parse(fs.readFileSync(own("clients.json"), "utf8"))["playwright-core"];
  const frameworks = { bootstrap: "5.3.9", bulma: "1.0.4", "govuk-frontend": "6.6.0" };
  project.install({ dependencies: { sasskit: pack(), "playwright-core": playwright, ...frameworks } });
  fs.cpSync(own("passes"), project.folder, { recursive: true });
  fs.cpSync(own("app/browser.mjs"), project.path("browser.mjs"));
});

/** For each case, the outcome at each width. */
function compare(cases) {
  fs.writeFileSync(project.path("cases.json"), JSON.stringify(cases));
  return JSON.parse(project.run("node", "compare.mjs", "cases.json"));
}

// The page, the framework's Sass, its script, and the least share of the bytes that must go.
const sites = [
  ["small.html", "bootstrap/scss/bootstrap", null, 0.8],
  ["bootstrap.html", "bootstrap/scss/bootstrap", "bootstrap/dist/js/bootstrap.bundle.min.js", 0.4],
  ["bulma.html", "bulma/bulma", null, 0.2],
  ["govuk.html", "govuk-frontend/dist/govuk", "govuk-frontend/dist/govuk/govuk-frontend.min.js", 0.3],
];

for (const [page, entry, script, share] of sites) {
  test(`purging for ${page} changes no computed style`, (t) => {
    const sasskit = (...args) => project.run("node", "node_modules/sasskit/bin/sasskit.cjs", ...args);
    fs.writeFileSync(project.path("site.scss"), `@use "${entry}";`);
    sasskit("build", "site.scss", "-o", "full.css", "--load-path=node_modules", "--quiet");
    const content = [`--content=${page}`, ...(script === null ? [] : [`--content=node_modules/${script}`])];
    sasskit("purge", "full.css", ...content, "-o", "purged.css");
    sasskit("purge", "full.css", ...content, "-o", "least.css", "--keyframes", "--font-face", "--variables");

    const [full, purged, least] = ["full.css", "purged.css", "least.css"].map((name) => project.read(name));
    const sizes = [full, purged, least].map((css) => Buffer.byteLength(css));
    t.diagnostic(`Bytes in full, purged, and without unused definitions: ${sizes.join(", ")}`);
    assert.ok(1 - sizes[1] / sizes[0] >= share);
    for (const widths of compare([purged, least].map((css) => ({ page: project.read(page), sheets: [full, css] })))) {
      for (const { differences } of widths) assert.deepEqual(differences, []);
      // Every step must change some style, or it would prove nothing.
      assert.deepEqual(
        widths[0].idleSteps.filter((step) => widths[1].idleSteps.includes(step)),
        [],
      );
    }
  });
}

const FUNCTION_PAGE = `<!doctype html>
<style>div { --gap: 7px; --r: parent; font-size: 10px; color: blue } p { position: relative; font-size: 20px }</style>
<div><p><b style="font-size: 40px">Text</b></p></div>`;

test("lowering changes no computed style", async (t) => {
  const originals = [
    ...[...rewritten, ...staying].map(([definitions, declarations]) => `${definitions}p{${declarations}}`),
    ...restructured.map(([original]) => original),
  ];
  const toCase = (sheets) => ({ page: FUNCTION_PAGE, sheets, customProperties: ["--r", "--gap"] });
  const control = toCase(["@function --f(){result:1px}p{top:--f()}", "p{top:--f()}"]);
  const [controlled, ...results] = compare([control, ...originals.map((css) => toCase([css, lower(css).css]))]);
  assert.notDeepEqual(controlled[0].differences, [], "This Chromium does not run @function.");
  for (const [index, widths] of results.entries()) {
    await t.test(JSON.stringify(originals[index]), () =>
      assert.deepEqual(
        widths.flatMap(({ differences }) => differences),
        [],
      ),
    );
  }
});
