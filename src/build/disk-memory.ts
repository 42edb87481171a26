// What a watch has seen of the disk. Compiles read through it, so a rebuild touches only the files that changed, and
// a change is always judged against the very bytes that were compiled.
import { readFileSync, type Stats } from "node:fs";
import { dirname } from "node:path";
import type { EntryKind, FileSystem } from "../load/file-system.ts";
import { listStylesheets, openDisk } from "../load/system.ts";
import { isPlainUtf8 } from "../source/decode.ts";
import { followLinks, isFolder, statOf } from "./files.ts";

/** The coarsest clock of a file system: a file that is younger can change again and keep its time. */
const CLOCK_TICK_MS = 2000;

/** What was at one path when a compile first asked. */
export class Sighting {
  isStale = false;
  readonly kind: EntryKind | null;
  /** The folders in which a change to it would show: its own, that of the file it links to, and itself once listed. */
  readonly folders: string[];
  private stamp = "";
  private isYoung = false;
  private bytes: Buffer | null = null;
  private text: string | null = null;
  private names: string[] | null = null;

  constructor(readonly path: string) {
    this.kind = kindOf(statOf(path));
    this.folders = [...new Set([path, linkTarget(path)].map(nearestFolder))];
  }

  read(): Buffer {
    if (this.bytes !== null) return this.bytes;
    // Taken first, so that a write during the read shows as a change. It is kept if the read fails.
    this.takeStamp(statOf(this.path));
    return (this.bytes = readFileSync(this.path));
  }

  /** Always the same string, so that the cache of parsed files need not compare its characters. */
  readUtf8(): string | null {
    try {
      this.text ??= this.read().toString();
    } catch {
      return null;
    }
    return isPlainUtf8(this.text) ? this.text : null;
  }

  list(): readonly string[] {
    if (this.names === null && this.kind === "folder") this.folders.push(this.path);
    return (this.names ??= listStylesheets(this.path));
  }

  /** Compares it with the disk. Once stale, it stays so. */
  checkIsStale(): boolean {
    return (this.isStale ||= this.hasChanged());
  }

  private hasChanged(): boolean {
    const stats = statOf(this.path);
    if (kindOf(stats) !== this.kind) return true;
    if (this.names !== null && listStylesheets(this.path).join("\0") !== this.names.join("\0")) return true;
    if (this.stamp === "") return false;
    if (stampOf(stats) !== this.stamp) return true;
    if (!this.isYoung || this.bytes === null) return false;
    this.takeStamp(stats);
    try {
      return !readFileSync(this.path).equals(this.bytes);
    } catch {
      return true;
    }
  }

  /** Editors save by emptying a file or by moving it away, and then writing. */
  mayBeHalfSaved(): boolean {
    const stats = statOf(this.path);
    return stats === null || (stats.isFile() && stats.size === 0);
  }

  private takeStamp(stats: Stats | null): void {
    this.stamp = stampOf(stats);
    this.isYoung = stats !== null && Date.now() - stats.ctimeMs < CLOCK_TICK_MS;
  }
}

/** The sightings that one result depends on. */
export type Footprint = Set<Sighting>;

export class DiskMemory {
  /** A path under a missing folder has that folder's sighting. */
  private readonly sightings = new Map<string, Sighting>();

  /** The disk as remembered, which adds to `footprint` all that it is asked about. */
  view(footprint: Footprint): FileSystem {
    const look = (path: string): Sighting | null => {
      const sighting = this.sight(path);
      footprint.add(sighting);
      return sighting.path === path ? sighting : null;
    };
    return {
      kindOf: (path) => look(path)?.kind ?? null,
      readFile: (path) => look(path)?.read() ?? readFileSync(path),
      readUtf8: (path) => look(path)?.readUtf8() ?? null,
      list: (path) => look(path)?.list() ?? [],
      trueCase: openDisk().trueCase,
    };
  }

  /** Forgets what is not in `live`: nobody is watching it, so it cannot be trusted. */
  keepOnly(live: ReadonlySet<Sighting>): void {
    for (const [path, sighting] of this.sightings) if (!live.has(sighting)) this.sightings.delete(path);
  }

  private sight(path: string): Sighting {
    let sighting = this.sightings.get(path);
    if (sighting === undefined || sighting.isStale) {
      const parent = dirname(path);
      const above = parent === path || isFolder(parent) ? null : this.sight(parent);
      sighting = above === null || above.kind === "folder" ? new Sighting(path) : above;
      this.sightings.set(path, sighting);
    }
    return sighting;
  }
}

function kindOf(stats: Stats | null): EntryKind | null {
  return stats === null ? null : stats.isDirectory() ? "folder" : "file";
}

function stampOf(stats: Stats | null): string {
  return stats === null ? "missing" : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

function linkTarget(path: string): string {
  try {
    return followLinks(path);
  } catch {
    return path;
  }
}

function nearestFolder(path: string): string {
  const parent = dirname(path);
  return parent === path || isFolder(parent) ? parent : nearestFolder(parent);
}
