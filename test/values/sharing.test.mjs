// Maps and lists share storage with the versions that they were made from, which no stylesheet may notice.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as reference from "dart-sass-js";
import * as sass from "sasskit";

const KEYS = ["x", '"x"', "y", "z", "__proto__", "1in", "96px", "1", "2", "0.5", "red", "#f00", "blue", "(1 2)"].concat(
  ["null", "true", "()", "(p: 1, q: 2)", "(q: 2, p: 1)", "calc(1px + 1%)", "k1", "k2", "k3", "k4", "k5"],
);

function randomPicker(seed) {
  return (choices) => {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length];
  };
}

/** A stylesheet that derives each version from a recent one, and prints them all at the end. */
function history(seed, steps) {
  const pick = randomPicker(seed);
  const versions = ["$v0"];
  const lines = ['@use "sass:list"; @use "sass:map"; @use "sass:meta"; $v0: ();'];
  for (let i = 1; i <= 80; i++) {
    const base = pick([versions.at(-1), versions.at(-1), pick(versions.slice(-5))]);
    lines.push(`$v${i}: ${pick(steps)(base, pick(KEYS), i, pick(versions.slice(0, 8)))};`);
    versions.push(`$v${i}`);
  }
  return `${lines.join("\n")}\nout { ${versions.map((name) => `v: meta.inspect(${name});`).join(" ")} }`;
}

const histories = {
  map: [
    (map, key, i) => `map.set(${map}, ${key}, ${i})`,
    (map, key, i) => `map.merge(${map}, (${key}: ${i}, n${i % 7}: 0))`,
    (map, key, i) => `map.set(${map}, seen${i % 3}, map.has-key(${map}, ${key}))`,
    (map, key) => `map.remove(${map}, ${key})`,
    (map, _key, _i, other) => `map.merge(${map}, ${other})`,
    (map) => `map.merge(${map}, ${map})`,
  ],
  list: [
    (list, item) => `list.append(${list}, ${item})`,
    (list, item) => `list.join(${list}, ${item})`,
    (list) => `list.join(${list}, (), comma)`,
    (list, _item, _i, other) => `list.join(${list}, ${other})`,
    (list, item) => `list.append(${list}, list.index(${list}, ${item}))`,
    (list, item) => `list.set-nth(list.append(${list}, 0), 1, ${item})`,
    (list) => `list.append(${list}, list.length(list.slash(1, 2, ${list}...)))`,
  ],
};

for (const [kind, steps] of Object.entries(histories)) {
  for (const seed of [11, 222, 3333, 44444]) {
    test(`every version of a ${kind} keeps its contents (seed ${seed})`, () => {
      const source = history(seed, steps);
      assert.equal(sass.compileString(source).css, reference.compileString(source).css);
    });
  }
}
