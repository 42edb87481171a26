// Values as plain data, which can be kept for a later run or sent to another thread.
import { type CalculationArgument, CalculationOperation, CalculationValue } from "../../compiler/values/calculation.ts";
import { ColorValue } from "../../compiler/values/color/color.ts";
import { spaceNamed } from "../../compiler/values/color/space.ts";
import { type Keywords, ListValue } from "../../compiler/values/list.ts";
import { mapOf } from "../../compiler/values/map.ts";
import { NumberValue } from "../../compiler/values/number.ts";
import type { FunctionValue, MixinValue, ModuleValue } from "../../compiler/values/reference.ts";
import { StringValue } from "../../compiler/values/string.ts";
import { booleanValue, NULL, type Value, ValueKind } from "../../compiler/values/value.ts";

/** A value that is more than its data: it stays where it was made, and the other side gets a stand-in. */
export type Reference = FunctionValue | MixinValue | ModuleValue;

/** Enough to make a stand-in. */
export interface Description {
  readonly kind: Reference["kind"];
  /** The name of a function or mixin, or the URL of a module. */
  readonly name: string | null;
  /** The parameters, in their parentheses, of a function that is written in JavaScript. */
  readonly parameters: string | null;
}

type Channels = [number, number, number, alpha: number, missing: number, spelling: string | null];

export type Packed =
  | null
  | boolean
  | ["number", number, string, NumberValue["compound"], [Packed, Packed] | null]
  | ["string", string, boolean]
  | ["color", string, Channels]
  | ["list", Packed[], ListValue["separator"], boolean, [string, Packed][] | null]
  | ["map", Packed[], Packed[]]
  | ["calculation", string, Packed[]]
  | ["operation", CalculationOperation["operator"], Packed, Packed]
  | ["again", number]
  | ["mine", number, Description]
  | ["yours", number];

type Part = Value | CalculationArgument;

/** The tags of what can hold other values. Each is sent once in a message, and after that by its number. */
const NESTING_TAGS: ReadonlySet<string> = new Set(["list", "map", "calculation", "operation"]);

function nests(packed: Packed): boolean {
  return Array.isArray(packed) && NESTING_TAGS.has(packed[0]);
}

/**
 * One end of an exchange of values. References are numbered in the order in which they are first sent, so a run that
 * repeats an earlier one gives its own references the same numbers.
 */
export class ValueChannel {
  /** The keywords of every argument list that has passed since `takeKeywords`, in an order that both ends share. */
  private keywords: Keywords[] = [];
  private readonly sent: Reference[] = [];
  private readonly received: Reference[] = [];
  private readonly packedByTarget = new Map<object, Packed>();

  constructor(
    private readonly describe: (reference: Reference) => Description,
    private readonly standIn: (description: Description) => Reference,
  ) {}

  takeKeywords(): Keywords[] {
    const { keywords } = this;
    this.keywords = [];
    return keywords;
  }

  pack(value: Part, seen: Map<Part, number> = new Map()): Packed {
    const number = seen.get(value);
    if (number !== undefined) return ["again", number];
    const packed = this.packAnew(value, seen);
    if (nests(packed)) seen.set(value, seen.size);
    return packed;
  }

  private packAnew(value: Part, seen: Map<Part, number>): Packed {
    if (value instanceof CalculationOperation) {
      return ["operation", value.operator, this.pack(value.left, seen), this.pack(value.right, seen)];
    }
    switch (value.kind) {
      case ValueKind.Null:
        return null;
      case ValueKind.Boolean:
        return value.value;
      case ValueKind.Number: {
        const { unit, compound, slash } = value;
        return [
          "number",
          value.value,
          unit,
          compound,
          slash && [this.pack(slash.before, seen), this.pack(slash.after, seen)],
        ];
      }
      case ValueKind.String:
        return ["string", value.text, value.quoted];
      case ValueKind.Color: {
        const { channel0, channel1, channel2, alpha, missing, spelling } = value;
        return ["color", value.space.name, [channel0, channel1, channel2, alpha, missing, spelling]];
      }
      case ValueKind.List: {
        const items = this.packAll(value.copyItems(), seen);
        return [
          "list",
          items,
          value.separator,
          value.bracketed,
          value.keywords && this.packKeywords(value.keywords, seen),
        ];
      }
      case ValueKind.Map: {
        const keys = Array.from({ length: value.size }, (_, i) => value.keyAt(i));
        return [
          "map",
          this.packAll(keys, seen),
          this.packAll(
            keys.map((_, i) => value.valueAt(i)),
            seen,
          ),
        ];
      }
      case ValueKind.Calculation:
        return ["calculation", value.name, this.packAll(value.args, seen)];
      default:
        return this.packReference(value);
    }
  }

  packAll(values: readonly Part[], seen: Map<Part, number> = new Map()): Packed[] {
    return values.map((value) => this.pack(value, seen));
  }

  unpack(packed: Packed, seen: Part[] = []): Value {
    const part = this.unpackTerm(packed, seen);
    if (nests(packed)) seen.push(part);
    return part as Value;
  }

  unpackAll(packed: readonly Packed[], seen: Part[] = []): Value[] {
    return packed.map((item) => this.unpack(item, seen));
  }

  private unpackTerm(packed: Packed, seen: Part[]): Part {
    if (packed === null) return NULL;
    if (typeof packed === "boolean") return booleanValue(packed);
    switch (packed[0]) {
      case "number": {
        const [before, after] = this.unpackAll(packed[4] ?? [], seen) as NumberValue[];
        return new NumberValue(packed[1], packed[2], packed[3], packed[4] && { before, after });
      }
      case "string":
        return new StringValue(packed[1], packed[2]);
      case "color":
        return new ColorValue(spaceNamed(packed[1])!, ...packed[2]);
      case "list":
        return new ListValue(
          this.unpackAll(packed[1], seen),
          packed[2],
          packed[3],
          packed[4] && this.unpackKeywords(packed[4], seen),
        );
      case "map":
        return mapOf(this.unpackAll(packed[1], seen), this.unpackAll(packed[2], seen));
      case "calculation":
        return new CalculationValue(packed[1], this.unpackAll(packed[2], seen) as CalculationArgument[]);
      case "operation": {
        const [left, right] = this.unpackAll([packed[2], packed[3]], seen) as CalculationArgument[];
        return new CalculationOperation(packed[1], left, right);
      }
      case "again":
        return seen[packed[1]];
      case "mine":
        return (this.received[packed[1]] ??= this.receive(packed[1], packed[2]));
      case "yours":
        return this.sent[packed[1]];
    }
  }

  private packKeywords(keywords: Keywords, seen: Map<Part, number>): [string, Packed][] {
    const entries = Array.from(keywords.values, ([name, value]): [string, Packed] => [name, this.pack(value, seen)]);
    this.keywords.push(keywords);
    return entries;
  }

  private unpackKeywords(entries: readonly [string, Packed][], seen: Part[]): Keywords {
    const keywords = {
      values: new Map(entries.map(([name, value]) => [name, this.unpack(value, seen)])),
      wereRead: false,
    };
    this.keywords.push(keywords);
    return keywords;
  }

  private packReference(reference: Reference): Packed {
    let packed = this.packedByTarget.get(targetOf(reference));
    if (packed === undefined) {
      packed = ["mine", this.sent.length, this.describe(reference)];
      this.sent.push(reference);
      this.packedByTarget.set(targetOf(reference), packed);
    }
    return packed;
  }

  private receive(id: number, description: Description): Reference {
    const standIn = this.standIn(description);
    this.packedByTarget.set(targetOf(standIn), ["yours", id]);
    return standIn;
  }
}

/** What two equal references share. */
function targetOf(reference: Reference): object {
  return reference.kind === ValueKind.Module ? reference.module : reference.callable;
}
