// Usage: node gulp.mjs async|sync|legacy ENTRY. Prints the CSS, then the sources of its map.
import gulp from "gulp";
import * as sass from "sass";

const [mode, entry] = process.argv.slice(2);
const { default: createPlugin } = await import(mode === "legacy" ? "gulp-sass/legacy.js" : "gulp-sass");
const plugin = mode === "sync" ? createPlugin(sass).sync : createPlugin(sass);

gulp
  .src(entry, { sourcemaps: true })
  .pipe(plugin({ loadPaths: ["node_modules"], includePaths: ["node_modules"] }))
  .on("error", (error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .on("data", (file) => console.log(String(file.contents), JSON.stringify(file.sourceMap.sources)));
