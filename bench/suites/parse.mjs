import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { compare, inNewProcess, load, median, modules, scratchFile, timed } from "../support.mjs";

export const description =
  "parsing every SCSS file of a framework that the peer can read: the full tree, and then PostCSS nodes";

/** One pass can be too short for V8 to optimise a parser. */
const WARM_UP_MS = 1000;

const FOLDERS = {
  "angular-material": "@angular/material",
  bootstrap: "bootstrap/scss",
  bulma: "bulma/sass",
  carbon: "@carbon/styles/scss",
  foundation: "foundation-sites/scss",
  govuk: "govuk-frontend/dist/govuk",
  uikit: "uikit/src/scss",
  uswds: "@uswds/uswds/packages",
};

const PARSERS = {
  // Asking for the errors parses every selector and value, which otherwise wait until they are read.
  "sasskit/syntax": ({ parse }, text) => parse(text).errors,
  "gonzales-pe": ({ parse }, text) => parse(text, { syntax: "scss" }),
  "sasskit/postcss/scss": ({ parse }, text) => parse(text, { map: { prev: false } }),
  "postcss-scss": ({ parse }, text) => parse(text, { map: { prev: false } }),
};

function textsReadBy(peer, folder) {
  const library = load(peer);
  const root = path.join(modules, folder);
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".scss"));
  return names
    .map((name) => readFileSync(path.join(root, name), "utf8"))
    .filter((text) => {
      try {
        return PARSERS[peer](library, text) !== undefined;
      } catch {
        return false;
      }
    });
}

export async function measure({ parser, corpus, runs }) {
  const library = load(parser);
  const texts = JSON.parse(readFileSync(corpus, "utf8"));
  const pass = async () => (await timed(() => texts.forEach((text) => PARSERS[parser](library, text)))).time;
  for (let spent = 0; spent < WARM_UP_MS;) spent += await pass();
  const times = [];
  for (let i = 0; i < runs; i++) times.push(await pass());
  return { figure: median(times), output: texts.length };
}

export async function run({ runs, isChosen }) {
  const workloads = Object.entries(FOLDERS)
    .map(([name, folder]) => ({ name, folder }))
    .filter(isChosen);
  for (const pair of [
    ["sasskit/syntax", "gonzales-pe"],
    ["sasskit/postcss/scss", "postcss-scss"],
  ]) {
    await compare(pair, "ms", workloads, ({ folder }) => {
      const corpus = scratchFile("parse-corpus.json", JSON.stringify(textsReadBy(pair[1], folder)));
      return pair.map((parser) => inNewProcess(import.meta.url, "measure", { parser, corpus, runs }));
    });
    console.log();
  }
}
