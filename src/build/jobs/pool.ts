// Worker threads that compile entries ahead of their turn. They only send records: the main thread checks each one,
// prints and writes, in the order of a serial run.
import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import type { FileInput } from "../../api/compilation.ts";
import type { PlainSettings } from "../records/plain-settings.ts";
import type { CompileRecord } from "../records/record.ts";

/** Set by the bundler: the way from this bundle's folder to the worker's. */
declare const BUILD_WORKER: string;

export interface Assignment {
  readonly settings: PlainSettings;
  readonly inputs: readonly FileInput[];
  /** Its one element is the place of the first input that no thread has claimed. */
  readonly queue: Int32Array;
}

export type Delivery = readonly [place: number, record: CompileRecord | null];

export class Pool {
  private readonly queue = new Int32Array(new SharedArrayBuffer(4));
  private readonly places: ReadonlyMap<string, number>;
  private readonly delivered = new Map<number, CompileRecord | null>();
  private readonly workers: Worker[] = [];
  /** Once a worker has died, nobody knows which entry it took with it. */
  private hasLostWorker = false;
  private wake: (() => void) | null = null;

  constructor(
    size: number,
    settings: PlainSettings,
    private readonly inputs: readonly FileInput[],
    /** Does on this thread what a worker does. */
    private readonly record: (input: FileInput) => CompileRecord | null,
  ) {
    this.places = new Map(inputs.map(({ path }, place) => [path, place]));
    try {
      while (this.workers.length < size) this.workers.push(this.start({ settings, inputs, queue: this.queue }));
    } catch {
      // Threads may be forbidden, or the system may have none left. This one does what the others do not.
    }
  }

  has({ path }: FileInput): boolean {
    return this.places.has(path);
  }

  /** The record of `input`, or null if the caller should compile it. Rather than wait, it takes on a later entry. */
  async take({ path }: FileInput): Promise<CompileRecord | null> {
    const place = this.places.get(path)!;
    for (;;) {
      // Deliveries come in only between turns of the event loop.
      if (!this.delivered.has(place)) await new Promise(setImmediate);
      const record = this.delivered.get(place);
      if (this.delivered.delete(place) || this.hasLostWorker) return record ?? null;

      const claimed = Atomics.add(this.queue, 0, 1);
      if (claimed === place) return null;
      if (claimed < this.inputs.length) this.delivered.set(claimed, this.record(this.inputs[claimed]));
      else await new Promise<void>((wake) => (this.wake = wake));
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private start(workerData: Assignment): Worker {
    const threads = process.getBuiltinModule("node:worker_threads");
    // A little less than the main thread has, so that no entry compiles only because a worker took it.
    const resourceLimits = { stackSizeMb: 1 };
    const worker = new threads.Worker(join(__dirname, BUILD_WORKER), { workerData, execArgv: [], resourceLimits });
    worker.on("message", ([place, record]: Delivery) => {
      this.delivered.set(place, record);
      this.wake?.();
    });
    worker.on("error", () => {
      this.hasLostWorker = true;
      this.wake?.();
    });
    return worker;
  }
}
