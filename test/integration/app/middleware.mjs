// Usage: node middleware.mjs PATH. Opens a page that links to that stylesheet, and prints what it puts before the body.
import express from "express";
import middleware from "sass/middleware";
import { inChromium } from "./browser.mjs";

const app = express()
  .use(middleware({ src: "styles", response: true, log() {} }))
  .get("/", (_request, response) => response.send(`<!doctype html><link rel="stylesheet" href="${process.argv[2]}">`));

await inChromium(app, async (page) => {
  const shown = await page.evaluate(() => {
    const { content, display } = getComputedStyle(document.body, "::before");
    return { content, display, isVisible: document.body.offsetHeight > 0 };
  });
  console.log(JSON.stringify(shown));
});
