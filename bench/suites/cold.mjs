import { frameworks, quietFlags } from "../frameworks.mjs";
import { commandOf, compare, COMPILERS, median, node, scratchFile, timed } from "../support.mjs";

export const description = "the whole sass command, in a new process each time";

export function run({ runs, isChosen }) {
  const oneRule = { name: "one-rule", file: scratchFile("entries/one-rule.scss", "a { top: 1px * 2; }\n") };
  return compare(COMPILERS, "ms", [oneRule, ...frameworks].filter(isChosen), async ({ file }) => {
    const samples = COMPILERS.map(() => []);
    // The contenders take turns. The first round fills the disk's cache and V8's, and does not count.
    for (let round = 0; round <= runs; round++) {
      for (const [i, compiler] of COMPILERS.entries()) {
        samples[i].push(await timed(() => node(commandOf(compiler), ...quietFlags, file)));
      }
    }
    return samples.map(([first, ...rest]) => ({ figure: median(rest.map(({ time }) => time)), output: first.result }));
  });
}
