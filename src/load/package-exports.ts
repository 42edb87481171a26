// The `exports` field of a package.json, read under the conditions `sass` and `style`.
import { ScriptError } from "../source/diagnostic.ts";
import type { FileSystem } from "./file-system.ts";
import { ambiguity } from "./find-file.ts";
import { displayPath, folderOf, hasSassExtension } from "./path.ts";
import { removeDotSegments } from "./url.ts";

const CONDITIONS = ["sass", "style", "default"];

/** The stylesheet that the package at `root` exports as `subpath`, which is empty for the package itself. */
export function exportedFile(files: FileSystem, root: string, exports: unknown, subpath: string): string | null {
  if (exports == null) return null;
  const table = subpathTable(root, exports);
  const keyGroups = subpath === "" ? [["."], spellings("index")] : [spellings(subpath)];
  if (subpath !== "" && !/\.[^/]*$/.test(subpath)) keyGroups.push(spellings(`${subpath}/index`));

  for (const keys of keyGroups) {
    const found = [...new Set(keys.flatMap((key) => lookUp(files, root, table, key) ?? []))];
    if (found.length > 1) throw ambiguity(found, `The "exports" of ${manifestName(root)} offers each of them.`);
    if (found.length === 0) continue;
    if (hasSassExtension(found[0])) return found[0];
    throw new ScriptError(`The package exports ${displayPath(found[0])} here, which is not a stylesheet.`, {
      hint: 'Name one of its Sass files in the URL, or add a "sass" condition to its "exports".',
    });
  }
  return null;
}

/** `exports` in its longest form, with subpaths as keys. */
function subpathTable(root: string, exports: {}): Map<string, unknown> {
  const entries = typeof exports === "object" ? Object.entries(exports) : [];
  const subpaths = entries.filter(([key]) => key.startsWith("."));
  if (subpaths.length === 0) return new Map([[".", exports]]);
  if (subpaths.length === entries.length) return new Map(subpaths);
  throw new ScriptError(`The "exports" of ${manifestName(root)} mixes subpaths with conditions.`);
}

/** The keys under which a package may export the file that Sass calls `subpath`. */
function spellings(subpath: string): string[] {
  const folder = folderOf(subpath);
  const name = subpath.slice(folder.length);
  const extensions = hasSassExtension(name) ? [""] : ["", ".scss", ".sass", ".css"];
  const prefixes = name.startsWith("_") ? [""] : ["", "_"];
  return prefixes.flatMap((prefix) => extensions.map((extension) => `./${folder}${prefix}${name}${extension}`));
}

function lookUp(files: FileSystem, root: string, table: ReadonlyMap<string, unknown>, key: string): string | null {
  if (table.has(key) && !key.includes("*")) return resolveTarget(files, root, table.get(key), null);
  const patterns = [...table.keys()].filter((pattern) => pattern.split("*").length === 2);
  // The most specific pattern first: the longest text before the star, then the longest in all.
  patterns.sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length);
  for (const pattern of patterns) {
    const [before, after] = pattern.split("*");
    if (key.length < pattern.length || !key.startsWith(before) || !key.endsWith(after)) continue;
    return resolveTarget(files, root, table.get(pattern), key.slice(before.length, key.length - after.length));
  }
  return null;
}

/** `star` is what a pattern's `*` matched. A pattern fits every spelling, so it yields only files that exist. */
function resolveTarget(files: FileSystem, root: string, target: unknown, star: string | null): string | null {
  if (target === null) return null;
  if (typeof target === "string" && target.startsWith("./")) {
    const path = removeDotSegments(root + (star === null ? target : target.replaceAll("*", () => star)), false);
    return star === null || files.kindOf(path) === "file" ? path : null;
  }
  if (typeof target !== "object") {
    const shown = JSON.stringify(target);
    throw new ScriptError(`The "exports" of ${manifestName(root)} has ${shown} where a path from "./" belongs.`);
  }
  for (const [key, choice] of Object.entries(target)) {
    if (!Array.isArray(target) && !CONDITIONS.includes(key)) continue;
    const path = resolveTarget(files, root, choice, star);
    if (path !== null) return path;
  }
  return null;
}

function manifestName(root: string): string {
  return displayPath(`${root}package.json`);
}
