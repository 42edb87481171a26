// Passes rework finished CSS: after the cache and after joining, and before anything is written.
import type { Output } from "../api/compilation.ts";
import type { FileSystem } from "../load/file-system.ts";
import type { Eventual } from "../load/task.ts";
import { Splicer } from "./splice.ts";

/** Replaces a stretch of the CSS. The new text takes over the stretch's origin in the source map. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface PassContext {
  readonly output: string | null;
  /** A watch builds the output again when anything that was read through this changes. */
  readonly files: FileSystem;
}

/** Gives edits in order, and without overlaps. May throw a `SassError` or a `FileError`. */
export type Pass = (sheet: Output, context: PassContext) => Eventual<readonly Edit[]>;

export async function runPasses(passes: readonly Pass[], sheet: Output, context: PassContext): Promise<Output> {
  let current = sheet;
  for (const pass of passes) current = applyEdits(current, await pass(current, context));
  return current;
}

function applyEdits(sheet: Output, edits: readonly Edit[]): Output {
  if (edits.length === 0) return sheet;
  const splicer = new Splicer(sheet.map !== null);
  let done = 0;
  for (const { start, end, text } of edits) {
    splicer.copy(sheet, done, start);
    splicer.copy(sheet, start, end, text);
    done = end;
  }
  splicer.copy(sheet, done, sheet.css.length);
  return splicer.finish();
}
