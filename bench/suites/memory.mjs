import { frameworks, loadPaths, quietFlags } from "../frameworks.mjs";
import { commandOf, compare, inNewProcess, load, logger, node, scratchFile } from "../support.mjs";

export const description = "peak resident memory of the sass command, and the heap of a long-lived Compiler";

/** sass-embedded is left out: its work happens in another process. */
const CONTENDERS = ["sasskit", "sass"];
const COMPILES = 1000;

function peakMemory(compiler, file) {
  const report = scratchFile(
    "report-memory.cjs",
    'process.on("exit", () => require("fs").writeSync(1, `${process.resourceUsage().maxRSS}`));',
  );
  const kilobytes = node("--require", report, commandOf(compiler), ...quietFlags, file, `${file}.css`);
  return { figure: Number(kilobytes) / 1024 };
}

/** The heap in megabytes after each fifth of a run of compiles, no two of which have the same entry. */
export function heapOverTime() {
  const compiler = load("sasskit").initCompiler();
  const sizes = [];
  for (let i = 1; i <= COMPILES; i++) {
    const source = `@use "@angular/material" as mat; @import "bootstrap/scss/functions";
      .c${i} { @include mat.elevation(${i % 24}); top: divide(${i}px, 3); }`;
    compiler.compileString(source, { loadPaths, logger, sourceMap: true });
    if (i % (COMPILES / 5) !== 0) continue;
    globalThis.gc();
    sizes.push((process.memoryUsage().heapUsed / 2 ** 20).toFixed(1));
  }
  return sizes;
}

export async function run({ isChosen }) {
  await compare(CONTENDERS, "MB", frameworks.filter(isChosen), ({ file }) =>
    CONTENDERS.map((name) => peakMemory(name, file)),
  );
  const sizes = inNewProcess(import.meta.url, "heapOverTime", null, ["--expose-gc"]);
  console.log(`\nA Compiler's heap after every ${COMPILES / 5} of ${COMPILES} compiles: ${sizes.join(", ")} MB`);
}
