// Usage: node esbuild.mjs ENTRY. Prints the CSS, then the sources of its map.
import { build } from "esbuild";
import { sassPlugin } from "esbuild-sass-plugin";

const { outputFiles } = await build({
  entryPoints: [process.argv[2]],
  outdir: "dist",
  bundle: true,
  sourcemap: true,
  write: false,
  plugins: [sassPlugin()],
});
const textOf = (extension) => outputFiles.find((file) => file.path.endsWith(extension)).text;
console.log(textOf(".css"), JSON.stringify(JSON.parse(textOf(".map")).sources));
