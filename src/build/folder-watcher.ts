import type { FSWatcher } from "chokidar";
import { statOf } from "./files.ts";

const POLL_MS = 100;
/** How often to look for a watched folder that has moved with one above it, which no event tells. */
const MOVE_CHECK_MS = 1000;

/** Says when something may have changed among the children of a set of folders. What did change is for its owner to find. */
export interface FolderWatcher {
  /** Watches these folders and no others. Resolves once a change in any of them would be noticed. */
  watchOnly(folders: ReadonlySet<string>): Promise<void>;
  close(): void;
}

type Listener = (folder: string) => void;

export class PollingWatcher implements FolderWatcher {
  private folders: ReadonlySet<string> = new Set();
  private readonly timer: NodeJS.Timeout;

  constructor(listener: Listener) {
    this.timer = setInterval(() => this.folders.forEach((folder) => listener(folder)), POLL_MS);
  }

  async watchOnly(folders: ReadonlySet<string>): Promise<void> {
    this.folders = folders;
  }

  close(): void {
    clearInterval(this.timer);
  }
}

interface Subscription {
  /** Another folder under the same name needs a new subscription. */
  readonly identity: string | null;
  readonly watcher: FSWatcher;
  readonly ready: Promise<void>;
}

export class NativeWatcher implements FolderWatcher {
  private readonly subscriptions = new Map<string, Subscription>();
  /** Folders that the system refuses to watch, as when its limit is reached. */
  private readonly refused = new Set<string>();
  private readonly timer = setInterval(() => this.checkUnheard(), MOVE_CHECK_MS);

  private constructor(
    private readonly chokidar: typeof import("chokidar"),
    private readonly listener: Listener,
  ) {}

  static async create(listener: Listener): Promise<NativeWatcher> {
    return new NativeWatcher(await import("chokidar"), listener);
  }

  async watchOnly(folders: ReadonlySet<string>): Promise<void> {
    for (const folder of this.subscriptions.keys()) if (!folders.has(folder)) this.unsubscribe(folder);
    for (const folder of folders) this.subscribe(folder);
    await Promise.all([...this.subscriptions.values()].map((subscription) => subscription.ready));
  }

  close(): void {
    clearInterval(this.timer);
    for (const folder of this.subscriptions.keys()) this.unsubscribe(folder);
  }

  /** Does nothing if the folder now under this name is already watched. */
  private subscribe(folder: string): void {
    const identity = identityOf(folder);
    if (this.subscriptions.get(folder)?.identity === identity) return;
    this.unsubscribe(folder);
    const notify = (): void => this.listener(folder);
    const watcher = this.chokidar.watch(folder, { depth: 0, ignoreInitial: true, atomic: false });
    // Raw events come at once, where chokidar's own may be held back for 50 ms.
    watcher.on("raw", notify).on("all", notify);
    watcher.on("error", () => this.refused.add(folder));
    // The first notice covers whatever changed while the subscription was being made.
    const ready = new Promise<void>((resolve) => watcher.on("ready", resolve).on("error", () => resolve())).then(
      notify,
    );
    this.subscriptions.set(folder, { identity, watcher, ready });
  }

  private unsubscribe(folder: string): void {
    void this.subscriptions.get(folder)?.watcher.close();
    this.subscriptions.delete(folder);
    this.refused.delete(folder);
  }

  private checkUnheard(): void {
    for (const folder of this.refused) this.listener(folder);
    for (const folder of Array.from(this.subscriptions.keys())) this.subscribe(folder);
  }
}

/** A folder that is deleted and made again often gets its old number back. */
function identityOf(folder: string): string | null {
  const stats = statOf(folder);
  return stats === null ? null : `${stats.dev} ${stats.ino} ${stats.birthtimeMs}`;
}
