// npm run fuzz -- [mutate | compare] [--count N] [--from SEED] [--source]
// Prints each fault with its seed. `--source` adds the input.
import { parseArgs } from "node:util";
import * as reference from "dart-sass-js";
import { compare, mutate } from "./fuzzers.mjs";

const FUZZERS = { mutate: [mutate, 200_000], compare: [compare, 20_000] };
const options = { count: { type: "string" }, from: { type: "string", default: "0" }, source: { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

for (const name of positionals.length > 0 ? positionals : Object.keys(FUZZERS)) {
  if (!Object.hasOwn(FUZZERS, name)) throw new Error(`The fuzzers are mutate and compare, not ${name}.`);
  const [fuzzer, defaultCount] = FUZZERS[name];
  const first = Number(values.from);
  const count = Number(values.count ?? defaultCount);
  let valid = 0;
  let faults = 0;
  for (let seed = first; seed < first + count; seed++) {
    const { source, syntax, isValid, fault } = fuzzer(seed, reference);
    if (isValid) valid++;
    if (fault === null) continue;
    faults++;
    console.log(`--- ${name} ${seed}, ${syntax}, ${fault}${values.source ? `\n${source}` : ""}`);
  }
  console.log(`${name}: ${count} inputs, ${valid} of them valid, ${faults} faults`);
  if (faults > 0) process.exitCode = 1;
}
