// The package's subpaths. Each is one bundle in dist/subpaths/, with a wrapper for `import` and generated types.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { borrowing } from "./one-compiler.mjs";

/** `sasskit/NAME` and its entry point. An entry's default export is what `require` gives, with the others on it. */
const subpaths = Object.entries({
  build: "src/build/index.ts",
  middleware: "src/build/middleware/index.ts",
  syntax: "src/syntax/index.ts",
  format: "src/tools/format/index.ts",
  csscomb: "src/compat/csscomb/index.ts",
  postcss: "src/compat/postcss/index.ts",
  "postcss/css": "src/compat/postcss/entries/css.ts",
  "postcss/less": "src/compat/postcss/entries/less.ts",
  "postcss/sass": "src/compat/postcss/entries/sass.ts",
  "postcss/scss": "src/compat/postcss/entries/scss.ts",
  "internal/sugarss": "src/tools/sugarss.ts",
  sugarss: "src/compat/sugarss/index.ts",
  convert: "src/tools/convert/index.ts",
  purge: "src/tools/purge/index.ts",
  "postcss/purge": "src/compat/postcss/purge.ts",
  nukecss: "src/compat/nukecss.ts",
  lower: "src/tools/lower/index.ts",
  gonzales: "src/compat/gonzales/index.ts",
  lexer: "src/compat/lexer/index.ts",
  "lexer/utils": "src/compat/lexer/utils.ts",
});

const root = fileURLToPath(new URL("..", import.meta.url));
const require = createRequire(import.meta.url);

function importPath(fromFile, toFile) {
  const relative = path.relative(path.dirname(path.resolve(root, fromFile)), path.resolve(root, toFile));
  return `./${relative.replaceAll(path.sep, "/")}`.replace("./../", "../");
}

/** Turns an import of a subpath's entry point into a `require` of its bundle, so that its classes exist only once. */
export const sharedSubpaths = {
  name: "shared-subpaths",
  setup(bundler) {
    const names = new Map(subpaths.map(([name, entry]) => [path.join(root, entry), name]));
    const treeClasses = path.join(root, "src/syntax/node.ts");
    const { outfile } = bundler.initialOptions;
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path: specifier, resolveDir, kind }) => {
      const file = path.join(resolveDir, specifier);
      if (file === treeClasses && outfile !== "dist/subpaths/syntax.cjs") {
        return { errors: [{ text: "This would copy the tree's classes. Import src/syntax/index.ts instead." }] };
      }
      if (kind === "entry-point" || !names.has(file)) return undefined;
      return { path: importPath(outfile, `dist/subpaths/${names.get(file)}.cjs`), external: true };
    });
  },
};

export function subpathBundles(options) {
  const js = "module.exports = (({ default: main = {}, ...named }) => Object.assign(main, named))(module.exports);";
  return subpaths.map(([name, entry]) => {
    const own = name === "build" ? borrowing(options, "../index.cjs") : options;
    return [entry, `subpaths/${name}.cjs`, { ...own, footer: { js } }];
  });
}

/** The names and contents of the files that stand beside the finished bundles. */
export function subpathCompanions() {
  return subpaths.flatMap(([name, entry]) => {
    const file = `subpaths/${name}`;
    const bundle = `./${path.basename(name)}.cjs`;
    const types = importPath(`dist/${file}`, entry.replace(/^src/, "dist/types").replace(/\.ts$/, ".js"));
    const main = require(`../dist/${file}.cjs`);
    const named = `export const { ${Object.keys(main).join(", ")} } = main;`;
    const isCallable = typeof main === "function";
    const commonTypes = isCallable
      ? `import * as all from "${types}";\ndeclare const main: typeof all.default & typeof all;\nexport = main;\n`
      : `export * from "${types}";\n`;
    return [
      [`${file}.mjs`, `import main from "${bundle}";\n${named}\nexport default main;\n`],
      [`${file}.d.cts`, commonTypes],
      [`${file}.d.mts`, `import main = require("${bundle}");\nexport * from "${types}";\nexport default main;\n`],
    ];
  });
}

/** Writes the declarations of the entry points, and of what they import, to dist/types/. Tells whether it could. */
export async function emitDeclarations() {
  const project = path.join(root, "node_modules", ".declarations.json");
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: "../src",
    outDir: "../dist/types",
  };
  const files = subpaths.map(([, entry]) => `../${entry}`);
  writeFileSync(project, JSON.stringify({ extends: "../tsconfig.json", compilerOptions, files, include: [] }));
  const tsc = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");
  const [status] = await once(spawn(process.execPath, [tsc, "--project", project], { stdio: "inherit" }), "exit");
  return status === 0;
}
