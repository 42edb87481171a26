import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as sasskit from "sasskit";
import { temporaryFolder, writeFiles } from "../support/folder.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const installed = (name) => path.join(ROOT, "node_modules", name);
const referenceTypes = (name) => readFileSync(installed(`dart-sass-js/types/${name}`), "utf8");
const USAGE = readFileSync(new URL("usage.ts", import.meta.url), "utf8");

/** Compiles only if each name that Dart Sass declares has a type that fits ours, and the other way round. */
function sameTypes() {
  const names = [...referenceTypes("index.d.ts").matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  assert.ok(names.length > 90);
  const forms = (name) => {
    if (name === "PromiseOr") return ['X.PromiseOr<1, "async">', 'X.PromiseOr<1, "sync">'];
    const hasMode = /^(String|Legacy\w*)?Options|^(Custom|Legacy)Function$/.test(name);
    if (hasMode) return [`X.${name}<"sync">`, `X.${name}<"async">`];
    if (!(name in sasskit)) return [`X.${name}`];
    return /^[A-Z][a-z]/.test(name) ? [`X.${name}`, `typeof X.${name}`] : [`typeof X.${name}`];
  };
  const checks = [...names, "info"].flatMap(forms).map((form) => {
    const [ours, theirs] = ["ours", "theirs"].map((module) => form.replace("X.", `${module}.`));
    // Our Exception has one more field.
    return form.endsWith("X.Exception")
      ? `Fits<${ours}, ${theirs}>`
      : `Fits<${ours}, ${theirs}>, Fits<${theirs}, ${ours}>`;
  });
  return `
    import type * as ours from "sass";
    import type * as theirs from "./reference/index.js";
    type Fits<A extends B, B> = A;
    export type Checks = [\n${checks.join(",\n")}];`;
}

/** Where our types accept more than Dart Sass's, on purpose: a file of theirs, its text, and what widens it to ours. */
const WIDENINGS = [
  ["options.d.ts", /(?<=type OutputStyle =)/, ' "nested" | "compact" |'],
  ["deprecations.d.ts", /(?<=interface Deprecations \{)/, ' "list-slash": Deprecation<"list-slash", "active">;'],
  ["legacy/plugin_this.d.ts", /(?<=precision:) 10/, " number"],
  ["legacy/importer.d.ts", /(?<=type LegacyImporterResult =)/, " ({ file: string } | { contents: string })[]"],
];

const ADDITIONS = `
  import sass, { ${Object.keys(sasskit).filter((name) => name !== "default")} } from "sass";
  export const css: string = sass.compileString("", { asciiOnly: true }).css;
  export const nested = sass.compileString("", { style: "nested", precision: 5, additionalData: "", globImports: true });
  export const quiet = sass.compileString("", { silenceDeprecations: ["list-slash", deprecations["list-slash"]] });
  import middleware from "sass/middleware";
  export const handler: import("node:http").RequestListener = middleware({ src: "a", outputStyle: "compact" });
  // @ts-expect-error
  middleware({ src: "a", outputStyle: "roomy" });
  import { build, BuildError } from "sass/build";
  export const watcher = build("src", { watch: true, style: "nested", cache: new Map<string, string>() });
  export const closed: Promise<void> = watcher.then(({ close }) => close());
  export const built = (error: BuildError): string => error.files[0].css;
  // @ts-expect-error
  export const misspelt = build("src", { style: "tiny" });
  import { format, formatFiles } from "sass/format";
  export const formatted: string = format("", { syntax: "less", config: { "sort-order": [["top"]], quotes: "single" } });
  export const texts = formatFiles(".", { config: "zen" }).map((file) => (file.error === null ? file.formatted : ""));
  // @ts-expect-error
  format("", { config: { quotes: "curly" } });
  import Comb from "sass/csscomb";
  export const combed: Promise<string> = new Comb(Comb.getConfig("zen")).configure({ own: 1 }).processString("");
  export const watched = (error: Exception): URL[] => error.loadedUrls;`;

test("code typed for Dart Sass compiles against sasskit, by import and by require", (t) => {
  const sources = {
    "usage.mts": USAGE,
    "usage.cts": USAGE,
    "control.mts": USAGE.replace('from "sass"', 'from "./reference/index.js"'),
    "same.mts": sameTypes(),
    "additions.mts": ADDITIONS,
  };
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", lib: ["es2023"], types: ["node"] };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(sources) });
  const project = temporaryFolder(t, { ...sources, "tsconfig.json": tsconfig, "node_modules/.keep": "" });
  for (const name of ["sass", "immutable", "source-map-js", "@types"]) {
    symlinkSync(name === "sass" ? ROOT : installed(name), path.join(project, "node_modules", name), "junction");
  }
  // NodePackageImporter is nominal on both sides, so it would set apart every type that mentions it. Make it one class.
  cpSync(installed("dart-sass-js/types"), path.join(project, "reference"), { recursive: true });
  const importers = referenceTypes("importer.d.ts").replace("export class NodePackageImporter", "declare class Unused");
  writeFiles(project, { "reference/importer.d.ts": `${importers}\nexport { NodePackageImporter } from "sass";` });
  for (const [name, place, text] of WIDENINGS) {
    writeFiles(project, { [`reference/${name}`]: referenceTypes(name).replace(place, text) });
  }

  const { stdout, status } = spawnSync(process.execPath, [installed("typescript/bin/tsc")], { cwd: project });
  assert.equal(String(stdout), "");
  assert.equal(status, 0);
});
