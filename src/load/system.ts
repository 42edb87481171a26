// All that loading needs from Node. The browser build takes system.browser.ts in its place.
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, relative, resolve } from "node:path";
import { appended, NONE } from "../source/arrays.ts";
import { Char } from "../source/characters.ts";
import { isPlainUtf8, MOST_BYTES } from "../source/decode.ts";
import type { EntryKind, FileSystem } from "./file-system.ts";

export const HAS_FILES: boolean = true;
export const IS_WINDOWS = process.platform === "win32";
/** Node copies its defaults for options that are given as a string. */
const AS_UTF8 = { encoding: "utf8", flag: "r" } as const;
const WITH_TYPES = { encoding: "utf8", withFileTypes: true } as const;
export const MAY_IGNORE_CASE = IS_WINDOWS || process.platform === "darwin";
const CHUNK_BYTES = 64 * 1024;

export function absolutePath(path: string): string {
  const absolute = resolve(path);
  return IS_WINDOWS ? absolute.replaceAll("\\", "/").replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : absolute;
}

export function relativePath(path: string): string {
  return relative(".", path) || ".";
}

/** The folders named by `SASS_PATH`. */
export function environmentLoadPaths(): string[] {
  return process.env.SASS_PATH?.split(delimiter) ?? [];
}

/** The folder of the script that Node was started with, if it was given one. */
export function mainScriptFolder(): string | null {
  const script = require.main?.filename ?? process.argv[1];
  if (!script) return null;
  return dirname(kindOnDisk(script) === null ? script : realpathSync(script));
}

function isRegularFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function kindOnDisk(path: string): EntryKind | null {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? null : stats.isDirectory() ? "folder" : "file";
  } catch {
    // A file used as a folder, a loop of links, a name that is too long: nothing can be loaded from there.
    return null;
  }
}

/** The names of a folder's stylesheets and, with a final slash, of its folders, but for hidden and linked ones. */
export function listStylesheets(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith(".")) return [];
      return entry.isDirectory() ? `${entry.name}/` : /\.(?:s[ac]|c)ss$/i.test(entry.name) ? entry.name : [];
    });
  } catch {
    return [];
  }
}

export function globMatcher(pattern: string): (path: string) => boolean {
  // Required here, since few compiles have a pattern.
  return (require("picomatch") as typeof import("picomatch"))(pattern, { nonegate: true });
}

/** The disk as it is at each call. */
export const LIVE_DISK: FileSystem = {
  kindOf: kindOnDisk,
  readFile,
  list: listStylesheets,
};

/** A folder's entries by `familyOf` their names, without the files that are no stylesheets, or null if it exists but may not be listed. */
type Listing = ReadonlyMap<string, readonly Dirent[]> | null;

/** The disk for the length of one compilation. A load tries up to twenty names, so each folder is listed just once. */
export function openDisk(): FileSystem {
  const listings = new Map<string, Listing>();

  /** The entries beside `path` whose names are like its own, or null if there is no telling. */
  function entriesLike(path: string, lists: boolean): readonly Dirent[] | null {
    const nameStart = path.lastIndexOf("/") + 1;
    const folder = path.slice(0, nameStart);
    let listing = listings.get(folder);
    if (listing === undefined && lists)
      listings.set(folder, (listing = list(folder, listedEntry(folder.slice(0, -1)))));
    if (listing == null || nameStart === path.length) return null;
    return listing.get(familyOf(path.slice(nameStart))) ?? NONE;
  }

  function listedEntry(path: string): Dirent | undefined {
    const entries = entriesLike(path, false) ?? NONE;
    for (let i = 0; i < entries.length; i++) if (isNamed(path, entries[i].name)) return entries[i];
    return undefined;
  }

  function kindOf(path: string): EntryKind | null {
    const entries = entriesLike(path, true);
    if (entries === null) return kindOnDisk(path);
    const entry = entries.find(({ name }) => isNamed(path, name));
    // Only the disk knows where a link leads, and whether it takes another spelling for the same name.
    if (entry === undefined)
      return mayNameStylesheet(path) && otherSpelling(entries, path) === undefined ? null : kindOnDisk(path);
    return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : kindOnDisk(path);
  }

  function namesLike(stem: string): readonly string[] | null {
    const entries = entriesLike(stem, true);
    if (entries === null) return null;
    let names: readonly string[] = NONE;
    for (let i = 0; i < entries.length; i++) {
      const { name } = entries[i];
      if (entries[i].isDirectory()) names = appended(names, `${name}/`);
      else if (!entries[i].isFile()) return null;
      else if (mayNameStylesheet(name)) names = appended(names, name);
    }
    return names;
  }

  function trueCase(path: string): string {
    const slash = path.lastIndexOf("/");
    if (slash < 0) return path;
    const entries = entriesLike(path, true) ?? NONE;
    const entry = entries.find(({ name }) => isNamed(path, name)) ?? otherSpelling(entries, path);
    return `${trueCase(path.slice(0, slash))}/${entry?.name ?? path.slice(slash + 1)}`;
  }

  /** Only for a regular file: a pipe can be read just once, and a device may never end. */
  function readUtf8(path: string): string | null {
    return (listedEntry(path)?.isFile() ?? isRegularFile(path)) ? readPlainText(path) : null;
  }

  return { ...LIVE_DISK, kindOf, namesLike, readUtf8, trueCase: MAY_IGNORE_CASE ? trueCase : undefined };
}

function mayNameStylesheet(name: string): boolean {
  const { length } = name;
  const last = name.charCodeAt(length - 1) | Char.LowerCaseBit;
  return last === Char.LowerS && length > 1 && (name.charCodeAt(length - 2) | Char.LowerCaseBit) === Char.LowerS;
}

function isNamed(path: string, name: string): boolean {
  return path.endsWith(name) && path.charCodeAt(path.length - name.length - 1) === Char.Slash;
}

function otherSpelling(entries: readonly Dirent[], path: string): Dirent | undefined {
  if (entries.length === 0) return undefined;
  const folded = fold(path.slice(path.lastIndexOf("/") + 1));
  return entries.find(({ name }) => fold(name) === folded);
}

/** A pipe or a device may never end, so it is read only until it is too long to decode. */
function readFile(path: string): Buffer {
  if (isRegularFile(path)) return readFileSync(path);
  const descriptor = openSync(path, "r");
  try {
    return readToEnd((chunk) => readSync(descriptor, chunk));
  } finally {
    closeSync(descriptor);
  }
}

/** `read` fills what it can of a buffer, and gives the number of bytes. */
export function readToEnd(read: (chunk: Buffer) => number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const parts: Buffer[] = [];
  for (let total = 0, length; total <= MOST_BYTES && (length = read(chunk)) > 0; total += length) {
    parts.push(Buffer.from(chunk.subarray(0, length)));
  }
  return Buffer.concat(parts);
}

/** Node does this in one native call, with no buffer. */
function readPlainText(path: string): string | null {
  try {
    const text = readFileSync(path, AS_UTF8);
    return isPlainUtf8(text) ? text : null;
  } catch {
    return null;
  }
}

/** `entry` is the folder's own, if its parent has been listed. */
function list(folder: string, entry: Dirent | undefined): Listing {
  const listing = new Map<string, Dirent[]>();
  // Most folders that a search tries do not exist, and asking first is much cheaper than an exception.
  if (!entry?.isDirectory() && kindOnDisk(folder) !== "folder") return listing;
  try {
    const entries = readdirSync(folder, WITH_TYPES);
    for (let i = 0; i < entries.length; i++) {
      // Where case is ignored, any file may be asked for its true name.
      if (!MAY_IGNORE_CASE && !mayNameStylesheet(entries[i].name) && entries[i].isFile()) continue;
      const family = familyOf(entries[i].name);
      listing.set(family, appended(listing.get(family) ?? NONE, entries[i]));
    }
    return listing;
  } catch {
    return null;
  }
}

/** The same for a name and for all those that a load of it may find. */
function familyOf(name: string): string {
  let start = 0;
  while (name.charCodeAt(start) === Char.Underscore) start++;
  const dot = name.indexOf(".");
  return fold(name.slice(start, dot < 0 ? name.length : dot));
}

/** The same for any two names that some file system takes as one. */
function fold(name: string): string {
  return (MAY_IGNORE_CASE ? name.normalize() : name).toLowerCase();
}
