export const HEADING = "/* This stylesheet failed to compile.";
/** What could end a comment or a `<style>` element, pass for a link to a source map, or depend on an encoding. */
const UNSAFE = /[^\n -~]|<(?=[!/A-Za-z])|(?<=\*)\/|(?<=sourceMappingURL)=/gu;

/** A stylesheet that shows `message` at the top of the page. Nothing in it can act as CSS or HTML. */
export function messageCss(message: string): string {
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

function escapeCharacter(character: string): string {
  return `\\${character.codePointAt(0)?.toString(16)} `;
}
