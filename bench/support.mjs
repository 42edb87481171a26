import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync, existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** Listens, so that compilers build their warnings as they would for a user, but prints nothing. */
export const logger = { warn() {}, debug() {} };

const manifest = readFileSync(new URL("package.json", import.meta.url), "utf8");
/** Outside the checkout, so that no tool of the project walks into it. */
export const workspace = path.join(tmpdir(), `sasskit-bench-${digest(manifest)}`);
export const modules = path.join(workspace, "node_modules");

export function install() {
  if (existsSync(path.join(modules, ".package-lock.json"))) return;
  scratchFile("package.json", manifest);
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags], { cwd: workspace, stdio: "inherit", shell: process.platform === "win32" });
}

export function scratchFile(name, contents) {
  const file = path.join(workspace, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, contents);
  return file;
}

/** sasskit comes first. */
export const COMPILERS = ["sasskit", "sass-embedded", "sass"];

function folderOf(name) {
  return name.startsWith("sasskit") ? fileURLToPath(new URL("..", import.meta.url)) : path.join(modules, name);
}

/** sasskit, one of its subpaths, or a peer. */
export function load(name) {
  return createRequire(path.join(folderOf(name), "package.json"))(name);
}

export function commandOf(name) {
  const { bin } = JSON.parse(readFileSync(path.join(folderOf(name), "package.json"), "utf8"));
  return path.join(folderOf(name), bin.sass);
}

export function node(...args) {
  return execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
}

/** Calls the export `name` of the module at `url` in a new process, so that no contender inherits another's heap. */
export function inNewProcess(url, name, argument, nodeFlags = []) {
  const script = `const { ${name} } = await import(${JSON.stringify(url)});
    console.log(JSON.stringify(await ${name}(${JSON.stringify(argument)})));`;
  return JSON.parse(node(...nodeFlags, "--input-type=module", "--eval", script));
}

export async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { time: performance.now() - start, result };
}

/**
 * Prints a Markdown table: for each workload, each contender's figure and its ratio to the first one's. `measure`
 * gives a `{ figure, output }` for each contender, and their outputs must agree.
 */
export async function compare(contenders, unit, workloads, measure) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  row("", ...contenders);
  row("---", ...contenders.map(() => "---:"));
  const logs = contenders.map(() => 0);
  for (const workload of workloads) {
    const results = await measure(workload);
    const [ours] = results;
    if (results[1].output !== ours.output)
      throw new Error(`${workload.name}: the output differs from ${contenders[1]}'s.`);
    const cells = results.map(({ figure }, i) => {
      logs[i] += Math.log(figure / ours.figure);
      return `${figure.toFixed(0)} ${unit}${i === 0 ? "" : ` (${(figure / ours.figure).toFixed(1)}×)`}`;
    });
    row(workload.name, ...cells);
  }
  row("geometric mean", "", ...logs.slice(1).map((sum) => `**${Math.exp(sum / workloads.length).toFixed(1)}×**`));
}
