// Functions written in JavaScript, as one compilation calls them.
import type { CallContext } from "../compiler/builtins/define.ts";
import { HostFunction } from "../compiler/host.ts";
import { calculate, operate } from "../compiler/values/calculate.ts";
import { type CalculationArgument, CalculationOperation } from "../compiler/values/calculation.ts";
import { ListValue } from "../compiler/values/list.ts";
import { EMPTY_MAP, type MapValue } from "../compiler/values/map.ts";
import { FunctionValue } from "../compiler/values/reference.ts";
import { inspect } from "../compiler/values/serialize.ts";
import { type Value as InnerValue, ValueKind } from "../compiler/values/value.ts";
import type { Settle } from "../load/task.ts";
import { ScriptError } from "../source/diagnostic.ts";
import { describe } from "./importers.ts";
import { toPublic } from "./values/convert.ts";
import { reportingTo } from "./values/deprecate.ts";
import { Callback, type CustomFunction } from "./values/reference.ts";
import { Value } from "./values/value.ts";

/** Throws a `SassError` for a bad signature. */
export function toHostFunctions(functions: object, settle: Settle): HostFunction[] {
  const border = new Border(settle);
  return Object.entries(functions).map(([signature, run]: [string, CustomFunction]) =>
    border.bind(new Callback(signature, run), simplified),
  );
}

type Finish = (result: InnerValue, context: CallContext) => InnerValue;

/**
 * Where values leave a compilation and come back. A function, mixin or module holds the state of the compilation
 * that made it, so only those that went out here may come in.
 */
class Border {
  /** The collections and references known to belong to this compilation. */
  private readonly natives = new WeakSet<InnerValue>();
  /** What each collection that was built in JavaScript became. */
  private readonly admitted = new WeakMap<InnerValue, InnerValue>();
  private readonly bound = new WeakMap<Callback, FunctionValue>();

  constructor(private readonly settle: Settle) {}

  bind({ name, parameters, run }: Callback, finish: Finish): HostFunction {
    return new HostFunction(name, parameters, (args, context) => {
      for (const arg of args) this.note(arg);
      const result = this.settle(() => reportingTo(context, () => run(args.map(toPublic))));
      if (result instanceof Value) return finish(this.admit(result.inner), context);
      throw new ScriptError(`The custom function ${name}() must return a Sass value, not ${describe(result)}.`, {
        hint: "Wrap the result in a class such as SassString or SassNumber, or return sassNull.",
      });
    });
  }

  private note(value: InnerValue): void {
    if (isPlain(value) || this.natives.has(value)) return;
    this.natives.add(value);
    if (value.kind === ValueKind.List) {
      for (let i = 0; i < value.length; i++) this.note(value.at(i));
      value.keywords?.values.forEach((item) => this.note(item));
    } else if (value.kind === ValueKind.Map) {
      for (let i = 0; i < value.size; i++) {
        this.note(value.keyAt(i));
        this.note(value.valueAt(i));
      }
    }
  }

  /** The value, with each `new SassFunction()` in it made callable. */
  private admit(value: InnerValue): InnerValue {
    if (isPlain(value) || this.natives.has(value)) return value;
    if (value.kind === ValueKind.List || value.kind === ValueKind.Map) {
      const admitted =
        this.admitted.get(value) ?? (value.kind === ValueKind.List ? this.admitList(value) : this.admitMap(value));
      this.admitted.set(value, admitted);
      return admitted;
    }
    if (value.kind === ValueKind.Function && value.callable instanceof Callback) return this.adopt(value.callable);
    throw new ScriptError(`A custom function returned ${inspect(value)}, which belongs to another compilation.`, {
      hint: "Functions, mixins and modules from a stylesheet cannot be kept from one compilation to the next.",
    });
  }

  private admitList({ items, separator, bracketed, keywords }: ListValue): ListValue {
    const named = Array.from(keywords?.values ?? [], ([name, item]) => [name, this.admit(item)] as const);
    const admitted = items.map((item) => this.admit(item));
    return new ListValue(admitted, separator, bracketed, keywords && { values: new Map(named), wereRead: false });
  }

  private admitMap(map: MapValue): MapValue {
    let admitted = EMPTY_MAP;
    for (let i = 0; i < map.size; i++) admitted = admitted.set(this.admit(map.keyAt(i)), this.admit(map.valueAt(i)));
    return admitted;
  }

  private adopt(callback: Callback): FunctionValue {
    let value = this.bound.get(callback);
    if (value === undefined) this.bound.set(callback, (value = new FunctionValue(this.bind(callback, (same) => same))));
    return value;
  }
}

/** Whether the value neither is nor can hold a function, a mixin or a module. */
function isPlain({ kind }: InnerValue): boolean {
  return kind <= ValueKind.Color || kind === ValueKind.Calculation;
}

/** A term may be a part of a calculation many times over. */
type SimplifiedTerms = Map<CalculationArgument, CalculationArgument>;

/** A calculation built in JavaScript has not been through the arithmetic that one in a stylesheet has. */
function simplified(value: InnerValue, context: CallContext, done?: SimplifiedTerms): InnerValue {
  if (value.kind !== ValueKind.Calculation) return value;
  if (value.name === "clamp" && value.args.length !== 3) {
    throw new ScriptError(`A clamp() that a custom function returns needs exactly 3 arguments: ${inspect(value)}.`);
  }
  const terms = value.args.map((term) => simplifiedTerm(term, context, (done ??= new Map())));
  return calculate(value.name, terms, context, null);
}

function simplifiedTerm(term: CalculationArgument, context: CallContext, done: SimplifiedTerms): CalculationArgument {
  const result =
    done.get(term) ??
    (term instanceof CalculationOperation
      ? operate(
          term.operator,
          simplifiedTerm(term.left, context, done),
          simplifiedTerm(term.right, context, done),
          context,
          null,
        )
      : (simplified(term, context, done) as CalculationArgument));
  done.set(term, result);
  return result;
}
