// `sasskit/purge`: removes the selectors and rules that the content cannot match.
import { type PassOptions, type PassResult, Sheet } from "../sheet.ts";
import { Content, type ContentSource } from "./content.ts";
import type { DefinitionKind } from "./definitions.ts";
import { NameList, type NamePattern } from "./lists.ts";
import { Matcher } from "./match.ts";
import { Purger, type Removal } from "./purger.ts";

export { Content, ContentError, type ContentSource } from "./content.ts";
export type { NamePattern, Removal };
export type { SourceMap, Warning } from "../sheet.ts";

/** What to purge, apart from how the result is given. */
export interface PurgeSettings {
  content: ContentSource | readonly ContentSource[] | Content;
  /** The folder that globs start from. */
  cwd?: string;
  /** Names that count as present in the content. */
  keep?: readonly NamePattern[];
  /** Names that count as absent from the content, unless they are also kept. */
  drop?: readonly NamePattern[];
  /** Also remove unused `@keyframes`. */
  keyframes?: boolean;
  /** Also remove unused `@font-face` rules. */
  fontFace?: boolean;
  /** Also remove unused custom properties, and their `@property` rules. */
  variables?: boolean;
}

export interface PurgeOptions extends PurgeSettings, PassOptions {}

export interface PurgeResult extends PassResult {
  removed: Removal[];
  /** Sizes in UTF-8. */
  bytes: { before: number; after: number; saved: number };
}

/** Throws a `ContentError` if a glob matches no file. */
export function purge(css: string, options: PurgeOptions): PurgeResult {
  const sheet = new Sheet(css);
  const content = options?.content instanceof Content ? options.content : new Content(options?.content, options);
  const matcher = new Matcher(content.usage, new NameList("keep", options.keep), new NameList("drop", options.drop));
  const definitions = new Set<DefinitionKind>();
  if (options.keyframes) definitions.add("keyframes");
  if (options.fontFace) definitions.add("font-face");
  if (options.variables) definitions.add("variable");

  const removed = new Purger(sheet, matcher).run(definitions);
  const result = sheet.finish(options);
  const before = Buffer.byteLength(css);
  const after = Buffer.byteLength(result.css);
  return { ...result, removed, bytes: { before, after, saved: before - after } };
}
