import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";

/** Serves `listener` on loopback, opens its front page in Chromium, and gives the page to `look`. */
export async function inChromium(listener, look) {
  const executablePath = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find((file) => fs.existsSync(file));
  if (executablePath === undefined) throw new Error("This test needs chromium on the PATH.");

  const server = http.createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage();
    page.on("pageerror", (error) => console.error(error));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await look(page);
  } finally {
    await browser.close();
    server.close();
  }
}
