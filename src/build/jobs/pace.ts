/** About what a thread spends on starting, before it compiles anything. */
const THREAD_START_MS = 200;
/** About what it costs to record an entry that uses a large library, send the record and check it. */
const HANDOVER_MS = 6;
/** A first entry that takes this long says enough about the others. */
const LONG_ENTRY_MS = 1000;
/** A process that gets less of one core than this is on a busy machine, where more threads would only queue. */
const LEAST_CORE_SHARE = 0.7;
/** Each thread has its own copy of every library, so more cost memory and gain little. */
const MOST_THREADS = 8;
/** A compiling thread keeps a second core busy with V8's optimiser and garbage collector. */
const CORES_PER_THREAD = 2;

/** Times the entries of a round, to tell when worker threads would repay their start. */
export class Pace {
  /** The time that the first entries took together, by their count. */
  private readonly totals = [0];
  private readonly usageAtStart = process.cpuUsage();

  add(milliseconds: number): void {
    this.totals.push(this.totals.at(-1)! + milliseconds);
  }

  /** How many workers the `remaining` entries deserve. `jobs` is the most threads to use, or null to go by the cores. */
  workersFor(remaining: number, jobs: number | null): number {
    const { totals } = this;
    const count = totals.length - 1;
    const total = totals[count];
    if (total - totals[Math.min(count, 1)] < THREAD_START_MS && total < LONG_ENTRY_MS) return 0;
    // The earlier half loaded the libraries and ran cold code, as each worker would have to.
    const half = Math.ceil(count / 2);
    const typical = count === 1 ? total / 2 : (total - totals[half]) / (count - half);
    const startCost = THREAD_START_MS + Math.max(total - count * typical, 0);
    const shares = Math.min(remaining, Math.floor(((typical - HANDOVER_MS) * remaining) / startCost));
    if (shares < 2) return 0;

    const { user, system } = process.cpuUsage(this.usageAtStart);
    if ((user + system) / 1000 < total * LEAST_CORE_SHARE) return 0;
    const cores = process.getBuiltinModule("node:os").availableParallelism();
    const threads = jobs ?? Math.min(Math.ceil(cores / CORES_PER_THREAD), MOST_THREADS);
    return Math.min(shares, threads) - 1;
  }
}
