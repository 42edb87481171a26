// npm run bench [-- SUITE...] [--filter NAME,NAME] [--runs N]. docs/performance.md describes each suite.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { install } from "./support.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { filter: { type: "string" }, runs: { type: "string", default: "5" } },
});
const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.mjs$/, ""));
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite called ${unknown}. Choose from: ${suites.join(", ")}.`);
  process.exit(64);
}

install();
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
const isChosen = ({ name }) => values.filter?.split(",").includes(name) ?? true;
for (const name of positionals.length > 0 ? positionals : suites) {
  const suite = await import(`./suites/${name}.mjs`);
  console.log(`\n${name}: ${suite.description}\n`);
  await suite.run({ runs: Number(values.runs), isChosen });
}
