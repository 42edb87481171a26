// Usage: node chromium.mjs ENTRY. Bundles a script for browsers, runs it in one, and prints the paragraph's padding.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";

const executablePath = process.env.PATH.split(path.delimiter)
  .map((folder) => path.join(folder, "chromium"))
  .find((file) => fs.existsSync(file));
if (executablePath === undefined) throw new Error("This test needs chromium on the PATH.");

const bundle = await build({ entryPoints: [process.argv[2]], bundle: true, format: "esm", write: false });
const server = http.createServer((request, response) => {
  const isScript = request.url === "/page.js";
  response.setHeader("content-type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
  response.end(
    isScript ? bundle.outputFiles[0].text : '<style></style><p>Text</p><script type="module" src="page.js"></script>',
  );
});
await once(server.listen(0, "127.0.0.1"), "listening");

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
try {
  const page = await browser.newPage();
  page.on("pageerror", (error) => console.error(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.waitForFunction(() => document.title === "compiled");
  console.log(await page.evaluate(() => getComputedStyle(document.querySelector("p")).padding));
} finally {
  await browser.close();
  server.close();
}
