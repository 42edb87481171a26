import { spawn } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { frameworks, quietFlags } from "../frameworks.mjs";
import { commandOf, compare, COMPILERS, median, scratchFile, timed, workspace } from "../support.mjs";

export const description = "sass --watch, from saving one changed rule of the entry to the new CSS on disk";

const WARM_UPS = 3;
const PATIENCE_MS = 60_000;

async function cssWith(file, marker) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(2)) {
    try {
      const css = readFileSync(file, "latin1");
      if (css.includes(marker, css.length - 200)) return css;
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
    }
  }
  throw new Error(`${file} was not rebuilt.`);
}

async function measure(compiler, { source }, runs) {
  const save = (edit) => scratchFile("watch/in/entry.scss", `${source}\n.edited { order: ${edit}; }\n`);
  const output = path.join(workspace, "watch/entry.css");
  rmSync(output, { force: true });
  // A group of its own, since sass-embedded's command starts another process.
  const args = [commandOf(compiler), "--watch", ...quietFlags, save(0), output];
  const child = spawn(process.execPath, args, { stdio: "ignore", detached: true });
  try {
    await cssWith(output, "order: 0;");
    await sleep(2000);
    const samples = [];
    for (let edit = 1; edit <= WARM_UPS + runs; edit++) {
      await sleep(1100);
      samples.push(await timed(() => (save(edit), cssWith(output, `order: ${edit};`))));
    }
    return { figure: median(samples.slice(WARM_UPS).map(({ time }) => time)), output: samples.at(-1).result };
  } finally {
    process.kill(-child.pid);
  }
}

export function run({ runs, isChosen }) {
  const chosen = frameworks.filter(({ name }) => name === "bootstrap" || name === "angular-material").filter(isChosen);
  return compare(COMPILERS, "ms", chosen, async (framework) => {
    const results = [];
    for (const compiler of COMPILERS) results.push(await measure(compiler, framework, runs));
    return results;
  });
}
