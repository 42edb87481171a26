import { isPattern } from "../compiler/pattern.ts";
import { ScriptError } from "../source/diagnostic.ts";
import { DiskImporter } from "./disk-importer.ts";
import type { Importer } from "./importer.ts";
import { PackageImporter } from "./package-importer.ts";
import { displayPath, hasSassExtension } from "./path.ts";
import type { Target } from "./target.ts";

/** The error for a load that nobody could serve. `own` is the importer of the file that holds it. */
export function missingStylesheet(
  { written, url, relative }: Pick<Target, "written" | "url" | "relative">,
  own: Importer | null,
  others: readonly Importer[],
): ScriptError {
  const tried = others.map((importer) => pathTried(importer, url));
  if (relative !== null) tried.unshift(pathTried(own, relative));
  const paths = [...new Set(tried)].filter((path) => path !== null).map(displayPath);
  const hint = urlHint(url, others) ?? pathsHint(url, paths);
  return new ScriptError(`No stylesheet was found for ${JSON.stringify(written)}.`, { hint });
}

function pathTried(importer: Importer | null, url: string): string | null {
  return importer instanceof DiskImporter ? importer.pathOf(url) : null;
}

function urlHint(url: string, importers: readonly Importer[]): string | null {
  if (url.startsWith("sass:")) return "Built-in modules are loaded with @use.";
  if (isPattern(url)) return "A pattern needs globImports, or --glob-imports on the command line.";
  if (url.startsWith("~")) return 'Only some bundlers know "~". Leave it out and make node_modules a load path.';
  if (url.startsWith("pkg:") && !importers.some((importer) => importer instanceof PackageImporter)) {
    return "pkg: URLs need a NodePackageImporter, or --pkg-importer=node on the command line.";
  }
  return null;
}

function pathsHint(url: string, paths: readonly string[]): string | null {
  if (paths.length === 0) return null;
  const forms = hasSassExtension(url) ? "a file or a partial" : "a .scss, .sass or .css file, a partial or a folder";
  return `Tried as ${forms}: ${paths.join(", ")}`;
}
