// The user's side of an asynchronous compile. The evaluator may run several times; the session sees to it that each
// call into the user's code is made once, and that each message is given once.
import { Budget } from "../../compiler/budget.ts";
import type { CallContext } from "../../compiler/builtins/define.ts";
import type { DeprecationId, LazyMessage } from "../../compiler/deprecations.ts";
import { SASS1 } from "../../compiler/dialect.ts";
import { HostFunction, type Logger } from "../../compiler/host.ts";
import { FunctionValue, MixinValue, ModuleValue } from "../../compiler/values/reference.ts";
import { type Value, ValueKind } from "../../compiler/values/value.ts";
import { loadAhead } from "../../load/load-ahead.ts";
import type { LoadedSheet, LoadOutcome } from "../../load/loader.ts";
import type { Target } from "../../load/target.ts";
import { callUser, type Eventual, isThenable, startTask, type Task } from "../../load/task.ts";
import { ScriptError } from "../../source/diagnostic.ts";
import { spanText } from "../../source/file.ts";
import { DEFAULT_LIMITS } from "../../source/limits.ts";
import type { Compilation } from "../compilation.ts";
import type { CallReply, LoadReply, Note } from "./replay-host.ts";
import { type Description, type Packed, type Reference, ValueChannel } from "./values.ts";

/** Thrown through synchronous code that has met a promise. It is not an `Error`, so it costs no stack trace. */
export class Suspension {
  constructor(readonly promise: PromiseLike<unknown>) {}
}

export class Session {
  readonly functions: readonly Packed[];
  private readonly channel = new ValueChannel(describe, standIn);
  private readonly loadedAhead = new Set<LoadedSheet>();
  /** What the evaluator has been told by custom functions and by chance. Every run asks for these in the same order. */
  private readonly journal: (CallReply | number | ScriptError)[] = [];
  private position = 0;
  private messagesGiven = 0;
  private messagesThisRun = 0;
  /** What the promise of the function that is being resumed came to. */
  private awaited: { readonly value: unknown } | null = null;

  constructor(readonly compilation: Compilation) {
    const functions = compilation.settings.functions?.((call) => this.settle(call)) ?? [];
    this.functions = this.channel.packAll(functions.map((callable) => new FunctionValue(callable)));
  }

  /** Starts a run of the evaluator, and gives its logger, which drops what earlier runs have said. */
  rewind(): Logger | null {
    this.position = this.messagesThisRun = 0;
    const { logger } = this.compilation.settings.warnings;
    if (logger === null) return null;
    return {
      warn: (warning) => void (this.isNewMessage() && logger.warn(warning)),
      debug: (message, span) => void (this.isNewMessage() && logger.debug(message, span)),
    };
  }

  loadAhead(sheet: LoadedSheet): Eventual<void> {
    return startTask(loadAhead(this.compilation.loader, sheet, this.loadedAhead));
  }

  /** Like `call`, gives a promise only if the user's code does. */
  load(url: string, from: LoadedSheet, offset: number, isImport: boolean): Eventual<LoadReply<LoadedSheet>> {
    const target = this.compilation.target(from, url, offset, isImport);
    const outcome = from.outcomes[target.index];
    return outcome === undefined ? startTask(this.loadAfresh(from, target)) : this.reply(outcome);
  }

  call(callee: Packed, args: readonly Packed[]): Eventual<CallReply> {
    return this.position < this.journal.length ? this.recall() : startTask(this.record(callee, args));
  }

  random(): number {
    return (this.journal[this.position++] ??= this.compilation.random()) as number;
  }

  private *loadAfresh(from: LoadedSheet, target: Target): Task<LoadReply<LoadedSheet>> {
    const { loader } = this.compilation;
    const reply = this.reply(yield* loader.resolve(from, target));
    yield* loadAhead(loader, reply.sheet, this.loadedAhead);
    return reply;
  }

  private reply(outcome: LoadOutcome): LoadReply<LoadedSheet> {
    const context = new NotingContext();
    return { sheet: this.compilation.accept(outcome, context), notes: context.notes };
  }

  private recall(): CallReply {
    const entry = this.journal[this.position++];
    if (entry instanceof ScriptError) throw entry;
    return entry as CallReply;
  }

  private *record(callee: Packed, args: readonly Packed[]): Task<CallReply> {
    try {
      this.journal.push(yield* this.callAfresh(callee, args));
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      this.journal.push(error);
    }
    return this.recall();
  }

  private *callAfresh(callee: Packed, packedArgs: readonly Packed[]): Task<CallReply> {
    const { channel } = this;
    const { run } = (channel.unpack(callee) as FunctionValue).callable as HostFunction;
    channel.takeKeywords();
    const args = channel.unpackAll(packedArgs);
    const keywords = channel.takeKeywords();
    const context = new NotingContext();
    let result: Value;
    try {
      result = run(args, context);
    } catch (signal) {
      if (!(signal instanceof Suspension)) throw signal;
      // The second run finds the user's answer waiting in `settle`, and only converts it.
      this.awaited = { value: yield () => signal.promise };
      result = run(args, context);
    }
    return { result: channel.pack(result), keywordsRead: keywords.map((k) => k.wereRead), notes: context.notes };
  }

  private settle(call: () => unknown): unknown {
    const { awaited } = this;
    this.awaited = null;
    if (awaited !== null) return awaited.value;
    const result = callUser(call);
    if (isThenable(result)) throw new Suspension(result);
    return result;
  }

  private isNewMessage(): boolean {
    if (++this.messagesThisRun <= this.messagesGiven) return false;
    this.messagesGiven++;
    return true;
  }
}

/** Stands in for the evaluator, which may be on another thread. */
class NotingContext implements CallContext {
  readonly dialect = SASS1;
  readonly format = SASS1.format;
  readonly budget = new Budget(DEFAULT_LIMITS);
  readonly notes: Note[] = [];
  readonly random = Math.random;

  deprecate(id: DeprecationId, message: LazyMessage): void {
    this.notes.push({ deprecation: id, message: message() });
  }

  warn(message: string): void {
    this.notes.push({ deprecation: null, message });
  }

  uniqueNumber(): number {
    return Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
  }
}

/** The only references that JavaScript can make are functions. Any other has been kept from another compile. */
function describe(reference: Reference): Description {
  if (reference.kind !== ValueKind.Function || !(reference.callable instanceof HostFunction)) {
    throw new ScriptError("A custom function returned a function, mixin or module that belongs to another compile.");
  }
  const { name, parameters } = reference.callable;
  return { kind: reference.kind, name, parameters: spanText(parameters) };
}

function standIn({ kind, name }: Description): Reference {
  if (kind === ValueKind.Module) return new ModuleValue({ url: name });
  return kind === ValueKind.Function ? new FunctionValue({ name: name! }) : new MixinValue({ name: name! });
}
