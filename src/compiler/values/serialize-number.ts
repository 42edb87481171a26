import { Char } from "../../source/characters.ts";
import { INSPECTED, type ValueFormat } from "./format.ts";
import { fuzzyAsInt, roundHalfAway } from "./fuzzy.ts";
import type { NumberValue } from "./number.ts";

const FIVE = Char.Zero + 5;

/** A finite amount in decimal notation. */
export function formatNumber(n: number, format: ValueFormat): string {
  if ((n | 0) === n) return n === 0 && 1 / n < 0 ? "-0" : `${n}`;
  const integer = fuzzyAsInt(n);
  if (integer !== null) return decimal(integer);
  const text = decimal(n);
  if (format.exact) return text;
  // Dart Sass compresses only some leading zeros: not those of a negative or a full-length number that needs no rounding.
  const { precision } = format;
  if (text.length < precision + 2) return format.compressed && n > 0 && n < 1 ? text.slice(1) : text;
  const end = text.indexOf(".") + 1 + precision;
  if (end >= text.length) return text;
  const rounded = text.charCodeAt(end) < FIVE ? roundedDown(text, end) : roundedUp(text, end);
  if (rounded === "-0") return "0";
  return format.compressed && Math.abs(n) < 1 ? rounded.replace("0.", ".") : rounded;
}

/** The shortest digits that identify `n`, without an exponent. */
function decimal(n: number): string {
  const text = `${n}`;
  const size = Math.abs(n);
  if (size >= 1e-6 && size < 1e21) return text;
  const mark = text.indexOf("e");
  if (mark < 0) return text;
  const sign = n < 0 ? "-" : "";
  const digits = text.slice(sign.length, mark).replace(".", "");
  const exponent = Number(text.slice(mark + 1));
  return sign + (exponent > 0 ? digits.padEnd(exponent + 1, "0") : `0.${"0".repeat(-exponent - 1)}${digits}`);
}

function roundedDown(text: string, end: number): string {
  while (text.charCodeAt(end - 1) === Char.Zero) end--;
  return text.slice(0, text.charCodeAt(end - 1) === Char.Dot ? end - 1 : end);
}

function roundedUp(text: string, end: number): string {
  let last = end - 1;
  while (text.charCodeAt(last) === Char.Nine) last--;
  const char = text.charCodeAt(last);
  if (char === Char.Dot) return `${roundHalfAway(Number(text))}`;
  return text.slice(0, last) + String.fromCharCode(char + 1);
}

/** Whether CSS can spell the number only inside a calculation. */
export function needsCalculation(n: NumberValue): boolean {
  return n.compound !== null || !Number.isFinite(n.value);
}

export function numberToCss(n: NumberValue, format: ValueFormat): string {
  const { value } = n;
  if ((value | 0) === value && value !== 0 && n.slash === null && n.compound === null) return value + n.unit;
  if (n.slash !== null) return `${numberToCss(n.slash.before, format)}/${numberToCss(n.slash.after, format)}`;
  return needsCalculation(n) ? `calc(${numberAsProduct(n, format)})` : formatNumber(n.value, format) + n.unit;
}

export function inspectNumber(n: NumberValue): string {
  return numberToCss(n, INSPECTED);
}

/** Any number as a term of a calculation, such as `infinity * 1px` or `2px / 1s`. */
export function numberAsProduct(n: NumberValue, format: ValueFormat): string {
  const numerators = n.compound?.numerators ?? (n.unit === "" ? [] : [n.unit]);
  const isFinite = Number.isFinite(n.value);
  const space = format.compressed ? "" : " ";
  let text = isFinite ? formatNumber(n.value, format) + (numerators[0] ?? "") : constantName(n.value);
  for (let i = isFinite ? 1 : 0; i < numerators.length; i++) text += `${space}*${space}1${numerators[i]}`;
  for (const unit of n.compound?.denominators ?? []) text += `${space}/${space}1${unit}`;
  return text;
}

function constantName(n: number): string {
  if (Number.isNaN(n)) return "NaN";
  return n > 0 ? "infinity" : "-infinity";
}
