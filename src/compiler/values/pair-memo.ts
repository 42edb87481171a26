/** How many results go by before any is kept, so that small values never pay for a table. */
const UNKEPT = 64;

/**
 * The results of a walk down two values at once. Values share their parts, so without it a walk could meet the same
 * pair exponentially often.
 */
export class PairMemo<Result> {
  private unkept = UNKEPT;
  private results: Map<object, Map<object, Result>> | null = null;

  get(a: object, b: object): Result | undefined {
    return this.results?.get(a)?.get(b);
  }

  keep(a: object, b: object, result: Result): Result {
    if (this.unkept-- > 0) return result;
    const results = (this.results ??= new Map());
    results.set(a, (results.get(a) ?? new Map()).set(b, result));
    return result;
  }
}
