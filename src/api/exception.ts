import type { SassError } from "../source/diagnostic.ts";
import { renderDiagnostic, type RenderOptions } from "../source/render.ts";
import { sassStack, type SourceSpan, toSourceSpan, toUrls } from "./span.ts";

/** A fault in a stylesheet, as the API throws it. */
export class Exception extends Error {
  declare readonly sassMessage: string;
  declare readonly sassStack: string;
  declare readonly span: SourceSpan;
  /** What had been loaded by the time of the fault, so that a watcher knows which edits may mend it. */
  declare readonly loadedUrls: URL[];

  constructor(error: SassError, loadedUrls: Iterable<string>, options: RenderOptions) {
    super(renderDiagnostic(error, options), error.cause === undefined ? undefined : { cause: error.cause });
    const fields = {
      sassMessage: error.message,
      sassStack: sassStack(error),
      span: toSourceSpan(error.span),
      loadedUrls: toUrls(loadedUrls),
    };
    // Not enumerable, or Node would print them all below a message that already says the same.
    for (const [name, value] of Object.entries(fields)) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
  }

  override toString(): string {
    return this.message;
  }
}
