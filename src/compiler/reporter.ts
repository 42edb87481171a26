// Decides which warnings reach the logger.
import { SassError, ScriptError, type StackFrame } from "../source/diagnostic.ts";
import { copySpan, type Span } from "../source/file.ts";
import type { DeprecationId, LazyMessage } from "./deprecations.ts";
import type { WarningOptions } from "./host.ts";

/** How many warnings of one deprecation are shown unless `verbose` is on. */
const REPEAT_LIMIT = 5;

/** The warnings so far of one deprecation. */
interface Tally {
  shown: number;
  /** The messages given at each place. Past the limit only the place is noted, so that no text is built. */
  readonly places: Map<Span | null, string[]>;
}

export class Reporter {
  private readonly tallies = new Map<DeprecationId, Tally>();
  private readonly given = new Map<Span, readonly string[]>();
  private omitted = 0;

  constructor(
    private readonly options: WarningOptions,
    private readonly traceAt: (span: Span) => readonly StackFrame[] = () => [],
  ) {}

  /** Reports a deprecation once for each place and message. Throws if it is fatal. */
  deprecate(id: DeprecationId, message: LazyMessage, span: Span | null): void {
    const { logger, fatal, silenced, verbose } = this.options;
    if (fatal.has(id)) {
      const details = { hint: `This is an error because the ${id} deprecation is set to be fatal.` };
      throw span === null ? new ScriptError(message(), details) : new SassError(message(), span, details);
    }
    if (logger === null || silenced.has(id)) return;

    let tally = this.tallies.get(id);
    if (tally === undefined) this.tallies.set(id, (tally = { shown: 0, places: new Map() }));
    let messages = tally.places.get(span);
    const isNewPlace = messages === undefined;
    if (messages === undefined) tally.places.set(span, (messages = []));
    if (!verbose && tally.shown >= REPEAT_LIMIT) {
      if (isNewPlace) this.omitted++;
      return;
    }
    const text = message();
    if (messages.includes(text)) return;
    messages.push(text);
    tally.shown++;
    this.send(text, span, id, false);
  }

  warn(message: string, span: Span, isFromRule: boolean): void {
    if (!isFromRule) {
      // Like a deprecation, a warning from the compiler itself is given once.
      const messages = this.given.get(span) ?? [];
      if (messages.includes(message)) return;
      this.given.set(span, [...messages, message]);
    }
    this.send(message, span, null, isFromRule);
  }

  /** Says how many warnings were left out. */
  finish(): void {
    if (this.omitted === 0) return;
    const count =
      this.omitted === 1 ? "1 more deprecation warning was" : `${this.omitted} more deprecation warnings were`;
    this.omitted = 0;
    this.send(`${count} left out as repeats. Verbose mode shows them all.`, null, null, false);
  }

  private send(message: string, span: Span | null, deprecation: DeprecationId | null, isFromRule: boolean): void {
    const { logger } = this.options;
    if (logger === null) return;
    const trace = span === null ? [] : this.traceAt(span);
    logger.warn({ message, span: span && copySpan(span), related: [], hint: null, trace, deprecation, isFromRule });
  }
}
