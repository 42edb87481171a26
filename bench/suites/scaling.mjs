import { inNewProcess, load, logger, median, timed } from "../support.mjs";

export const description = "how time and memory grow when the input is ten times as large";

const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

const SHAPES = [
  { name: "rules", size: 10_000, source: (n) => repeat(n, (i) => `.a${i} { top: ${i}px; b { left: 0; } }`) },
  { name: "extends", size: 2000, source: (n) => `%p { top: 0; }\n${repeat(n, (i) => `.a${i} { @extend %p; }`)}` },
  {
    name: "map-merge",
    size: 10_000,
    source: (n) => `@use "sass:map"; $m: (); @for $i from 1 through ${n} { $m: map.merge($m, (k#{$i}: $i)); }`,
  },
  {
    name: "list-append",
    size: 50_000,
    source: (n) => `@use "sass:list"; $l: (); @for $i from 1 through ${n} { $l: list.append($l, $i); }`,
  },
  { name: "forward-chain", size: 50, source: (n) => `@use "m:${n}" as m; a { top: m.$v1-0; }` },
];

const chain = {
  canonicalize: (url) => new URL(url),
  load({ pathname }) {
    const n = Number(pathname);
    const members = repeat(20, (i) => `$v${n}-${i}: ${i}; @mixin m${n}-${i} { top: 0; }`);
    return { contents: `${n > 1 ? `@forward "m:${n - 1}";` : ""}\n${members}`, syntax: "scss" };
  },
};

export async function measure({ name, factor, runs }) {
  const sass = load("sasskit");
  const { size, source } = SHAPES.find((shape) => shape.name === name);
  const text = source(size * factor);
  const compile = () => sass.compileString(text, { importers: [chain], logger });
  const before = process.resourceUsage().maxRSS;
  compile();
  const memory = (process.resourceUsage().maxRSS - before) / 1024;
  const times = [];
  for (let i = 0; i < runs; i++) times.push((await timed(compile)).time);
  return { time: median(times), memory };
}

export function run({ runs, isChosen }) {
  console.log("| | sizes | time | added memory |\n| --- | ---: | ---: | ---: |");
  for (const { name, size } of SHAPES.filter(isChosen)) {
    const [small, large] = [1, 10].map((factor) => inNewProcess(import.meta.url, "measure", { name, factor, runs }));
    const growth = (key, unit) =>
      `${small[key].toFixed(0)} to ${large[key].toFixed(0)} ${unit} (${(large[key] / small[key]).toFixed(1)}×)`;
    console.log(`| ${name} | ${size} to ${size * 10} | ${growth("time", "ms")} | ${growth("memory", "MB")} |`);
  }
}
