// Bundles src/ into dist/: the library for Node and for browsers, its worker threads, the command and the subpaths.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { borrowing, lending } from "./one-compiler.mjs";
import { emitDeclarations, sharedSubpaths, subpathBundles, subpathCompanions } from "./subpaths.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const require = createRequire(import.meta.url);

/** Requires a dependency when one of its exports is first used, so that a plain compile loads none. */
const lazily = (filter) => ({
  name: "lazy-dependencies",
  setup(bundler) {
    bundler.onResolve({ filter }, ({ path: name, namespace }) =>
      namespace === "lazy" ? { path: name, external: true } : { path: name, namespace: "lazy", sideEffects: false },
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path: name }) => {
      const getters = Object.keys(require(name)).map((key) => `get ${key}() { return load().${key}; }`);
      const load = `let loaded; const load = () => (loaded ??= require(${JSON.stringify(name)}));`;
      return { contents: `${load} module.exports = { ${getters.join(", ")} };` };
    });
  },
});

/** Bundles only what src/tools/format/webref.d.ts declares of @webref/css, which is a thirtieth of it. */
const propertyFacts = {
  name: "property-facts",
  setup(bundler) {
    bundler.onResolve({ filter: /^@webref\/css\// }, ({ path: name }) => ({ path: name, namespace: "webref" }));
    bundler.onLoad({ filter: /./, namespace: "webref" }, ({ path: name }) => {
      const fields = ["name", "legacyAliasOf", "longhands", "resetLonghands", "logicalPropertyGroup"];
      const facts = JSON.stringify(require(name).properties, fields);
      return {
        contents: `/*! From @webref/css, by the W3C, under the MIT license. */ export const properties = ${facts};`,
      };
    });
  },
};

/** Takes `name.browser.ts` in place of `name.ts` wherever there is one. */
const browserTwins = {
  name: "browser-twins",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path: file, resolveDir }) => {
      const twin = path.join(resolveDir, file.replace(/\.ts$/, ".browser.ts"));
      return existsSync(twin) ? { path: twin } : undefined;
    });
  },
};

/** Tells one state of the compiler from another in the keys of a build's cache. It is the same on every system. */
function sourceDigest() {
  const names = readdirSync(path.join(root, "src"), { recursive: true }).map((name) => name.replaceAll(path.sep, "/"));
  const hash = createHash("sha256");
  for (const name of names.filter((file) => file.endsWith(".ts")).sort()) {
    hash.update(readFileSync(path.join(root, "src", name), "utf8").replaceAll("\r\n", "\n"));
  }
  return hash.digest("hex");
}

const SOURCE_DIGEST = JSON.stringify(sourceDigest());
const node = {
  platform: "node",
  format: "cjs",
  target: "node20.19",
  packages: "external",
  plugins: [
    lazily(/^(immutable|@jridgewell\/sourcemap-codec|@babel\/parser|htmlparser2|tinyglobby)$/),
    propertyFacts,
    sharedSubpaths,
  ],
  define: { SOURCE_DIGEST, BUILD_WORKER: '"../build-worker.cjs"' },
};
const browser = { platform: "browser", target: "es2022", minify: true, keepNames: true, plugins: [browserTwins] };
// The command writes source maps by default, and only what is inside its bundle starts from the code cache.
const codecLicense = readFileSync(path.join(root, "node_modules/@jridgewell/sourcemap-codec/LICENSE"), "utf8");
const command = {
  ...node,
  packages: "bundle",
  external: ["chokidar", "diff", "picomatch"],
  define: { SOURCE_DIGEST, BUILD_WORKER: '"build-worker.cjs"' },
  plugins: [lazily(/^immutable$/), sharedSubpaths],
  minify: true,
  supported: { "dynamic-import": false },
  footer: { js: `/* Includes @jridgewell/sourcemap-codec.\n\n${codecLicense}*/` },
};
// A plain object without `__esModule`, which would make Babel's interop look for a default export.
const plainExports = { js: "module.exports = { ...module.exports };" };

const bundles = [
  ["src/index.ts", "index.cjs", lending(node)],
  ["src/api/async/worker.ts", "worker.cjs", { ...node, minify: true }],
  ["src/build/jobs/worker.ts", "build-worker.cjs", borrowing(node, "./index.cjs")],
  ["src/cli/main.ts", "cli.cjs", command],
  ["src/index.ts", "browser.mjs", { ...browser, format: "esm" }],
  ["src/index.ts", "browser.cjs", { ...browser, format: "cjs", footer: plainExports }],
  ...subpathBundles(node),
];

/** A process that is starting meanwhile sees the old file or the new one, never a part. */
function write(name, contents) {
  const file = path.join(root, "dist", name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, contents);
  renameSync(`${file}.${process.pid}`, file);
}

async function bundle([entry, name, options]) {
  const common = { absWorkingDir: root, bundle: true, charset: "ascii", write: false };
  const { outputFiles } = await build({ ...common, entryPoints: [entry], outfile: `dist/${name}`, ...options });
  write(name, outputFiles[0].contents);
}

/** `import` gets the very objects that `require` does, so that `instanceof` holds between the two. */
function writeModuleWrapper() {
  const names = Object.keys(require("../dist/index.cjs")).join(", ");
  // Node scans an imported CommonJS file for its exports, which takes longer than running the bundle does.
  write("bridge.cjs", 'const sass = require("./index.cjs");\nmodule.exports = sass;\n');
  write("index.mjs", `import sass from "./bridge.cjs";\nexport const { ${names} } = sass;\nexport default sass;\n`);
}

const declarations = emitDeclarations();
const results = await Promise.allSettled(bundles.map(bundle));
if (results[0].status === "fulfilled") writeModuleWrapper();
// esbuild has already printed what went wrong.
if (results.some(({ status }) => status === "rejected")) process.exitCode = 1;
else for (const [name, contents] of subpathCompanions()) write(name, contents);
if (!(await declarations)) process.exitCode = 1;
