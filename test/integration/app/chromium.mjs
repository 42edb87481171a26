// Usage: node chromium.mjs ENTRY. Bundles a script for browsers, runs it in one, and prints the paragraph's padding.
import { build } from "esbuild";
import { inChromium } from "./browser.mjs";

const bundle = await build({ entryPoints: [process.argv[2]], bundle: true, format: "esm", write: false });

function serve(request, response) {
  const isScript = request.url === "/page.js";
  response.setHeader("content-type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
  response.end(
    isScript ? bundle.outputFiles[0].text : '<style></style><p>Text</p><script type="module" src="page.js"></script>',
  );
}

await inChromium(serve, async (page) => {
  await page.waitForFunction(() => document.title === "compiled");
  console.log(await page.evaluate(() => getComputedStyle(document.querySelector("p")).padding));
});
