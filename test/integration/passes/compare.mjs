// Usage: node compare.mjs CASES.json. Each case is a page and two stylesheets for it. Prints, for each, how the
// computed styles differ between the two, at two widths and after each of the page's `steps`.
import fs from "node:fs";
import path from "node:path";
import { inChromium } from "./browser.mjs";

const WIDTHS = [400, 1200];

let html = "";

function serve(request, response) {
  const file = request.url.slice(1);
  const isFile = path.extname(file) === ".js" && fs.existsSync(file);
  response.setHeader("content-type", `text/${isFile ? "javascript" : "html"}; charset=utf-8`);
  response.end(file === "" ? html : isFile ? fs.readFileSync(file) : "");
}

/** Runs in the page. Both stylesheets are tried on the same document, so that nothing else can differ. */
async function compare({ sheets, customProperties = [] }) {
  const styles = sheets.map((css) => Object.assign(document.createElement("style"), { textContent: css }));
  const snapshot = (chosen) => {
    for (const style of styles) style.remove();
    document.head.append(chosen);
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
      else animation.currentTime = 100;
    }
    const values = new Map();
    for (const [index, element] of [...document.querySelectorAll("html, body, body *")].entries()) {
      for (const pseudo of ["", "::before", "::after"]) {
        const style = getComputedStyle(element, pseudo);
        if (pseudo !== "" && style.content === "none") continue;
        const label = `${index} ${element.localName}.${element.getAttribute("class")}${pseudo}`;
        for (const name of [...style].filter((one) => !one.startsWith("--")).concat(customProperties)) {
          values.set(`${label} ${name}`, style.getPropertyValue(name));
        }
      }
    }
    return values;
  };
  const changes = (a, b) =>
    [...new Set([...a.keys(), ...b.keys()])]
      .filter((key) => a.get(key) !== b.get(key))
      .map((key) => `${key}: ${a.get(key)} / ${b.get(key)}`);

  const differences = [];
  const idleSteps = [];
  let previous = snapshot(document.head.appendChild(document.createElement("style")));
  for (const [index, step] of [() => {}, ...(window.steps ?? [])].entries()) {
    await step();
    const second = snapshot(styles[1]);
    const first = snapshot(styles[0]);
    differences.push(...changes(first, second).slice(0, 5));
    if (changes(previous, first).length === 0) idleSteps.push(index);
    previous = first;
  }
  for (const style of styles) style.remove();
  return { differences, idleSteps };
}

await inChromium(serve, async (page) => {
  const results = [];
  const cases = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 });
    for (const [index, { page: text, ...sheets }] of cases.entries()) {
      if (text !== html || text.includes("<script")) {
        html = text;
        await page.reload();
      }
      (results[index] ??= []).push(await page.evaluate(compare, sheets));
    }
  }
  console.log(JSON.stringify(results));
});
