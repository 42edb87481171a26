// `sasskit/build` and its threads use the compiler in dist/index.cjs. With a copy of their own, they would not know a
// value, an importer or a logger that the user has made with `sasskit`.
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const source = fileURLToPath(new URL("../src", import.meta.url));
const KEY = 'Symbol.for("sasskit.internals")';
const LENT = [
  "api/async/run.ts",
  "api/compilation.ts",
  "api/exception.ts",
  "api/importers.ts",
  "api/logger.ts",
  "api/options.ts",
  "load/disk-importer.ts",
  "load/load-ahead.ts",
  "load/package-importer.ts",
  "source/diagnostic.ts",
  "source/file.ts",
];

const nameOf = (file) => path.relative(source, file).replaceAll(path.sep, "/");

/** The options of index.cjs, which then holds the lent modules out of sight. */
export function lending(options) {
  const plugin = {
    name: "lend-compiler",
    setup(bundler) {
      bundler.onLoad({ filter: /index\.ts$/ }, ({ path: file }) => {
        if (nameOf(file) !== "index.ts") return undefined;
        const imports = LENT.map((name, i) => `import * as lent${i} from "./${name}";\n`).join("");
        const list = `export const lent = [${LENT.map((_, i) => `lent${i}`)}];`;
        return { contents: readFileSync(file, "utf8") + imports + list, loader: "ts" };
      });
    },
  };
  // A plain object without `__esModule`, which would make Babel's interop look for a default export.
  const js = `module.exports = (({ lent, ...api }) => Object.defineProperty(api, ${KEY}, { value: lent }))(module.exports);`;
  return { ...options, plugins: [...options.plugins, plugin], footer: { js } };
}

/** The options of a bundle that finds index.cjs at `way`. */
export function borrowing(options, way) {
  const plugin = {
    name: "borrow-compiler",
    setup(bundler) {
      bundler.onResolve({ filter: /\/index\.cjs$/ }, () => ({ path: way, external: true }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        const name = nameOf(file);
        if (LENT.includes(name))
          return { contents: `module.exports = require("${way}")[${KEY}][${LENT.indexOf(name)}];` };
        if (!/^(api\/values|compiler\/(evaluate|values))\//.test(name)) return undefined;
        return { errors: [{ text: "This would copy the compiler. Lend the module that leads here." }] };
      });
    },
  };
  return { ...options, plugins: [...options.plugins, plugin] };
}
