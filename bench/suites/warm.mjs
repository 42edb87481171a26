import { frameworks, loadPaths } from "../frameworks.mjs";
import { compare, COMPILERS, digest, inNewProcess, load, logger, median, timed } from "../support.mjs";

export const description = "compile() in a process that has compiled the same framework three times";

const WARM_UPS = 3;

export async function measure({ compiler, file, runs }) {
  // Only sass-embedded gets a Compiler, which spares it a process for each call. sasskit's would reuse modules.
  const sass = compiler === "sass-embedded" ? load(compiler).initCompiler() : load(compiler);
  const results = [];
  for (let i = 0; i < WARM_UPS + runs; i++)
    results.push(await timed(() => sass.compile(file, { loadPaths, logger }).css));
  sass.dispose?.();
  return { figure: median(results.slice(WARM_UPS).map(({ time }) => time)), output: digest(results[0].result) };
}

export function run({ runs, isChosen }) {
  return compare(COMPILERS, "ms", frameworks.filter(isChosen), ({ file }) =>
    COMPILERS.map((compiler) => inNewProcess(import.meta.url, "measure", { compiler, file, runs })),
  );
}
