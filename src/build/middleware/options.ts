import type { LegacyException, LegacySharedOptions, render } from "sasskit";

export type Severity = "debug" | "error";

/** The options of node-sass-middleware. All the rest are those of `render()`, and are passed on to it. */
export interface MiddlewareOptions extends Omit<LegacySharedOptions<"async">, "outFile"> {
  /** The folder of the stylesheets. */
  src: string;
  /** The folder that CSS is written to. Default: `src`. */
  dest?: string;
  /** The folder that `src` and `dest` are in. */
  root?: string;
  /** What a request's path must start with, and is removed from it. */
  prefix?: string;
  /** Compiles on every request. */
  force?: boolean;
  /** True answers and writes nothing. False writes, and leaves the answer to the next handler. Default: do both. */
  response?: boolean;
  /** How long a browser may keep the CSS without asking again, in seconds. Default: 0. */
  maxAge?: number;
  /** Prefers `.sass` to `.scss` where there are both. */
  indentedSyntax?: boolean;
  /** Answers a failed compile with CSS that shows the error. Default: unless `NODE_ENV` is `production`. */
  errorCss?: boolean;
  /** Logs what is compiled and written. */
  debug?: boolean;
  /** Takes the place of logging to standard error. */
  log?: (severity: Severity, key: string, value: string, text?: string) => void;
  /** Hears of each failure. */
  error?: (error: LegacyException) => void;
  /** Rings the terminal's bell at a failure. */
  beepOnError?: boolean;
  /** Gives the compiler to use in place of sasskit. */
  compile?: () => { render: typeof render };
}

export function checkOptions(given: MiddlewareOptions | string): MiddlewareOptions {
  const options = typeof given === "string" ? { src: given } : { ...given };
  if (typeof options.src !== "string") throw new TypeError("The middleware needs src, the folder of the stylesheets.");
  const { maxAge } = options;
  if (maxAge != null && !/^\d+$/.test(String(maxAge))) {
    throw new TypeError(`The maxAge option must be a whole number of seconds, not ${String(maxAge)}.`);
  }
  return options;
}

export function log(options: MiddlewareOptions, severity: Severity, key: string, value: string, text?: string): void {
  if (severity === "debug" && !options.debug) return;
  if (options.log) options.log(severity, key, value, text);
  else console.error(`[sass] ${key}: ${value}${text === undefined ? "" : `\n${text}`}`);
}
