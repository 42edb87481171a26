// Whether an output is newer than everything that it was built from.
import { Compilation } from "../api/compilation.ts";
import { Kind } from "../compiler/parse/ast.ts";
import { loadAhead } from "../load/load-ahead.ts";
import type { LoadedSheet } from "../load/loader.ts";
import { urlToPath } from "../load/path.ts";
import { runTask } from "../load/task.ts";
import { holdsCss } from "./error-css.ts";
import { statOf } from "./files.ts";

export function filesAmong(urls: Iterable<string>): string[] {
  return [...urls].flatMap((url) => urlToPath(url) ?? []);
}

/**
 * The sources of `output` if it is newer than all of them, and otherwise null. They are found from the load rules
 * alone, unless `evaluates` is set or there may be others. Throws as a compile would.
 */
export function sourcesIfCurrent(output: string, compilation: Compilation, evaluates: boolean): string[] | null {
  const stats = statOf(output);
  if (stats?.isFile() !== true || !holdsCss(output)) return null;
  const ifOlder = (files: string[]): string[] | null =>
    files.every((file) => (statOf(file)?.mtimeMs ?? Infinity) <= stats.mtimeMs) ? files : null;

  const visited = new Set<LoadedSheet>();
  runTask(loadAhead(compilation.loader, compilation.entry(), visited));
  const sheets = [...visited];
  if (sheets.some(({ outcomes }) => outcomes.some((outcome) => outcome?.sheet === null))) return null;
  // A folder is as new as the last time that a pattern gained or lost a match in it.
  if (ifOlder([...compilation.loader.listedFolders]) === null) return null;
  const sources = ifOlder([...new Set(sheets.flatMap(({ stylesheet }) => urlToPath(stylesheet.file.url ?? "") ?? []))]);
  if (sources === null || !(evaluates || mayLoadDynamically(sheets))) return sources;

  const whole = new Compilation(compilation.input, compilation.settings);
  whole.run();
  return ifOlder(filesAmong(whole.loadedUrls));
}

/** Errs towards true, which costs only time. */
function mayLoadDynamically(sheets: readonly LoadedSheet[]): boolean {
  return (
    sheets.some(({ stylesheet }) =>
      stylesheet.loads.some((rule) => rule.kind !== Kind.ImportRule && rule.url === "sass:meta"),
    ) && sheets.some(({ stylesheet }) => /load[-_]css|load\(|["']load["']/.test(stylesheet.file.text))
  );
}
