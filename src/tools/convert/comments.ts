// Comments that stand between statements. Each function gives lines, without the indentation of the first.
import type { Node } from "../../syntax/index.ts";
import { isSass, type Settings } from "./options.ts";
import type { Comment } from "./outline.ts";
import { joinLines, marginOf, splitLines, trimLine } from "./text.ts";

/** What the indented syntax puts before each line of a block comment but the first. */
const STAR = " * ";

/** Licences are marked like this, and outlive the comments around them. */
export function isPreserved(comment: Node): boolean {
  return comment.text.startsWith("/*!");
}

/** No lines, if the comment is stripped. */
export function commentLines({ node, margin, isSkipped }: Comment, settings: Settings): string[] {
  const { to, comments } = settings;
  if (comments === "strip" && !isPreserved(node)) return [];
  if (node.is("LineComment")) {
    const lines = silentLines(node, margin);
    const staysSilent = to !== "css" && (comments !== "block" || isSkipped);
    return staysSilent ? lines : lines.map((line) => toBlockComment(line, settings));
  }
  const lines = loudLines(node, margin);
  if (isSkipped || (comments === "line" && to !== "css" && !isPreserved(node))) return toLineComments(lines);
  if (to === "sass") return toIndented(lines, settings);
  return to === "scss" && node.syntax === "css" ? lines.map(escapeInterpolation) : lines;
}

export function toBlockComment(line: string, { to }: Settings): string {
  const text = trimLine(line.replace(/^\/+/, "")).replaceAll("*/", "* /");
  return `/* ${isSass(to) ? escapeInterpolation(text) : text} */`;
}

/** For text in which Sass reads interpolation but no escapes. */
export function escapeInterpolation(text: string): string {
  return text.replaceAll("#{", '#{"#"}{');
}

function ownLines(text: string, margin: number): string[] {
  return splitLines(text).map((line) => line.slice(Math.min(margin, marginOf(line).length)));
}

/** In the indented syntax, the lines under a comment belong to it and need no slashes. */
function silentLines(node: Node, margin: number): string[] {
  const [first, ...rest] = ownLines(node.text, margin);
  const slashes = first.startsWith("///") ? "///" : "//";
  const marked = rest.map((line) => {
    const text = trimLine(line);
    if (text === "" || text.startsWith("//")) return text || slashes;
    return slashes + " ".repeat(Math.max(1, marginOf(line).length - slashes.length)) + text;
  });
  return [trimLine(first), ...marked];
}

/** A block comment as CSS spells it. */
function loudLines(node: Node, margin: number): string[] {
  const parts = node.children.map((part) => (part.is("Interpolation") ? joinLines(part.text) : part.text));
  const lines = ownLines(parts.length === 0 ? node.text : parts.join(""), margin);
  return node.syntax === "sass" ? fromIndented(lines) : lines;
}

function fromIndented([first, ...rest]: string[]): string[] {
  const lines = [trimLine(first)];
  for (const line of rest) {
    const text = trimLine(line);
    const extra = " ".repeat(Math.max(0, marginOf(line).length - STAR.length));
    if (lines.length > 1 || lines[0] !== "/*") lines.push(text === "" ? " *" : STAR + extra + text);
    // Sass moves the first text up to a lone opening mark, and gives it no star.
    else if (text.startsWith("*") && text !== "*/") lines.push(` ${text}`);
    else if (text !== "") lines[0] += ` ${extra}${text}`;
  }
  const last = lines.pop()!;
  const isClosed = last.endsWith("*/") && last !== "/*/";
  if (lines.length === 0 || !/^\/\*[*!]?$/.test(lines[0])) return [...lines, isClosed ? last : `${last} */`];
  return [...lines, ` ${trimLine(isClosed ? last.slice(0, -2) : last)}`, " */"];
}

/** Sass starts every line but the first with a star, so a line gives up its own, or joins the line above. */
function toIndented(source: string[], { from, unit, exactComments }: Settings): string[] {
  const [first, ...rest] = from === "css" ? source.map(escapeInterpolation) : source;
  // A file that is indented with tabs may not have a space in any line's indentation.
  const indent = (width: number): string => (unit === "\t" ? unit : " ".repeat(width));
  const lines = [trimLine(first)];
  for (const line of rest) {
    const text = trimLine(line);
    const hasStar = text.startsWith("*") && text !== "*/";
    const isUnderOpening = lines.length === 1 && lines[0] === "/*";
    if (hasStar && isUnderOpening && exactComments) {
      lines.push(indent(1) + text);
    } else if (hasStar) {
      const content = trimLine(text.slice(1));
      lines.push(content && indent(STAR.length + Math.max(0, marginOf(text.slice(1)).length - 1)) + content);
    } else if (text !== "*/" && !exactComments) {
      lines.push(text && indent(Math.max(STAR.length, marginOf(line).length)) + text);
    } else if (text !== "") {
      const above = lines.pop()!;
      lines.push(above === "" ? indent(STAR.length) + text : `${above} ${text}`);
    }
  }
  return lines;
}

function toLineComments(source: string[]): string[] {
  const inner = source.join("\n").slice(2, -2).split("\n");
  const lines = inner.map((line) => trimLine(trimLine(line).replace(/^\*(?!\S)/, "")));
  if (lines.length > 1 && lines[0] === "") lines.shift();
  if (lines.length > 1 && lines.at(-1) === "") lines.pop();
  return lines.map((line) => trimLine(`// ${line}`));
}
