// Each fuzzer takes a seed, and gives `{ source, syntax, isValid, fault }`. `fault` is null if all went well.
import * as sasskit from "sasskit";
import { mutations, samples } from "../support/mutation.mjs";
import { seeded } from "../support/random.mjs";
import { generateProgram } from "./programs.mjs";

/** Low, so that a loop that a mutation has made endless ends quickly. */
const LIMITS = { steps: 20_000, outputNodes: 20_000, extendedSelectors: 2000, selectorLength: 50_000 };
const SAMPLES = [
  { source: samples.scss, syntax: "scss" },
  { source: samples.scss.replace(/@forward.*\n/, "$x: 1; $b: b; $list: ();\n"), syntax: "scss" },
  { source: samples.css, syntax: "scss" },
  { source: samples.css, syntax: "css" },
  { source: samples.sass.replace(/@use[^)]*\)/, "$a: 1"), syntax: "indented" },
];
const TOKEN = /[\w$.%#-]+|\S/g;

/** Puts one token in the place of another, which more often than other damage gets as far as the evaluator. */
function swapToken(source, from, random) {
  const tokens = [...source.matchAll(TOKEN)];
  const { 0: old, index } = random.pick(tokens.filter((token) => token.index >= from));
  return source.slice(0, index) + random.pick(tokens)[0] + source.slice(index + old.length);
}

function damaged(seed, random) {
  const { source, syntax } = random.chance(25) ? random.pick(SAMPLES) : generateProgram(seed, 2);
  // What every generated program starts with is left alone.
  const from = Math.max(source.indexOf("@function chosen"), 0);
  if (random.chance(50)) return { source: swapToken(source, from, random), syntax };
  const [rest] = mutations(source.slice(from), 1, random.below(2 ** 32));
  return { source: source.slice(0, from) + rest, syntax };
}

/** Damaged text must compile or get a Sass error, whatever the options. */
export function mutate(seed) {
  const random = seeded(~seed);
  const { source, syntax } = damaged(seed, random);
  const options = {
    syntax,
    style: random.pick(["expanded", "compressed", "nested", "compact"]),
    dialect: random.pick(["sass1", "sass1", "sass2", "legacy"]),
    sourceMap: random.chance(30),
    limits: LIMITS,
    logger: { warn() {}, debug() {} },
  };
  try {
    sasskit.compileString(source, options);
    return { source, syntax, isValid: true, fault: null };
  } catch (error) {
    const isSassError = error instanceof sasskit.Exception && error.span.start.offset <= error.span.end.offset;
    // These inputs are small, so running out of stack or string is a fault too, unless they recurse.
    const isEngineFault = /JavaScript/.test(error.sassMessage) && !error.sassStack.includes(" more\n");
    const fault = isSassError && !isEngineFault ? null : `${options.dialect}, ${options.style}: ${error.stack}`;
    return { source, syntax, isValid: false, fault };
  }
}

function outcome(sass, source, options) {
  try {
    return { css: sass.compileString(source, { ...options, logger: sass.Logger.silent }).css };
  } catch (error) {
    return { css: null, error };
  }
}

/** A generated program must give the CSS that `reference` does, in both styles, or fail as well. */
export function compare(seed, reference) {
  const { source, syntax } = generateProgram(seed);
  for (const style of ["expanded", "compressed"]) {
    const ours = outcome(sasskit, source, { syntax, style, limits: LIMITS });
    // The reference has no limits, and would take minutes.
    if (/ limit is /.test(ours.error?.sassMessage)) return { source, syntax, isValid: false, fault: null };
    const theirs = outcome(reference, source, { syntax, style });
    const hasCrashed = ours.css === null && !(ours.error instanceof sasskit.Exception);
    // Where the reference itself crashes, there is nothing to compare with.
    if (!hasCrashed && theirs.css === null && !(theirs.error instanceof reference.Exception))
      return { source, syntax, isValid: false, fault: null };
    if (hasCrashed || ours.css !== theirs.css) {
      return { source, syntax, isValid: false, fault: `${style}\n${difference(ours, theirs)}` };
    }
    if (ours.css === null) return { source, syntax, isValid: false, fault: null };
  }
  return { source, syntax, isValid: true, fault: null };
}

function difference(ours, theirs) {
  let at = 0;
  while (ours.css !== null && theirs.css !== null && ours.css[at] === theirs.css[at]) at++;
  const excerpt = ({ css, error }) => error?.message ?? JSON.stringify(css.slice(Math.max(at - 60, 0), at + 80));
  return `sasskit:   ${excerpt(ours)}\nreference: ${excerpt(theirs)}`;
}
