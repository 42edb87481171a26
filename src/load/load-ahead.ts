import type { LoadedSheet, Loader } from "./loader.ts";
import type { Task } from "./task.ts";

/**
 * Resolves the load rules of `root` and of all that it loads, in the order in which they will run, so that the
 * evaluator need not wait for them. Sheets in `visited` are skipped, and the rest are added to it.
 */
export function* loadAhead(loader: Loader, root: LoadedSheet, visited: Set<LoadedSheet>): Task<void> {
  // A stack of its own: resuming nested generators would take time in proportion to their depth.
  const stack: { readonly sheet: LoadedSheet; next: number }[] = [];
  const enter = (sheet: LoadedSheet): void => {
    if (!visited.has(sheet)) stack.push({ sheet, next: 0 });
    visited.add(sheet);
  };
  enter(root);
  if (root.prelude !== undefined) enter(root.prelude);
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const { parsed } = top.sheet;
    if (top.next === parsed.targets.length) {
      stack.pop();
      continue;
    }
    const target = parsed.targets[top.next++];
    const { sheet } = loader.known(top.sheet, target) ?? (yield* loader.resolve(top.sheet, target));
    // Evaluation will end at a failed load, and report it there.
    if (sheet === null) return;
    enter(sheet);
  }
}
