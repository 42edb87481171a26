import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { quietFlags } from "../frameworks.mjs";
import { commandOf, compare, digest, median, node, scratchFile, timed, workspace } from "../support.mjs";

export const description = "24 Bootstrap themes, or 100 components, in one run of the sass command";

const WORKLOADS = [
  {
    name: "themes",
    count: 24,
    source: (i) => `$primary: hsl(${i * 15}, 60%, 40%); @import "bootstrap/scss/bootstrap";`,
  },
  {
    name: "components",
    count: 100,
    source: (i) => `@use "@angular/material" as mat; .c${i} { @include mat.elevation(${i % 24}); }`,
  },
];

const CONTENDERS = [
  ["sasskit", "sasskit", []],
  ["sass-embedded", "sass-embedded", []],
  ["--jobs 1", "sasskit", ["--jobs=1"]],
  ["--cache-dir, warm", "sasskit", [`--cache-dir=${path.join(workspace, "many/cache")}`]],
];

export function run({ runs, isChosen }) {
  const names = CONTENDERS.map(([name]) => name);
  return compare(names, "ms", WORKLOADS.filter(isChosen), async ({ count, source }) => {
    for (let i = 0; i < count; i++) scratchFile(`many/${count}/${i}.scss`, source(i));
    const results = [];
    for (const [i, [, compiler, flags]] of CONTENDERS.entries()) {
      const [input, output] = [count, `${count}-${i}`].map((name) => path.join(workspace, `many/${name}`));
      const args = [commandOf(compiler), ...quietFlags, "--no-source-map", ...flags, `${input}:${output}`];
      const times = [];
      // The first round fills the caches, and does not count.
      for (let round = 0; round <= runs; round++) times.push((await timed(() => node(...args))).time);
      const texts = readdirSync(output)
        .sort()
        .map((name) => readFileSync(path.join(output, name), "utf8"));
      results.push({ figure: median(times.slice(1)), output: digest(texts.join()) });
    }
    return results;
  });
}
