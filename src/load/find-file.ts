// Which file a path without its underscore, extension or `/index` stands for.
import { ScriptError } from "../source/diagnostic.ts";
import type { FileSystem } from "./file-system.ts";
import { asFolder, displayPath, hasSassExtension } from "./path.ts";

/** Extensions in ranks: the first rank with a match wins, and two matches within it are ambiguous. */
type Ranks = readonly (readonly string[])[];

const MODULE_RANKS: Ranks = [[".sass", ".scss"], [".css"]];
const IMPORT_RANKS: Ranks = [[".import.sass", ".import.scss"], [".import.css"], ...MODULE_RANKS];
/** The last resort, so that it never changes which file a URL means. */
const CAPITAL_RANKS: Ranks = [[".SASS", ".SCSS"], [".CSS"]];

export function findFile(files: FileSystem, path: string, isImport: boolean): string | null {
  const plain = findPlainly(files, path, isImport, false);
  if (plain !== undefined) return plain;
  if (hasSassExtension(path)) {
    const dot = path.lastIndexOf(".");
    const extension = path.slice(dot);
    return findRanked(files, path.slice(0, dot), isImport ? [[`.import${extension}`], [extension]] : [[extension]]);
  }
  return findBare(files, path, isImport ? IMPORT_RANKS : MODULE_RANKS) ?? findBare(files, path, CAPITAL_RANKS);
}

/** The answer where it is plain from the names like that of `path`, as it nearly always is. Otherwise undefined. */
function findPlainly(files: FileSystem, path: string, isImport: boolean, isIndex: boolean): string | null | undefined {
  const names = files.namesLike?.(path) ?? null;
  if (names === null) return undefined;
  if (names.length === 0) return null;
  const nameStart = path.lastIndexOf("/") + 1;
  const base = path.slice(nameStart);
  if (base.includes(".")) return undefined;
  let file: string | null = null;
  let hasFolder = false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (file === null && isFileFor(base, name)) file = name;
    else if (name === `${base}/`) hasFolder = true;
    else if (isImport || !name.endsWith(".import.scss")) return undefined;
  }
  if (file !== null) return path.slice(0, nameStart) + file;
  return hasFolder && !isIndex ? (findPlainly(files, `${path}/index`, isImport, true) ?? undefined) : undefined;
}

function isFileFor(base: string, name: string): boolean {
  const start = name.length - base.length - ".scss".length;
  const fits = (start === 0 || (start === 1 && name.startsWith("_"))) && name.startsWith(base, start);
  return fits && (name.endsWith(".scss") || name.endsWith(".sass"));
}

function findBare(files: FileSystem, path: string, ranks: Ranks): string | null {
  if (path.endsWith("/")) return findRanked(files, `${path}index`, ranks);
  const found = findRanked(files, path, ranks);
  if (found !== null || files.kindOf(path) !== "folder") return found;
  return findRanked(files, `${asFolder(path)}index`, ranks);
}

function findRanked(files: FileSystem, stem: string, ranks: Ranks): string | null {
  const nameStart = stem.lastIndexOf("/") + 1;
  const partial = `${stem.slice(0, nameStart)}_${stem.slice(nameStart)}`;
  const found: string[] = [];
  for (const extensions of ranks) {
    for (const extension of extensions) {
      if (files.kindOf(partial + extension) === "file") found.push(partial + extension);
      if (files.kindOf(stem + extension) === "file") found.push(stem + extension);
    }
    if (found.length === 1) return found[0];
    if (found.length > 1) throw ambiguity(found, "Rename or remove all but one of them.");
  }
  return null;
}

export function ambiguity(paths: readonly string[], hint: string): ScriptError {
  const list = paths.map((path) => `\n  ${displayPath(path)}`).join("");
  return new ScriptError(`This URL fits more than one file:${list}`, { hint });
}
