// The evaluator's side of an asynchronous compile: a host that has every call answered by the session.
import type { CallContext } from "../../compiler/builtins/define.ts";
import type { DeprecationId } from "../../compiler/deprecations.ts";
import { type Host, HostFunction, type Sheet, type WarningOptions } from "../../compiler/host.ts";
import { parseSignature } from "../../compiler/parse/index.ts";
import { FunctionValue } from "../../compiler/values/reference.ts";
import { type Value, ValueKind } from "../../compiler/values/value.ts";
import { type Description, type Packed, type Reference, ValueChannel } from "./values.ts";

/** A warning that came up while the session was answering, for the evaluator to give at its place. */
export interface Note {
  readonly deprecation: DeprecationId | null;
  readonly message: string;
}

export interface LoadReply<S extends Sheet = Sheet> {
  readonly sheet: S;
  readonly notes: readonly Note[];
}

export interface CallReply {
  readonly result: Packed;
  /** For each argument list among the arguments, whether the function looked at its keywords. */
  readonly keywordsRead: readonly boolean[];
  readonly notes: readonly Note[];
}

/** The session as one run of the evaluator sees it. Each method answers at once, or throws. */
export interface Line {
  /** The custom functions. */
  readonly functions: readonly Packed[];
  readonly warnings: WarningOptions;
  load(url: string, from: Sheet, offset: number, isImport: boolean): LoadReply;
  call(callee: Packed, args: readonly Packed[]): CallReply;
  random(): number;
}

export function replayHost(line: Line): Host {
  const channel = new ValueChannel(describe, standIn);

  function standIn({ name, parameters }: Description): Reference {
    const run = (args: Value[], context: CallContext): Value => call(value, args, context);
    const value: FunctionValue = new FunctionValue(
      new HostFunction(name!, parseSignature(`function${parameters}`).parameters, run),
    );
    return value;
  }

  function call(callee: FunctionValue, args: readonly Value[], context: CallContext): Value {
    channel.takeKeywords();
    const reply = line.call(channel.pack(callee), channel.packAll(args));
    channel.takeKeywords().forEach((keywords, i) => (keywords.wereRead ||= reply.keywordsRead[i]));
    giveNotes(reply.notes, context);
    return channel.unpack(reply.result);
  }

  return {
    load(url, from, offset, isImport, context) {
      const { sheet, notes } = line.load(url, from, offset, isImport);
      giveNotes(notes, context);
      return sheet;
    },
    functions: channel.unpackAll(line.functions).map((value) => (value as FunctionValue).callable as HostFunction),
    warnings: line.warnings,
    random: () => line.random(),
  };
}

function describe(reference: Reference): Description {
  const name = reference.kind === ValueKind.Module ? reference.module.url : reference.callable.name;
  return { kind: reference.kind, name, parameters: null };
}

function giveNotes(notes: readonly Note[], context: CallContext): void {
  for (const { deprecation, message } of notes) {
    if (deprecation === null) context.warn(message);
    else context.deprecate(deprecation, () => message);
  }
}
