// sass:list. It avoids `items`, which would make the next append to a growing list copy it.
import { argumentError, ScriptError } from "../../source/diagnostic.ts";
import { equals, looselyEquals } from "../values/equality.ts";
import { expectInt, expectNumber, expectString } from "../values/expect.ts";
import { asList, ListValue, Separator, separatorOf } from "../values/list.ts";
import { numberValue } from "../values/number.ts";
import { describe } from "../values/serialize.ts";
import { unquoted } from "../values/string.ts";
import { booleanValue, isTruthy, NULL, type Value, ValueKind } from "../values/value.ts";
import {
  builtIn,
  type BuiltInLibrary,
  type CallContext,
  expectItems,
  optional,
  overloaded,
  restOverload,
} from "./define.ts";

const AUTO = unquoted("auto");
const SPACE = unquoted("space");
const COMMA = unquoted("comma");
const SLASH = unquoted("slash");

function lengthOf(value: Value): number {
  if (value.kind === ValueKind.List) return value.length;
  return value.kind === ValueKind.Map ? value.size : 1;
}

function itemAt(value: Value, position: number): Value {
  if (value.kind === ValueKind.List) return value.at(position);
  if (value.kind !== ValueKind.Map) return value;
  return new ListValue([value.keyAt(position), value.valueAt(position)], Separator.Space);
}

/** The zero-based position that `$n` names among `count` items. */
function expectPosition(context: CallContext, value: Value, count: number): number {
  const number = expectNumber(value, "n");
  if (number.unit !== "") warnOfUnits(context, number);
  const n = expectInt(number, "n");
  if (n > 0 && n <= count) return n - 1;
  if (n < 0 && -n <= count) return count + n;
  const hint = n === 0 ? "The first item is 1, and the last is -1." : undefined;
  throw argumentError("n", `There is no item ${n} in a list of ${count}.`, hint);
}

function warnOfUnits(context: CallContext, index: Value): void {
  context.deprecate(
    "function-units",
    () => `$n: An index has no use for units, but this one is ${describe(index)}.\nPass a number without units.`,
  );
}

/** The separator that the argument names. `auto` stands for `inherited`, or for a space if that is undecided. */
function expectSeparator(value: Value, inherited: Separator): Separator {
  switch (expectString(value, "separator").text) {
    case "auto":
      return inherited === Separator.Undecided ? Separator.Space : inherited;
    case "comma":
      return Separator.Comma;
    case "space":
      return Separator.Space;
    case "slash":
      return Separator.Slash;
    default:
      throw argumentError("separator", `Expected space, comma, slash or auto, but got ${describe(value)}.`);
  }
}

const length = builtIn("length", ["list"], (_, list) => numberValue(lengthOf(list)));

const nth = builtIn("nth", ["list", "n"], (context, list, n) =>
  itemAt(list, expectPosition(context, n, lengthOf(list))),
);

const setNth = builtIn("set-nth", ["list", "n", "value"], (context, value, n, item) => {
  const list = asList(value);
  const items = list.copyItems();
  items[expectPosition(context, n, list.length)] = item;
  return new ListValue(items, list.separator, list.bracketed);
});

const join = builtIn(
  "join",
  ["list1", "list2", optional("separator", AUTO), optional("bracketed", AUTO)],
  (context, list1, list2, separator, bracketed) => {
    const first = asList(list1);
    const second = asList(list2);
    const inherited = first.separator === Separator.Undecided ? second.separator : first.separator;
    const hasBrackets = equals(bracketed, AUTO) ? first.bracketed : isTruthy(bracketed);
    expectItems(context, first.length + second.length);
    // Adding to the front of a list copies it, so a loop that does so takes far longer than its count suggests.
    context.budget.addSteps(second.length >> 2);
    return first.concat(second, expectSeparator(separator, inherited), hasBrackets);
  },
);

const append = builtIn("append", ["list", "val", optional("separator", AUTO)], (context, value, item, separator) => {
  const list = asList(value);
  expectItems(context, list.length + 1);
  return list.append(item, expectSeparator(separator, list.separator));
});

const zip = overloaded(
  "zip",
  restOverload([], "lists", (_, { items: lists }) => {
    const count = lists.reduce((least, list) => Math.min(least, lengthOf(list)), lists.length === 0 ? 0 : Infinity);
    const rows: Value[] = [];
    for (let i = 0; i < count; i++) {
      const row = lists.map((list) => itemAt(list, i));
      rows.push(new ListValue(row, Separator.Space));
    }
    return new ListValue(rows, Separator.Comma);
  }),
);

const index = builtIn("index", ["list", "value"], ({ dialect }, value, wanted) => {
  const same = dialect.unitlessEqualsAnyUnit ? looselyEquals : equals;
  const list = asList(value);
  for (let i = 0; i < list.length; i++) if (same(wanted, list.at(i))) return numberValue(i + 1);
  return NULL;
});

const isBracketed = builtIn("is-bracketed", ["list"], (_, list) =>
  booleanValue(list.kind === ValueKind.List && list.bracketed),
);

const separatorName = builtIn("separator", ["list"], (_, list) => {
  const separator = separatorOf(list);
  if (separator === Separator.Comma) return COMMA;
  return separator === Separator.Slash ? SLASH : SPACE;
});

const slash = overloaded(
  "slash",
  restOverload([], "elements", (context, elements) => {
    if (elements.length < 2) throw new ScriptError("slash() needs at least two items to separate.");
    context.deprecate("list-slash", () => "list.slash() is deprecated. Write the items with / between them.");
    return new ListValue(elements.items, Separator.Slash);
  }),
);

export const listLibrary: BuiltInLibrary = {
  functions: [length, nth, setNth, join, append, zip, index, isBracketed, separatorName, slash],
  globals: [
    ...[length, nth, setNth, join, append, zip, index, isBracketed].map((member) => member.asGlobal("list")),
    separatorName.asGlobal("list", "list-separator"),
  ],
};
