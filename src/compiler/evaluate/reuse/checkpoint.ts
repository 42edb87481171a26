// The state of an entry after some of its top-level statements. Another compilation whose entry starts with the same
// text can go on from there: the same entry after an edit further down, or another with the same opening loads.
import type { SourceFile, Span } from "../../../source/file.ts";
import { Kind, type Statement, type Stylesheet } from "../../parse/ast.ts";
import type { Usage } from "../../budget.ts";
import type { Environment } from "../environment.ts";
import type { Evaluation } from "../evaluation.ts";
import { Output, type SavedOutput } from "../output/output.ts";
import type { Event } from "./record.ts";

/** How many characters of source, or steps that may have made values, weigh as much as one object. */
const BULK = 50;

export class Checkpoint {
  /** How many statements have run. */
  readonly count: number;
  /** About how many objects it keeps alive. */
  readonly weight: number;
  readonly events: readonly Event[];
  private readonly stylesheet: Pick<Stylesheet, "syntax" | "dialect">;
  /** The text that the statements take, and the kind of the last, which that text alone does not settle. */
  private readonly text: string;
  private readonly lastKind: Kind;
  private readonly usage: Usage;
  private readonly restoreEnvironment: () => void;
  private readonly output: SavedOutput;

  constructor(
    run: Evaluation,
    readonly environment: Environment,
    { file, syntax, dialect, body }: Stylesheet,
    count: number,
    /** Every span in the entry that the state may hold. */
    readonly spans: readonly Span[],
  ) {
    this.count = count;
    this.events = run.record!.events.slice();
    this.stylesheet = { syntax, dialect };
    this.text = file.text.slice(0, extentOf(body[count - 1]));
    this.lastKind = body[count - 1].kind;
    this.usage = run.budget.usage;
    this.restoreEnvironment = environment.save();
    this.output = run.output.save();
    const parts = this.usage.nodes + environment.state.size + this.events.length + spans.length;
    this.weight = parts + (file.text.length + this.usage.steps) / BULK;
  }

  /** Whether `entry` starts with the same statements. */
  opens({ file, syntax, dialect, body }: Stylesheet): boolean {
    if (syntax !== this.stylesheet.syntax || dialect !== this.stylesheet.dialect || body.length < this.count)
      return false;
    const last = body[this.count - 1];
    return last.kind === this.lastKind && extentOf(last) === this.text.length && file.text.startsWith(this.text);
  }

  /**
   * Moves the spans into `file`, which has the same text there, so that messages and source maps name it. An entry's
   * nodes belong to no cache of parsed files, and a message that leaves a compilation takes copies.
   */
  moveTo(file: SourceFile): void {
    moveSpans(this.spans, file);
  }

  /** Puts back all but what playing the events does. */
  restore(run: Evaluation): void {
    this.restoreEnvironment();
    run.output = Output.restore(this.output, run.budget);
    run.budget.usage = this.usage;
  }
}

function moveSpans(spans: readonly { file: SourceFile }[], file: SourceFile): void {
  for (let i = 0; i < spans.length; i++) spans[i].file = file;
}

/** For an entry that runs again, as an asynchronous compile's does: another may have taken its nodes meanwhile. */
export function reclaimNodes({ file, body }: Stylesheet): void {
  const spans: Span[] = [];
  collectSpans(body, spans);
  moveSpans(spans, file);
}

function extentOf(statement: Statement): number {
  return statement.kind === Kind.IncludeRule ? (statement.content ?? statement).end : statement.end;
}

/** The fields of a node that lead out of the syntax tree. */
const LEAVES_TREE: ReadonlySet<string> = new Set(["file", "link", "cell", "token", "routine", "parsed", "template"]);

/** Adds the spans of `statements` and of all their parts to `spans`. */
export function collectSpans(statements: readonly Statement[], spans: Span[]): void {
  const pending: object[] = [...statements];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if ("file" in part) spans.push(part as Span);
    if ("kind" in part && part.kind === Kind.Literal) continue;
    for (const [name, value] of Object.entries(part)) {
      if (typeof value === "object" && value !== null && !LEAVES_TREE.has(name)) pending.push(value);
    }
  }
}
