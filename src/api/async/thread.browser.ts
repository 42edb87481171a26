/** A browser's worker can block only on a page that is cross-origin isolated, so there the evaluator keeps restarting. */
export async function runInWorker(): Promise<null> {
  return null;
}
