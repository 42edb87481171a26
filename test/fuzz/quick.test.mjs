import assert from "node:assert/strict";
import { test } from "node:test";
import * as reference from "dart-sass-js";
import { compare, mutate } from "./fuzzers.mjs";

const runs = [
  ["damaged stylesheets compile or get a Sass error", mutate, 2000, 0.05],
  ["generated programs give the reference's CSS", compare, 150, 0.5],
];

for (const [name, fuzzer, count, validShare] of runs) {
  test(name, () => {
    let valid = 0;
    for (let seed = 0; seed < count; seed++) {
      const { source, isValid, fault } = fuzzer(seed, reference);
      assert.equal(fault, null, `seed ${seed}: ${fault}\n${source}`);
      if (isValid) valid++;
    }
    assert.ok(valid > count * validShare, `only ${valid} inputs were valid`);
  });
}
