// All that loading needs from Node. The browser build takes system.browser.ts in its place.
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, relative, resolve } from "node:path";
import { isPlainUtf8, MOST_BYTES } from "../source/decode.ts";
import type { EntryKind, FileSystem } from "./file-system.ts";

export const HAS_FILES: boolean = true;
export const IS_WINDOWS = process.platform === "win32";
/** Node copies its defaults for options that are given as a string. */
const AS_UTF8 = { encoding: "utf8", flag: "r" } as const;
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

/** A folder's entries by their folded names, or null if it exists but may not be listed. */
type Listing = ReadonlyMap<string, Dirent> | null;

/** The disk for the length of one compilation. A load tries up to twenty names, so each folder is listed just once. */
export function openDisk(): FileSystem {
  const listings = new Map<string, Listing>();

  function listingOf(folder: string): Listing {
    let listing = listings.get(folder);
    if (listing === undefined) listings.set(folder, (listing = list(folder)));
    return listing;
  }

  function kindOf(path: string): EntryKind | null {
    const nameStart = path.lastIndexOf("/") + 1;
    const name = path.slice(nameStart);
    const listing = listingOf(path.slice(0, nameStart));
    if (listing === null || name === "") return kindOnDisk(path);
    const entry = listing.get(fold(name));
    if (entry === undefined) return null;
    // Only the disk knows where a link leads, and whether it takes another spelling for the same name.
    if (entry.name !== name) return kindOnDisk(path);
    return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : kindOnDisk(path);
  }

  function trueCase(path: string): string {
    const slash = path.lastIndexOf("/");
    if (slash < 0) return path;
    const name = path.slice(slash + 1);
    const entry = listingOf(path.slice(0, slash + 1))?.get(fold(name));
    return `${trueCase(path.slice(0, slash))}/${entry?.name ?? name}`;
  }

  /** Only for a regular file: a pipe can be read just once, and a device may never end. */
  function readUtf8(path: string): string | null {
    const nameStart = path.lastIndexOf("/") + 1;
    const entry = listings.get(path.slice(0, nameStart))?.get(fold(path.slice(nameStart)));
    return (entry?.isFile() ?? isRegularFile(path)) ? readPlainText(path) : null;
  }

  return { ...LIVE_DISK, kindOf, readUtf8, trueCase: MAY_IGNORE_CASE ? trueCase : undefined };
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

function list(folder: string): Listing {
  const listing = new Map<string, Dirent>();
  // Most folders that a search tries do not exist, and asking first is much cheaper than an exception.
  if (kindOnDisk(folder) !== "folder") return listing;
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries) listing.set(fold(entry.name), entry);
    // Two names that differ only in case cannot share a key.
    return listing.size === entries.length ? listing : null;
  } catch {
    return null;
  }
}

/** The same for any two names that some file system takes as one. */
function fold(name: string): string {
  return (MAY_IGNORE_CASE ? name.normalize() : name).toLowerCase();
}
