// V8's defaults suit a process that runs for minutes. A compile, or a rebuild of a watch, is over before they pay.

import { readFileSync } from "node:fs";
import { statOf } from "../build/files.ts";

/** Each flag, and its default. They were measured on Node 20's V8, and later ones have other flags and other tiers. */
const SHORT_RUN_FLAGS: readonly (readonly [tuned: string, usual: string])[] = [
  // The optimiser competes with the compile for cores and memory. This way it does less, and finishes sooner.
  ["--no-turbo-inlining", "--turbo-inlining"],
  ["--interrupt-budget=250000", "--interrupt-budget=67584"],
  // A small young generation stays in the processor's cache, and needs no fresh pages from the system.
  ["--semi-space-growth-factor=1", "--semi-space-growth-factor=2"],
  ["--no-parallel-scavenge", "--parallel-scavenge"],
];

let isTuned = false;

const SLIGHT_BYTES = 8192;

/** Whether `input` is likely to compile in less time than Node takes to load the module that sets flags. */
export function isSlight(input: string | null): boolean {
  const stats = input === null ? null : statOf(input);
  if (!stats?.isFile() || stats.size > SLIGHT_BYTES) return false;
  try {
    return !/@(?:use|forward|import|for|each|while)/.test(readFileSync(input!, "utf8"));
  } catch {
    // The compile will say why.
    return true;
  }
}

/** The command owns its process, so it may set flags. The library never does. */
export function tuneForShortRun(): void {
  isTuned = true;
  setFlags(SHORT_RUN_FLAGS.map(([tuned]) => tuned));
}

/** V8 accepts a code cache only under the flags that it was made with, and the next run starts with the usual ones. */
export function withUsualEngine(action: () => void): void {
  if (isTuned) setFlags(SHORT_RUN_FLAGS.map(([, usual]) => usual));
  action();
  if (isTuned) tuneForShortRun();
}

function setFlags(flags: readonly string[]): void {
  if (process.versions.v8.startsWith("11.3.")) process.getBuiltinModule("node:v8").setFlagsFromString(flags.join(" "));
}
