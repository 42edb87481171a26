import type { Deprecation } from "./deprecations.js";

/** All three count from zero; `offset` and `column` count UTF-16 code units. */
export interface SourceLocation {
  offset: number;
  line: number;
  column: number;
}

/** A stretch of a stylesheet. */
export interface SourceSpan {
  start: SourceLocation;
  /** Just past the last character. */
  end: SourceLocation;
  /** The stylesheet's canonical URL, if it has one. */
  url?: URL;
  text: string;
  /** The whole lines that hold `text`. */
  context?: string;
}

/** What a compilation throws for a fault in a stylesheet. */
export class Exception extends Error {
  private constructor();
  /** The full report: the message, the source with the place marked, and the Sass stack. */
  message: string;
  /** The message alone. */
  readonly sassMessage: string;
  /** One line for each call or load, innermost first: `path line:column  member`. */
  readonly sassStack: string;
  readonly span: SourceSpan;
  /** The stylesheets loaded before the failure, for a watcher to follow. An addition of sasskit's. */
  readonly loadedUrls: URL[];
  toString(): string;
}

export type LoggerWarnOptions = ({ deprecation: true; deprecationType: Deprecation } | { deprecation: false }) & {
  span?: SourceSpan;
  /** In the form of `Exception.sassStack`. */
  stack?: string;
};

/** Receives messages in place of standard error. Those of a method left out are still printed. */
export interface Logger {
  /** For `@warn`, deprecations and the compiler's own warnings. */
  warn?(message: string, options: LoggerWarnOptions): void;
  /** For `@debug`. */
  debug?(message: string, options: { span: SourceSpan }): void;
}

export namespace Logger {
  /** Drops every message. */
  export const silent: Logger;
}
