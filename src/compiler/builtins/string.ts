// sass:string. Its indexes start at 1 and count code points.
import { argumentError } from "../../source/diagnostic.ts";
import { expectInt, expectNumber, expectString, expectUnitless } from "../values/expect.ts";
import { bounded } from "../values/format.ts";
import { ListValue, Separator } from "../values/list.ts";
import { numberValue } from "../values/number.ts";
import { quoted, StringValue, unquoted } from "../values/string.ts";
import { NULL, type Value } from "../values/value.ts";
import { builtIn, type BuiltInFunction, type BuiltInLibrary, expectItems, optional } from "./define.ts";

// V8 answers this at once for a Latin-1 string, however long.
const SURROGATE = /[\ud800-\udfff]/;
const NON_ASCII = /[\x80-\uffff]/;

function codePointCount(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** The code points from `start` up to `end`, of a text that has `count` of them. */
function sliceCodePoints(text: string, count: number, start: number, end: number): string {
  return count === text.length ? text.slice(start, end) : Array.from(text).slice(start, end).join("");
}

function expectIndex(value: Value, name: string): number {
  const number = expectNumber(value, name);
  expectUnitless(number, name);
  return expectInt(number, name);
}

/** How many code points lie before the one that an index names. */
function countBefore(index: number, count: number): number {
  return index < 0 ? Math.max(count + index, 0) : Math.min(Math.max(index - 1, 0), count);
}

/** How many code points lie up to and including the one that an index names. */
function countThrough(index: number, count: number): number {
  return index < 0 ? Math.max(count + index + 1, 0) : Math.min(index, count);
}

/** Sass changes the case of ASCII letters only. */
function caseChange(name: string, change: (text: string) => string): BuiltInFunction {
  return builtIn(name, ["string"], (_, value) => {
    const string = expectString(value, "string");
    const { text } = string;
    return new StringValue(NON_ASCII.test(text) ? text.replace(/[A-Za-z]+/g, change) : change(text), string.quoted);
  });
}

const toUpperCase = caseChange("to-upper-case", (text) => text.toUpperCase());
const toLowerCase = caseChange("to-lower-case", (text) => text.toLowerCase());

const unquote = builtIn("unquote", ["string"], (_, value) => {
  const string = expectString(value, "string");
  return string.quoted ? unquoted(string.text) : string;
});

const quote = builtIn("quote", ["string"], (_, value) => {
  const string = expectString(value, "string");
  return string.quoted ? string : quoted(string.text);
});

const length = builtIn("length", ["string"], (_, string) =>
  numberValue(codePointCount(expectString(string, "string").text)),
);

const insert = builtIn("insert", ["string", "insert", "index"], ({ format }, value, insertion, indexValue) => {
  const string = expectString(value, "string");
  const middle = expectString(insertion, "insert").text;
  const position = expectIndex(indexValue, "index");
  const count = codePointCount(string.text);
  // Either way, the inserted text ends up at the given index.
  const before = position < 0 ? countThrough(position, count) : countBefore(position, count);
  const head = sliceCodePoints(string.text, count, 0, before);
  return new StringValue(bounded(head + middle + string.text.slice(head.length), format), string.quoted);
});

const index = builtIn("index", ["string", "substring"], (_, string, substring) => {
  const { text } = expectString(string, "string");
  const offset = text.indexOf(expectString(substring, "substring").text);
  if (offset < 0) return NULL;
  return numberValue(1 + (SURROGATE.test(text) ? codePointCount(text.slice(0, offset)) : offset));
});

const slice = builtIn("slice", ["string", "start-at", optional("end-at", numberValue(-1))], (_, value, from, to) => {
  const string = expectString(value, "string");
  const count = codePointCount(string.text);
  const start = countBefore(expectIndex(from, "start-at"), count);
  const end = countThrough(expectIndex(to, "end-at"), count);
  return new StringValue(sliceCodePoints(string.text, count, start, end), string.quoted);
});

/** Six base-36 digits. */
const ID_COUNT = 36 ** 6;

const uniqueId = builtIn("unique-id", [], (context) =>
  unquoted(`u${(context.uniqueNumber() % ID_COUNT).toString(36).padStart(6, "0")}`),
);

const split = builtIn(
  "split",
  ["string", "separator", optional("limit", NULL)],
  (context, value, separator, limitValue) => {
    const string = expectString(value, "string");
    const { text } = expectString(separator, "separator");
    const limit = limitValue === NULL ? Infinity : expectInt(expectNumber(limitValue, "limit"), "limit");
    if (limit < 1) throw argumentError("limit", `Expected 1 or more, but got ${limit}.`);
    const parts = splitText(string.text, text, limit);
    expectItems(context, parts.length);
    return new ListValue(
      parts.map((part) => new StringValue(part, string.quoted)),
      Separator.Comma,
      true,
    );
  },
);

function splitText(text: string, separator: string, limit: number): string[] {
  if (text === "" || separator === "") return Array.from(text);
  const parts = text.split(separator);
  if (parts.length > limit) parts.push(parts.splice(limit).join(separator));
  return parts;
}

export const stringLibrary: BuiltInLibrary = {
  functions: [unquote, quote, toUpperCase, toLowerCase, length, insert, index, slice, uniqueId, split],
  globals: [
    ...[unquote, quote, toUpperCase, toLowerCase, uniqueId].map((member) => member.asGlobal("string")),
    ...[length, insert, index, slice].map((member) => member.asGlobal("string", `str-${member.name}`)),
  ],
};
