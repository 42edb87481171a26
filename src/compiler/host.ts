// Everything that the compiler needs from outside. It does no I/O of its own, and every call here is synchronous.
import type { Diagnostic } from "../source/diagnostic.ts";
import type { Span } from "../source/file.ts";
import type { CallContext } from "./builtins/define.ts";
import type { DeprecationId } from "./deprecations.ts";
import type { Parameters, Stylesheet } from "./parse/ast.ts";
import type { Value } from "./values/value.ts";

/** A parsed stylesheet as one compilation sees it. A host may add fields, such as the importer that found it. */
export interface Sheet {
  /** Its `file.url` is the canonical URL, which identifies a module. */
  readonly stylesheet: Stylesheet;
  /** Whether `quietDeps` covers it. */
  readonly isDependency: boolean;
  /** Runs ahead of an entry, as part of the same module. */
  readonly prelude?: Sheet;
}

export interface Warning extends Omit<Diagnostic, "span"> {
  readonly span: Span | null;
  readonly deprecation: DeprecationId | null;
  /** True for `@warn`, whose place is shown by its stack alone. */
  readonly isFromRule: boolean;
}

export interface Logger {
  warn(warning: Warning): void;
  debug(message: string, span: Span): void;
}

export interface WarningOptions {
  /** Null when nobody listens, so that no warning is built at all. */
  readonly logger: Logger | null;
  readonly quietDeps: boolean;
  /** Report every deprecation warning, not just the first five of each kind. */
  readonly verbose: boolean;
  readonly silenced: ReadonlySet<DeprecationId>;
  readonly fatal: ReadonlySet<DeprecationId>;
}

/** A function written in JavaScript. It is never assumed to be pure. */
export class HostFunction {
  constructor(
    readonly name: string,
    readonly parameters: Parameters,
    /** Gets one value for each parameter, then the argument list if there is a rest parameter. May throw `ScriptError`. */
    readonly run: (args: Value[], context: CallContext) => Value,
  ) {}
}

/**
 * An exception from any of these that is neither a `ScriptError` nor a `SassError` ends the compilation and reaches
 * its caller untouched, which lets an asynchronous host stop to wait for an answer.
 */
export interface Host {
  /**
   * The stylesheet that `url` names in the rule or call at `offset` of the file `from`. Never asked for a `sass:` URL
   * of `@use`. Throws a `ScriptError` if there is none, and a `SassError` if it does not parse.
   */
  load(url: string, from: Sheet, offset: number, isImport: boolean, context: CallContext): Sheet;
  readonly functions: readonly HostFunction[];
  readonly warnings: WarningOptions;
  /** A number in [0, 1): the compiler's only source of chance, so that a host can repeat a run exactly. */
  random(): number;
}
