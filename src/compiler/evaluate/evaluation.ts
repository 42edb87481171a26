import { locate, SassError, type StackFrame } from "../../source/diagnostic.ts";
import { copySpan, type SourceFile, type Span } from "../../source/file.ts";
import { DEFAULT_LIMITS, type Limits, pastLimit } from "../../source/limits.ts";
import { Budget, SLOW_STEP } from "../budget.ts";
import type { CallContext } from "../builtins/define.ts";
import type { MediaQuery } from "../css/media-query.ts";
import type { DeprecationId, LazyMessage } from "../deprecations.ts";
import { allowedIn, type Dialect, DIALECTS, SASS1, splitWarning } from "../dialect.ts";
import type { Host, Sheet } from "../host.ts";
import { Reporter } from "../reporter.ts";
import type { SelectorList } from "../selectors/selector.ts";
import { valueFormat, type ValueFormat } from "../values/format.ts";
import type { Value } from "../values/value.ts";

import type { Content } from "./calls/callable.ts";
import type { Cell, Environment, ModuleState } from "./environment.ts";

import { Configuration } from "./modules/configuration.ts";
import type { LoadedModule } from "./modules/load.ts";
import { Output } from "./output/output.ts";
import type { EvaluationCache } from "./reuse/cache.ts";
import type { ModuleRecord, Write } from "./reuse/record.ts";
import type { Frame } from "./frame.ts";

export interface EvaluationOptions {
  /** Whether to track where each variable's value was written, which source maps lead to. */
  readonly sourceMap: boolean;
  /** Decimal places, in place of those of each file's dialect. */
  readonly precision?: number;
  readonly limits: Limits;
  readonly cache?: EvaluationCache;
}

/** A place that calls or loads something. */
export interface Site {
  readonly span: Span;
  /** What a Sass stack calls the code that runs from here: `name()`, `@content`, `@use`. */
  readonly member: string;
  readonly dialect: Dialect;
}

/** The place of a call to a built-in, for what that goes on to call. */
export function calling({ span, dialect }: Site, member: string): Site {
  return { span, member, dialect };
}

/** The state of one compilation. Code checks a token before it trusts what it has kept, so compilations can share it. */
export class Evaluation implements CallContext {
  /** The Sass stack is `stack[0..depth)`. Nothing unwinds it on an error, so it then shows where the error arose. */
  depth = 0;
  readonly stack: Site[] = [];
  /** The call that a built-in is running for, and, for one that looks at the program, the caller's frame. */
  site: Site | null = null;
  caller: Frame | null = null;
  /** The content block of the built-in mixin that is running. */
  content: Content | null = null;
  /** Counts whatever makes a function's result unfit for reuse: writes, messages, chance, reads of changing state. */
  effects = 0;
  /** In a `@supports` declaration calculations stay as written. */
  inSupportsDeclaration = false;
  output: Output;
  configuration = Configuration.none();
  /** Counts deprecations and other warnings that are given only once. */
  warnings = 0;
  /** The record of the module being evaluated, if modules are kept. */
  record: ModuleRecord | null = null;
  lastWrite: Write | null = null;
  /** That of the entry, if a later compilation may go on with it. */
  entry: ModuleState | null = null;
  /**
   * Stands for a stretch of this compilation in which a warning that has been given need not be given again. Each
   * recorded module starts a new one, since its record must be complete by itself.
   */
  token: object = {};

  readonly budget: Budget;
  readonly tracksOrigins: boolean;
  /** Decimal places, in place of those of each dialect. */
  readonly precision: number | null;
  /** Null unless modules are kept for later compilations. */
  readonly cache: EvaluationCache | null;
  readonly reporter: Reporter;

  /** By canonical URL. */
  readonly modules = new Map<string, LoadedModule>();
  readonly loading = new Map<string, Span | null>();
  readonly sheets = new Map<SourceFile, Sheet>();
  readonly selectors = new Map<string, SelectorList>();
  readonly mediaQueries = new Map<string, readonly MediaQuery[]>();
  /** In place of the dialects' own, if the options call for others. */
  private readonly formats: ReadonlyMap<Dialect, ValueFormat> | null;
  private lastUniqueNumber = -1;

  constructor(
    readonly host: Host,
    options: EvaluationOptions,
  ) {
    this.tracksOrigins = options.sourceMap;
    this.budget = new Budget(options.limits);
    this.output = new Output(this.budget);
    this.formats = chosenFormats(options);
    this.precision = options.precision ?? null;
    this.reporter = new Reporter(host.warnings, (span) => this.traceAt(span));
    this.cache = options.cache?.acquire(host, options) ? options.cache : null;
  }

  get dialect(): Dialect {
    return this.site!.dialect;
  }

  get format(): ValueFormat {
    return this.formatIn(this.dialect);
  }

  /** How values become text in code of the given dialect. */
  formatIn(dialect: Dialect): ValueFormat {
    return this.formats === null ? dialect.format : this.formats.get(dialect)!;
  }

  /** Puts a call or a load on the Sass stack. */
  enter(site: Site, steps: number): void {
    const { callDepth } = this.budget.limits;
    if (this.depth >= callDepth) throw pastLimit("callDepth", callDepth, site.span);
    this.budget.addSteps(steps, site.span);
    this.stack[this.depth++] = site;
  }

  deprecate(id: DeprecationId, message: LazyMessage): void {
    this.deprecateAt(id, message, this.site!.span);
  }

  warn(message: string): void {
    this.warnAt(message, this.site!.span);
  }

  random(): number {
    this.noteUnrepeatable();
    return this.host.random();
  }

  /** Notes a step whose outcome only the host knows, so that nothing built on it is reused. */
  noteUnrepeatable(): void {
    this.effects++;
    if (this.record !== null) this.record.isRepeatable = false;
  }

  /** Notes a call through a function or mixin value, by which a module can reach code that it has not loaded. */
  noteIndirectCall({ state }: Environment): void {
    if (state !== this.entry) return;
    // No record follows the entry's variables.
    if (this.record!.depth > 0) this.noteUnrepeatable();
    else this.effects++;
  }

  loadSheet(url: string, site: Site, isImport: boolean): Sheet {
    this.site = site;
    return this.host.load(url, this.sheets.get(site.span.file)!, site.span.start, isImport, this);
  }

  uniqueNumber(): number {
    // Random steps keep the numbers distinct, yet unlike those of another compilation.
    const range = this.lastUniqueNumber < 0 ? 36 ** 6 / 2 : 36;
    return (this.lastUniqueNumber += 1 + Math.floor(this.random() * range));
  }

  /** Not an effect: a repeat of the same call would repeat the same warning, which is dropped. */
  deprecateAt(id: DeprecationId, message: LazyMessage, span: Span): void {
    const { removed, unreported } = this.sheets.get(span.file)?.stylesheet.dialect ?? SASS1;
    if (unreported.has(id)) return;
    if (removed.has(id)) {
      const [fault, advice] = splitWarning(message());
      throw new SassError(fault, span, { hint: allowedIn("sass1", advice) });
    }
    this.warnings++;
    if (this.record !== null) this.recordMessage(span, repeatDeprecation.bind(null, id, message, span));
    if (!this.isQuiet(span)) this.reporter.deprecate(id, message, span);
  }

  warnAt(message: string, span: Span): void {
    this.warnings++;
    this.recordMessage(span, repeatMessage.bind(null, "warnAt", message, span));
    if (!this.isQuiet(span)) this.reporter.warn(message, span, false);
  }

  warnFromRule(message: string, span: Span): void {
    this.budget.addSteps(SLOW_STEP, span);
    this.effects++;
    this.recordMessage(span, repeatMessage.bind(null, "warnFromRule", message, span));
    this.reporter.warn(message, span, true);
  }

  debug(message: string, span: Span): void {
    this.budget.addSteps(SLOW_STEP, span);
    this.effects++;
    this.recordMessage(span, repeatMessage.bind(null, "debug", message, span));
    this.host.warnings.logger?.debug(message, copySpan(span));
  }

  /** Assigns a global variable. */
  write(cell: Cell, value: Value, origin: Span | null): void {
    this.effects++;
    if (cell.value === value && cell.origin === origin) return;
    if (this.cache === null || !cell.owner!.isFinished) return cell.assign(value, origin);
    const { value: oldValue, origin: oldOrigin } = cell;
    const write: Write = { type: "write", cell, value, origin, oldValue, oldOrigin, previous: this.lastWrite };
    this.record?.add(write);
    this.redo(write);
  }

  redo(write: Write): void {
    write.cell.assign(write.value, write.origin);
    this.lastWrite = write;
  }

  /** Puts the modules that are kept back as they were when each finished loading. */
  close(): void {
    if (this.cache === null) return;
    for (let write = this.lastWrite; write !== null; write = write.previous)
      write.cell.assign(write.oldValue, write.oldOrigin);
    this.cache.release();
  }

  /** Completes an error that ended the evaluation with its place and Sass stack. */
  explain(thrown: unknown, fallback: Span): unknown {
    const innermost = this.depth > 0 ? this.stack[this.depth - 1].span : fallback;
    const error = locate(thrown, innermost);
    if (error instanceof SassError && error.trace.length === 0) error.trace = this.traceAt(error.span);
    return error;
  }

  private recordMessage(span: Span, repeat: (run: Evaluation) => void): void {
    this.record?.add({ type: "message", stack: this.stack.slice(this.record.depth, this.depth), span, repeat });
  }

  private isQuiet(span: Span): boolean {
    return this.host.warnings.quietDeps && this.sheets.get(span.file)?.isDependency === true;
  }

  private traceAt(span: Span): StackFrame[] {
    const trace: StackFrame[] = [];
    for (let level = this.depth - 1; level >= 0; level--) {
      trace.push({ span: copySpan(span), member: this.stack[level].member });
      span = this.stack[level].span;
    }
    trace.push({ span: copySpan(span), member: "root stylesheet" });
    return trace;
  }
}

function repeatDeprecation(id: DeprecationId, message: LazyMessage, span: Span, run: Evaluation): void {
  run.deprecateAt(id, message, span);
}

function repeatMessage(
  method: "warnAt" | "warnFromRule" | "debug",
  message: string,
  span: Span,
  run: Evaluation,
): void {
  run[method](message, span);
}

function chosenFormats({ precision, limits }: EvaluationOptions): Map<Dialect, ValueFormat> | null {
  if (precision === undefined && limits.stringLength === DEFAULT_LIMITS.stringLength) return null;
  const formatOf = ({ format }: Dialect): ValueFormat =>
    valueFormat(precision ?? format.precision, false, limits.stringLength);
  return new Map(Object.values(DIALECTS).map((dialect) => [dialect, formatOf(dialect)]));
}
