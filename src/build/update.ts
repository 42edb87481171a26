// Whether an output is newer than everything that it was built from.
import type { Compilation } from "../api/compilation.ts";
import type { LoadedSheet } from "../load/loader.ts";
import { urlToPath } from "../load/path.ts";
import { runTask } from "../load/task.ts";
import { Kind } from "../compiler/parse/ast.ts";
import { holdsCss } from "./error-css.ts";
import { statOf } from "./files.ts";

/** The files that `compilation` has loaded so far, the entry first. */
export function loadedFiles(compilation: Compilation): string[] {
  return [...compilation.loadedUrls].flatMap((url) => urlToPath(url) ?? []);
}

export function isNewerThan(output: string, files: readonly string[]): boolean {
  const stats = statOf(output);
  if (stats?.isFile() !== true) return false;
  return files.every((file) => (statOf(file)?.mtimeMs ?? Infinity) <= stats.mtimeMs) && holdsCss(output);
}

/**
 * Loads what the load rules of `compilation` name, without evaluating anything. Returns false if that may not be
 * all, because a stylesheet could load another through `sass:meta`. Throws as a compile would.
 */
export function followLoadRules(compilation: Compilation): boolean {
  const sheets = new Set<LoadedSheet>([compilation.entry()]);
  let usesMeta = false;
  let namesLoad = false;
  for (const sheet of sheets) {
    namesLoad ||= /load[-_]css|load\s*\(|["']load["']/.test(sheet.stylesheet.file.text);
    for (const rule of sheet.stylesheet.loads) {
      const isImport = rule.kind === Kind.ImportRule;
      if (!isImport && rule.url.startsWith("sass:")) usesMeta ||= rule.url === "sass:meta";
      else
        sheets.add(
          compilation.accept(runTask(compilation.loader.load(rule.url, sheet, rule.start, isImport)), {
            deprecate() {},
          }),
        );
    }
  }
  return !(usesMeta && namesLoad);
}
