// Keeps a build up to date. An event only says which folder to look in; the disk itself says what has changed.
import type { FileSystem } from "../load/file-system.ts";
import { absolutePath } from "../load/system.ts";
import type { Build } from "./build.ts";
import { DiskMemory, type Footprint, type Sighting } from "./disk-memory.ts";
import type { Entry, Listing, Plan } from "./entries.ts";
import { statOf } from "./files.ts";
import { type FolderWatcher, NativeWatcher, PollingWatcher } from "./folder-watcher.ts";

/** How long a file that has vanished or become empty is given to come back. */
const SAVE_GRACE_MS = 50;

export class Watch {
  private readonly memory = new DiskMemory();
  private listing: Listing;
  /** By the entry's input. */
  private readonly footprints = new Map<string | null, Footprint>();
  private roots: Footprint = new Set();
  private sightingsByFolder = new Map<string, Footprint>();
  /** The folders with events that have not been dealt with. */
  private readonly noticed = new Set<string>();
  private wake: (() => void) | null = null;
  private watcher: FolderWatcher | null = null;
  private isClosed = false;

  constructor(
    private readonly plan: Plan,
    private readonly build: Build,
  ) {
    this.listing = this.list();
  }

  /** Does the first build. Resolves once any change would be noticed. */
  async open(polls: boolean): Promise<void> {
    await this.build.start(this.listing, (entry) => this.filesFor(entry));
    if (this.build.isStopped) return;
    const listener = (folder: string): void => {
      this.noticed.add(folder);
      this.wake?.();
    };
    this.watcher = polls ? new PollingWatcher(listener) : await NativeWatcher.create(listener);
    await this.watcher.watchOnly(this.survey());
  }

  /** Goes on building, until it is closed, stops at an error, or meets a fault of our own. */
  async run(): Promise<void> {
    try {
      while (!this.build.isStopped && !this.isClosed) {
        if (this.noticed.size === 0) await this.nextNotice(null);
        else if (await this.update(await this.changes())) void this.watcher?.watchOnly(this.survey());
      }
    } finally {
      this.watcher?.close();
    }
  }

  close(): void {
    this.isClosed = true;
    this.wake?.();
  }

  private list(): Listing {
    const files = this.memory.view((this.roots = new Set()));
    for (const root of this.plan.roots) files.kindOf(absolutePath(root));
    return this.plan.list();
  }

  private filesFor(entry: Entry): FileSystem {
    const footprint: Footprint = new Set();
    this.footprints.set(entry.input, footprint);
    return this.memory.view(footprint);
  }

  private async nextNotice(timeout: number | null): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((wake) => {
      this.wake = wake;
      if (timeout !== null) timer = setTimeout(wake, timeout);
    });
    clearTimeout(timer);
    // One save is several events, which arrive in one turn of the event loop.
    await new Promise(setImmediate);
  }

  /** What has changed in the noticed folders, once no save seems to be under way. */
  private async changes(): Promise<Sighting[]> {
    for (const deadline = Date.now() + SAVE_GRACE_MS; ; await this.nextNotice(Math.max(deadline - Date.now(), 1))) {
      const suspects = new Set([...this.noticed].flatMap((folder) => [...(this.sightingsByFolder.get(folder) ?? [])]));
      const changed = [...suspects].filter((sighting) => sighting.checkIsStale());
      if (Date.now() >= deadline || !changed.some((sighting) => sighting.mayBeHalfSaved())) return changed;
    }
  }

  /** Returns whether what must be watched may now be different. */
  private async update(changed: readonly Sighting[]): Promise<boolean> {
    const mayListDiffer =
      [...this.noticed].some((folder) => this.listing.folders.has(folder)) ||
      changed.some((sighting) => this.roots.has(sighting));
    this.noticed.clear();
    // The user is waiting for these, so they come before any search of folders.
    const isAffected = (entry: Entry): boolean =>
      changed.some((sighting) => this.footprints.get(entry.input)?.has(sighting));
    const affected = [...this.listing.entries.values()].filter(isAffected);
    if (affected.length > 0) await this.rebuild(affected, []);
    return (mayListDiffer && (await this.relist())) || changed.length > 0;
  }

  /** Deals with new and deleted entries. Returns whether any entry or folder has come or gone. */
  private async relist(): Promise<boolean> {
    const before = this.listing;
    const after = (this.listing = this.list());
    const removed = [...before.entries].flatMap(([key, entry]) => (after.entries.has(key) ? [] : entry));
    const added = [...after.entries].flatMap(([key, entry]) => (before.entries.has(key) ? [] : entry));
    for (const entry of removed) this.footprints.delete(entry.input);
    // An entry also leaves the listing when its folder cannot be read, and then its output stays.
    const deleted = removed.filter(({ input }) => input !== null && statOf(input) === null);
    const isNewlyRefused = after.refusal !== null && after.refusal.message !== before.refusal?.message;
    if (added.length > 0 || deleted.length > 0 || isNewlyRefused) await this.rebuild(added, deleted);
    return removed.length > 0 || added.length > 0 || !haveSameMembers(before.folders, after.folders);
  }

  private rebuild(entries: readonly Entry[], deleted: readonly Entry[]): Promise<void> {
    const stale: Entry[] = [];
    const gone = [...deleted];
    for (const entry of entries) {
      // Whatever becomes of it, an entry depends on its input's being there.
      const isThere = entry.input === null || this.filesFor(entry).kindOf(absolutePath(entry.input)) !== null;
      (isThere ? stale : gone).push(entry);
    }
    return this.build.resume(this.listing, stale, gone, (entry) => this.filesFor(entry));
  }

  /** Files every sighting that still matters under its folders, and returns the folders to watch. */
  private survey(): Set<string> {
    const live = new Set(this.roots);
    for (const footprint of this.footprints.values()) for (const sighting of footprint) live.add(sighting);
    this.memory.keepOnly(live);

    this.sightingsByFolder = new Map([...this.listing.folders].map((folder) => [folder, new Set()]));
    for (const sighting of live) {
      for (const folder of sighting.folders) {
        this.sightingsByFolder.set(folder, (this.sightingsByFolder.get(folder) ?? new Set<Sighting>()).add(sighting));
      }
    }
    return new Set(this.sightingsByFolder.keys());
  }
}

function haveSameMembers(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  return a.size === b.size && [...a].every((member) => b.has(member));
}
