// Records that outlast a run, in a folder or in a store of the user's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { FileInput, Settings } from "../../api/compilation.ts";
import { failureReason } from "../../load/file-system.ts";
import { absolutePath, environmentLoadPaths } from "../../load/system.ts";
import { type Eventual, isThenable } from "../../load/task.ts";
import { writeFile } from "../files.ts";
import type { CacheStore } from "../types.ts";
import { type Checkout, digestOf } from "./checkout.ts";
import { plainSettings } from "./plain-settings.ts";
import type { CompileRecord } from "./record.ts";

/** Set by the bundler. The version number is that of the Sass language, and does not tell our releases apart. */
declare const SOURCE_DIGEST: string;

/** How many requests a store is given at once. */
const CONCURRENT_REQUESTS = 16;
const DIGEST_LENGTH = 64;

/** Each value is replaced in one step, so any number of processes may share the folder. */
export function folderStore(folder: string): CacheStore {
  return {
    get(key) {
      try {
        return readFileSync(join(folder, key), "utf8");
      } catch {
        return null;
      }
    },
    set: (key, value) => writeFile(join(folder, key), value),
  };
}

/** A key stands for an entry, the settings and the compiler. Whether its files are the same is for its record to say. */
export class RecordCache {
  private readonly settingsDigest: string;
  private readonly fetched = new Map<string, string>();
  private readonly writes = new Set<Promise<void>>();
  private hasFailed = false;

  constructor(
    private readonly store: CacheStore,
    private readonly settings: Settings,
    private readonly checkout: Checkout,
  ) {
    const plain = plainSettings(settings);
    const portable = {
      ...plain,
      loadPaths: [...plain.loadPaths, ...environmentLoadPaths()].map((path) => checkout.nameOf(absolutePath(path))),
      output: { ...plain.output, sourceCommentsFrom: plain.output.sourceCommentsFrom !== undefined },
      // Which files count as dependencies differs for a project that is itself inside node_modules.
      packagePath: /\/node_modules(?:\/.*)?$/.exec(checkout.root)?.[0],
    };
    const json = JSON.stringify(portable, (_, value: unknown) => (value instanceof Set ? [...value].sort() : value));
    this.settingsDigest = digestOf(SOURCE_DIGEST + json);
  }

  /** Asks the store for all that a round may need, since it may be far away. Gives a promise only if the store does. */
  fetch(inputs: readonly FileInput[]): Eventual<unknown> {
    this.fetched.clear();
    const keys = inputs.map((input) => this.keyOf(input));
    const fetchRest = (): Eventual<void> => {
      for (let key = keys.pop(); key !== undefined; key = keys.pop()) {
        const request = this.fetchOne(key);
        if (request !== null) return request.then(fetchRest);
      }
      return undefined;
    };
    const lanes = Array.from({ length: CONCURRENT_REQUESTS }, fetchRest);
    return lanes[0] && Promise.all(lanes);
  }

  /** The fetched record of `input`, unless it is damaged. */
  get(input: FileInput): CompileRecord | null {
    const key = this.keyOf(input);
    const value = this.fetched.get(key);
    if (value === undefined) return null;
    const json = value.slice(DIGEST_LENGTH);
    return value.startsWith(digestOf(key + json)) ? JSON.parse(json) : null;
  }

  set(input: FileInput, record: CompileRecord): void {
    if (!record.isRepeatable) return;
    const key = this.keyOf(input);
    const json = JSON.stringify(record);
    const write = this.request(
      () => this.store.set(key, digestOf(key + json) + json),
      () => {},
    );
    if (write !== null) this.writes.add(write);
  }

  /** Waits until the store has taken all that it was given. */
  async flush(): Promise<void> {
    await Promise.all(this.writes);
    this.writes.clear();
  }

  private keyOf({ path, syntax }: FileInput): string {
    return digestOf(`${this.settingsDigest} ${syntax} ${this.checkout.nameOf(absolutePath(path))}`);
  }

  private fetchOne(key: string): Promise<void> | null {
    return this.request(
      () => this.store.get(key),
      (value) => {
        if (typeof value === "string") this.fetched.set(key, value);
        else if (value instanceof Uint8Array) this.fetched.set(key, Buffer.from(value).toString());
      },
    );
  }

  /** Gives a promise, which never rejects, if the store's answer is one. */
  private request(ask: () => unknown, hear: (answer: unknown) => void): Promise<void> | null {
    try {
      const answer = ask();
      if (isThenable(answer)) return Promise.resolve(answer).then(hear, (error) => this.warn(error));
      hear(answer);
    } catch (error) {
      this.warn(error);
    }
    return null;
  }

  /** A build does without its cache, and says so once. */
  private warn(error: unknown): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    const message = `The cache could not be used. ${failureReason(error)}`;
    const place = { span: null, related: [], hint: null, trace: [] };
    this.settings.warnings.logger?.warn({ message, ...place, deprecation: null, isFromRule: false });
  }
}
