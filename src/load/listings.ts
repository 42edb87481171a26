// The folders that one compilation has looked in. A load tries up to twenty names, so each folder is listed just once.
import { appended, NONE } from "../source/arrays.ts";
import { Char } from "../source/characters.ts";
import type { EntryKind } from "./file-system.ts";

/** As Node's `Dirent`. A link is neither a file nor a folder. */
export interface Entry {
  readonly name: string;
  isFile(): boolean;
  isDirectory(): boolean;
}

export interface Disk {
  readonly mayIgnoreCase: boolean;
  kindOf(path: string): EntryKind | null;
  /** Null if the folder may not be listed. */
  entriesOf(folder: string): readonly Entry[] | null;
}

/** A folder's entries by the family of their names, or null if it exists but may not be listed. */
type Listing = ReadonlyMap<string, readonly Entry[]> | null;

/** Its public methods are those of `FileSystem`. */
export class Listings {
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly disk: Disk) {}

  kindOf(path: string): EntryKind | null {
    const entries = this.entriesLike(path, true);
    if (entries === null) return this.disk.kindOf(path);
    const entry = entryAt(path, entries);
    if (entry?.isFile()) return "file";
    if (entry?.isDirectory()) return "folder";
    const isMissing = entry === undefined && mayNameStylesheet(path) && this.otherSpelling(path, entries) === undefined;
    // Only the disk knows where a link leads, and whether it takes another spelling for the same name.
    return isMissing ? null : this.disk.kindOf(path);
  }

  namesLike(stem: string): readonly string[] | null {
    const entries = this.entriesLike(stem, true);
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

  trueCase(path: string): string {
    const slash = path.lastIndexOf("/");
    if (slash < 0) return path;
    const entries = this.entriesLike(path, true) ?? NONE;
    const entry = entryAt(path, entries) ?? this.otherSpelling(path, entries);
    return `${this.trueCase(path.slice(0, slash))}/${entry?.name ?? path.slice(slash + 1)}`;
  }

  /** The entry at `path`, if its folder has been listed already. */
  listedEntry(path: string): Entry | undefined {
    return entryAt(path, this.entriesLike(path, false) ?? NONE);
  }

  /** The entries beside `path` whose names are like its own, or null if there is no telling. */
  private entriesLike(path: string, lists: boolean): readonly Entry[] | null {
    const nameStart = path.lastIndexOf("/") + 1;
    const folder = path.slice(0, nameStart);
    let listing = this.listings.get(folder);
    if (listing === undefined && lists) this.listings.set(folder, (listing = this.list(folder)));
    if (listing == null || nameStart === path.length) return null;
    return listing.get(this.familyOf(path.slice(nameStart))) ?? NONE;
  }

  private list(folder: string): Listing {
    // Most folders that a search tries do not exist, and asking first is much cheaper than an exception.
    const exists = this.listedEntry(folder.slice(0, -1))?.isDirectory() || this.disk.kindOf(folder) === "folder";
    const entries: readonly Entry[] | null = exists ? this.disk.entriesOf(folder) : NONE;
    if (entries === null) return null;
    const listing = new Map<string, readonly Entry[]>();
    for (let i = 0; i < entries.length; i++) {
      // Other files are left out, but for where any of them may be asked for its true name.
      if (!this.disk.mayIgnoreCase && !mayNameStylesheet(entries[i].name) && entries[i].isFile()) continue;
      const family = this.familyOf(entries[i].name);
      listing.set(family, appended(listing.get(family) ?? NONE, entries[i]));
    }
    return listing;
  }

  private otherSpelling(path: string, entries: readonly Entry[]): Entry | undefined {
    if (entries.length === 0) return undefined;
    const folded = this.fold(path.slice(path.lastIndexOf("/") + 1));
    return entries.find(({ name }) => this.fold(name) === folded);
  }

  /** The same for a name and for all those that a load of it may find. */
  private familyOf(name: string): string {
    let start = 0;
    while (name.charCodeAt(start) === Char.Underscore) start++;
    const dot = name.indexOf(".");
    return this.fold(name.slice(start, dot < 0 ? name.length : dot));
  }

  /** The same for any two names that some file system takes as one. */
  private fold(name: string): string {
    return (this.disk.mayIgnoreCase ? name.normalize() : name).toLowerCase();
  }
}

function entryAt(path: string, entries: readonly Entry[]): Entry | undefined {
  for (let i = 0; i < entries.length; i++) {
    const { name } = entries[i];
    if (path.endsWith(name) && path.charCodeAt(path.length - name.length - 1) === Char.Slash) return entries[i];
  }
  return undefined;
}

/** Every extension of a stylesheet ends in `ss`. */
function mayNameStylesheet(name: string): boolean {
  const { length } = name;
  const last = name.charCodeAt(length - 1) | Char.LowerCaseBit;
  return last === Char.LowerS && length > 1 && (name.charCodeAt(length - 2) | Char.LowerCaseBit) === Char.LowerS;
}
