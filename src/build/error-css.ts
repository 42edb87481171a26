import { readFileSync } from "node:fs";
import { displayUrl } from "../load/path.ts";
import type { SassError } from "../source/diagnostic.ts";
import { formatError } from "./terminal.ts";

const HEADING = "/* This stylesheet failed to compile.";
/** What could end a comment or a `<style>` element, pass for a link to a source map, or depend on an encoding. */
const UNSAFE = /[^\n -~]|<(?=[!/A-Za-z])|(?<=\*)\/|(?<=sourceMappingURL)=/gu;

/** A stylesheet that shows `error` at the top of the page. Nothing in the message can act as CSS or HTML. */
export function errorCss(error: SassError): string {
  const message = formatError(error, { color: false, unicode: false, displayUrl });
  const comment = message.replace(UNSAFE, escapeCharacter).replaceAll("\n", "\n * ");
  const content = message.replace(/["\\\n]/g, escapeCharacter).replace(UNSAFE, escapeCharacter);
  return `${HEADING}
 *
 * ${comment}
 */

body::before {
  content: "${content}";
  display: block;
  padding: 1rem;
  border-left: 0.5rem solid #c62828;
  background: #fff5f5;
  color: #1a1a1a;
  font: 14px/1.4 ui-monospace, monospace;
  white-space: pre-wrap;
}
`;
}

/** Whether `file` holds real CSS, as opposed to that of an error. */
export function holdsCss(file: string): boolean {
  try {
    return readFileSync(file).toString("latin1", 0, HEADING.length) !== HEADING;
  } catch {
    return false;
  }
}

function escapeCharacter(character: string): string {
  return `\\${character.codePointAt(0)?.toString(16)} `;
}
