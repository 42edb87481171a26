// What the main thread and an evaluator in a worker say to each other.
import type { DialectName } from "../../compiler/dialect.ts";
import type { Warning, WarningOptions } from "../../compiler/host.ts";
import { type Diagnostic, SassError, ScriptError } from "../../source/diagnostic.ts";
import { SourceFile, type Span } from "../../source/file.ts";
import type { Syntax } from "../../source/syntax.ts";
import type { OutputOptions } from "../compilation.ts";
import type { Packed } from "./values.ts";

/** A file's number, with its text and URL the first time that it is sent. */
type PackedFile = number | [id: number, text: string, url: string | null];
type PackedSpan = [file: PackedFile, start: number, end: number];

export interface PackedSheet {
  readonly id: number;
  readonly file: PackedFile;
  readonly syntax: Syntax;
  readonly dialect: DialectName;
  readonly isDependency: boolean;
  readonly prelude?: PackedSheet;
}

/** What a warning and an error have in common. A `ScriptError` has no span. */
type Report = Omit<Diagnostic, "span"> & { readonly span: Span | null };

interface PackedReport {
  readonly message: string;
  readonly hint: string | null;
  readonly span: PackedSpan | null;
  readonly related: readonly [PackedSpan, label: string][];
  readonly trace: readonly [PackedSpan, member: string][];
}

export interface Job {
  readonly entry: PackedSheet;
  readonly functions: readonly Packed[];
  readonly output: OutputOptions;
  readonly warnings: Omit<WarningOptions, "logger">;
  readonly hasLogger: boolean;
  /** The main thread sets its one element to 1 when it has posted an `Answer`. */
  readonly doorbell: Int32Array;
}

/** The worker blocks until each of these has its `Answer`. */
export type Question =
  | { readonly type: "load"; url: string; from: number; offset: number; isImport: boolean }
  | { readonly type: "call"; callee: Packed; args: readonly Packed[] }
  | { readonly type: "random" };

export type Answer = { readonly reply: unknown } | { readonly error: PackedReport };

export type Message =
  | Question
  | ({ readonly type: "warn"; report: PackedReport } & Pick<Warning, "deprecation" | "isFromRule">)
  | { readonly type: "debug"; message: string; span: PackedSpan }
  | { readonly type: "done"; css: string; map: { files: PackedFile[]; mappings: string } | null }
  | { readonly type: "failed"; error: PackedReport };

/** One end of an exchange of files, and of the things that point into them. Unpack in the order of packing. */
export class FileChannel {
  private readonly ids = new Map<SourceFile, number>();
  private readonly files = new Map<number, SourceFile>();

  /** One end numbers its files upwards from 1, and the other downwards from -1. */
  constructor(private readonly direction: 1 | -1) {}

  packFile(file: SourceFile): PackedFile {
    return this.ids.get(file) ?? [this.add(file, this.direction * (this.ids.size + 1)), file.text, file.url];
  }

  unpackFile(packed: PackedFile): SourceFile {
    return this.files.get(
      typeof packed === "number" ? packed : this.add(new SourceFile(packed[1], packed[2]), packed[0]),
    )!;
  }

  packSpan({ file, start, end }: Span): PackedSpan {
    return [this.packFile(file), start, end];
  }

  unpackSpan([file, start, end]: PackedSpan): Span {
    return this.unpackFile(file).span(start, end);
  }

  packReport({ message, hint, span, related, trace }: Report): PackedReport {
    return {
      message,
      hint,
      span: span && this.packSpan(span),
      related: related.map((other) => [this.packSpan(other.span), other.label]),
      trace: trace.map((frame) => [this.packSpan(frame.span), frame.member]),
    };
  }

  unpackReport({ message, hint, span, related, trace }: PackedReport): Report {
    return {
      message,
      hint,
      span: span && this.unpackSpan(span),
      related: related.map(([place, label]) => ({ span: this.unpackSpan(place), label })),
      trace: trace.map(([place, member]) => ({ span: this.unpackSpan(place), member })),
    };
  }

  /** Throws `error` again if it is not about a stylesheet. */
  packError(error: unknown): PackedReport {
    if (error instanceof SassError) return this.packReport(error);
    if (!(error instanceof ScriptError)) throw error;
    const { hint = null, related = [] } = error.details;
    return this.packReport({ message: error.message, hint, span: null, related, trace: [] });
  }

  unpackError(packed: PackedReport, cause?: unknown): SassError | ScriptError {
    const { message, hint, span, related, trace } = this.unpackReport(packed);
    const details = { hint, related, cause };
    return span === null
      ? new ScriptError(message, details)
      : Object.assign(new SassError(message, span, details), { trace });
  }

  private add(file: SourceFile, id: number): number {
    this.ids.set(file, id);
    this.files.set(id, file);
    return id;
  }
}
