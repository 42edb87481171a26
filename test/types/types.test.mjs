import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import * as sasskit from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const installed = (name) => path.join(ROOT, "node_modules", name);
const USAGE = readFileSync(new URL("usage.ts", import.meta.url), "utf8");

/** Type-checks `files` in a project that has `sassFolder` installed as `sass`, and Dart Sass as `reference`. */
function typeCheck(t, sassFolder, files) {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", lib: ["es2023"], types: ["node"] };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  const project = temporaryFolder(t, { ...files, "tsconfig.json": tsconfig, "node_modules/.keep": "" });
  const others = ["immutable", "source-map-js", "@types"].map((name) => [name, installed(name)]);
  for (const [name, folder] of [["sass", sassFolder], ["reference", installed("dart-sass-js")], ...others]) {
    symlinkSync(folder, path.join(project, "node_modules", name), "junction");
  }
  const { stdout, status } = spawnSync(process.execPath, [installed("typescript/bin/tsc"), "-p", project]);
  assert.deepEqual({ errors: String(stdout), status }, { errors: "", status: 0 });
}

for (const [name, folder] of [
  ["sasskit", ROOT],
  ["Dart Sass", installed("dart-sass-js")],
]) {
  test(`typical code compiles against ${name}, by import and by require`, (t) =>
    typeCheck(t, folder, { "usage.mts": USAGE, "usage.cts": USAGE }));
}

test("every name that Dart Sass declares has the same type here", (t) => {
  const index = readFileSync(installed("dart-sass-js/types/index.d.ts"), "utf8");
  const names = [...index.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, list]) => list.match(/\w+/g));
  assert.ok(names.length > 90);
  const isValue = (name) => name in sasskit && !/^[A-Z][a-z]/.test(name);
  const isGeneric = (name) => /Options(With|$)|^(Custom|Legacy)Function$/.test(name) && name !== "LoggerWarnOptions";
  const forms = (name) => {
    if (name === "PromiseOr") return ['ours.PromiseOr<1, "async">'];
    if (isGeneric(name)) return [`ours.${name}<"sync">`, `ours.${name}<"async">`];
    return isValue(name) ? [`typeof ours.${name}`] : [`ours.${name}`];
  };
  const checks = [...names, "info"].flatMap(forms).map((type, i) => {
    const theirs = type.replace("ours.", "theirs.");
    return `export type Same${i} = [Fits<${type}, ${theirs}>, Fits<${theirs}, ${type}>];`;
  });
  // Two things differ by design: NodePackageImporter is nominal in both, and our Exception has one more field.
  const source = `
    import type * as ours from "sass";
    import type * as theirs from "reference";
    type Fits<A extends B, B> = A;
    ${checks.filter((check) => !/ours\.(NodePackageImporter|Exception),/.test(check)).join("\n")}
    export type Exception = Fits<ours.Exception, theirs.Exception>;`;
  typeCheck(t, ROOT, { "same.mts": source });
});

test("every run-time export is declared, with sasskit's additions", (t) => {
  const source = `
    import sass, { ${Object.keys(sasskit).filter((name) => name !== "default")} } from "sass";
    export const css: string = sass.compileString("", { asciiOnly: true }).css;
    export const watched = (error: Exception): URL[] => error.loadedUrls;`;
  typeCheck(t, ROOT, { "exports.mts": source });
});
