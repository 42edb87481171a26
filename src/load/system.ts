// All that loading needs from Node. The browser build takes system.browser.ts in its place.
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, relative, resolve } from "node:path";
import { isPlainUtf8, MOST_BYTES } from "../source/decode.ts";
import type { EntryKind, FileSystem } from "./file-system.ts";
import { Listings } from "./listings.ts";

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
  return (entriesOf(folder) ?? []).flatMap((entry) => {
    if (entry.name.startsWith(".")) return [];
    return entry.isDirectory() ? `${entry.name}/` : /\.(?:s[ac]|c)ss$/i.test(entry.name) ? entry.name : [];
  });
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

/** The disk for the length of one compilation, in which each folder is as it was when it was first searched. */
export function openDisk(): FileSystem {
  const listings = new Listings({ mayIgnoreCase: MAY_IGNORE_CASE, kindOf: kindOnDisk, entriesOf });
  return {
    ...LIVE_DISK,
    kindOf: (path) => listings.kindOf(path),
    namesLike: (stem) => listings.namesLike(stem),
    // Only for a regular file: a pipe can be read just once, and a device may never end.
    readUtf8: (path) => ((listings.listedEntry(path)?.isFile() ?? isRegularFile(path)) ? readPlainText(path) : null),
    trueCase: MAY_IGNORE_CASE ? (path): string => listings.trueCase(path) : undefined,
  };
}

function entriesOf(folder: string): Dirent[] | null {
  try {
    return readdirSync(folder, WITH_TYPES);
  } catch {
    return null;
  }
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
