import { readFileSync } from "node:fs";
import { displayUrl } from "../load/path.ts";
import type { SassError } from "../source/diagnostic.ts";
import { HEADING, messageCss } from "./message-css.ts";
import { formatError } from "./terminal.ts";

/** A stylesheet that shows `error` at the top of the page. */
export function errorCss(error: SassError): string {
  return messageCss(formatError(error, { color: false, unicode: false, displayUrl }));
}

/** Whether `file` holds real CSS, as opposed to that of an error. */
export function holdsCss(file: string): boolean {
  try {
    return readFileSync(file).toString("latin1", 0, HEADING.length) !== HEADING;
  } catch {
    return false;
  }
}
