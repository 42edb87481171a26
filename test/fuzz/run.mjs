// npm run fuzz -- [mutate | compare] [--count N] [--from SEED] [--source]
// Prints each fault with its seed. `--source` adds the input.
import { parseArgs } from "node:util";
import { createContext, Script } from "node:vm";
import * as reference from "dart-sass-js";
import { compare, mutate } from "./fuzzers.mjs";

const FUZZERS = { mutate: [mutate, 200_000], compare: [compare, 20_000] };
const options = { count: { type: "string" }, from: { type: "string", default: "0" }, source: { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

const SHADOWED = "the reference reads a global through a local of the same name; see findings.test.mjs";
const SLOW = "sasskit gives an error at once, and the reference does not end";
/** The seeds of `compare` at which the reference is at fault. A change to the generator changes them. */
const EXPLAINED = new Map([
  [4738, SHADOWED],
  [6749, SHADOWED],
  [7061, SLOW],
  [8614, SHADOWED],
  [8894, SHADOWED],
  [16006, SLOW],
]);

const HANG_SECONDS = 30;
const context = createContext();
const script = new Script("step()");

/** Only a script can be stopped from outside while it runs. */
function watched(step) {
  context.step = step;
  try {
    return script.runInContext(context, { timeout: HANG_SECONDS * 1000 });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return { source: "", syntax: "hang", isValid: false, fault: `no end after ${HANG_SECONDS} seconds` };
  }
}

for (const name of positionals.length > 0 ? positionals : Object.keys(FUZZERS)) {
  if (!Object.hasOwn(FUZZERS, name)) throw new Error(`The fuzzers are mutate and compare, not ${name}.`);
  const [fuzzer, defaultCount] = FUZZERS[name];
  const first = Number(values.from);
  const count = Number(values.count ?? defaultCount);
  let valid = 0;
  let faults = 0;
  for (let seed = first; seed < first + count; seed++) {
    if (fuzzer === compare && EXPLAINED.has(seed)) {
      console.log(`Left out seed ${seed}: ${EXPLAINED.get(seed)}.`);
      continue;
    }
    const { source, syntax, isValid, fault } = watched(() => fuzzer(seed, reference));
    if (isValid) valid++;
    if (fault === null) continue;
    faults++;
    console.log(`--- ${name} ${seed}, ${syntax}, ${fault}${values.source ? `\n${source}` : ""}`);
  }
  console.log(`${name}: ${count} inputs, ${valid} of them valid, ${faults} faults`);
  if (faults > 0) process.exitCode = 1;
}
