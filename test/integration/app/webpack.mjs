// Usage: node webpack.mjs API ENTRY. Prints the CSS, then the sources of its map.
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";

const [api, entry] = process.argv.slice(2);
const folder = path.resolve("dist", api);
const stats = await promisify(webpack)({
  mode: "development",
  devtool: "source-map",
  entry: path.resolve(entry),
  output: { path: folder, filename: "styles.cjs", library: { type: "commonjs2" } },
  module: { rules: [{ test: /\.scss$/, use: ["css-loader", { loader: "sass-loader", options: { api } }] }] },
});
if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));

const [[, css, , map]] = createRequire(import.meta.url)(path.join(folder, "styles.cjs")).default;
console.log(css, JSON.stringify(map.sources));
