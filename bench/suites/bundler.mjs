import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compare, COMPILERS, digest, inNewProcess, load, logger, modules, timed, workspace } from "../support.mjs";

export const description =
  "40 components that load one library, through one AsyncCompiler and an async importer, with maps";

const COMPONENTS = 40;

const LIBRARIES = [
  { name: "angular-material", head: '@use "@angular/material" as mat;', rule: "@include mat.elevation(2);" },
  { name: "carbon", head: '@use "@carbon/styles/scss/type";', rule: '@include type.type-style("label-01");' },
  {
    name: "bootstrap",
    head: ["functions", "variables", "maps", "mixins"].map((part) => `@import "bootstrap/scss/${part}";`).join(""),
    rule: "@include button-size(1px, 2px, 1rem, 3px);",
  },
];

/** Like a bundler's, it resolves and reads every file itself. */
const importer = {
  async canonicalize(url) {
    const target = new URL(url, pathToFileURL(`${modules}/`)).href;
    const stems = [target, target.replace(/[^/]*$/, "_$&"), `${target}/_index`, `${target}/index`];
    const candidates = stems.map((stem) => new URL(stem.endsWith(".scss") ? stem : `${stem}.scss`));
    return candidates.find(existsSync) ?? null;
  },
  async load(url) {
    return { contents: readFileSync(url, "utf8"), syntax: "scss", sourceMapUrl: url };
  },
};

export async function measure({ compiler: name, head, rule }) {
  const sass = load(name);
  const { time, result } = await timed(async () => {
    const compiler = await sass.initAsyncCompiler();
    const build = (_, i) =>
      compiler.compileStringAsync(`${head}\n.component-${i} { ${rule} }`, {
        url: pathToFileURL(path.join(workspace, `component-${i}.scss`)),
        importers: [importer],
        sourceMap: true,
        logger,
      });
    const results = await Promise.all(Array.from({ length: COMPONENTS }, build));
    await compiler.dispose();
    return results.map(({ css }) => css).join("");
  });
  return { figure: time, output: digest(result) };
}

export function run({ isChosen }) {
  return compare(COMPILERS, "ms", LIBRARIES.filter(isChosen), (library) =>
    COMPILERS.map((compiler) => inNewProcess(import.meta.url, "measure", { compiler, ...library })),
  );
}
