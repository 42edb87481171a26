// Passes rework finished CSS: after the cache and after joining, and before anything is written.
import { badOption } from "../api/bad-option.ts";
import type { Output } from "../api/compilation.ts";
import type { Logger } from "../compiler/host.ts";
import type { FileSystem } from "../load/file-system.ts";
import { pathToUrl } from "../load/path.ts";
import { absolutePath } from "../load/system.ts";
import { SourceFile } from "../source/file.ts";
import { applyEdits, type Edit, originsOf } from "../source/splice.ts";
import type { Content, PurgeSettings } from "../tools/purge/index.ts";
import type { Warning } from "../tools/sheet.ts";
import { FileError } from "./file-error.ts";
import type { BuildOptions } from "./types.ts";

interface PassContext {
  readonly output: string | null;
  /** A watch builds the output again when anything that was read through this changes. */
  readonly files: FileSystem;
}

/** May throw a `FileError`. */
export type Pass = (sheet: Output, context: PassContext) => Promise<readonly Edit[]>;

export async function runPasses(passes: readonly Pass[], sheet: Output, context: PassContext): Promise<Output> {
  let current = sheet;
  for (const pass of passes) current = applyEdits(current, await pass(current, context));
  return current;
}

/** Purging comes first, so that there is no warning about a call in a rule that goes. */
export function choosePasses(options: Pick<BuildOptions, "purge" | "lowerFunctions">, logger: Logger | null): Pass[] {
  const { purge, lowerFunctions } = options;
  const passes: Pass[] = [];
  if (typeof purge === "string" || Array.isArray(purge)) passes.push(purgePass({ content: purge }, logger));
  else if (typeof purge === "object" && purge !== null) passes.push(purgePass(purge as PurgeSettings, logger));
  else if (purge) throw badOption("purge", "a glob, a list of globs, or an object with content", purge);
  if (lowerFunctions)
    passes.push(lowerPass(lowerFunctions !== true && Boolean(lowerFunctions.keepDefinitions), logger));
  return passes;
}

function purgePass(settings: PurgeSettings, logger: Logger | null): Pass {
  // Outputs that share a view of the disk share one reading of the content.
  const contents = new WeakMap<FileSystem, Content>();
  return async (sheet, { output, files }) => {
    const { purge } = await import("../tools/purge/index.ts");
    const content = contents.get(files) ?? (await readContent(settings));
    if (!contents.has(files)) for (const file of content.files) files.readFile(absolutePath(file));
    contents.set(files, content);
    const { edits, warnings } = purge(sheet.css, { ...settings, content, sourceMap: false });
    reportWarnings(warnings, sheet, output, logger);
    return edits;
  };
}

function lowerPass(keepDefinitions: boolean, logger: Logger | null): Pass {
  return async (sheet, { output }) => {
    const { lower } = await import("../tools/lower/index.ts");
    const { edits, warnings } = lower(sheet.css, { keepDefinitions });
    reportWarnings(warnings, sheet, output, logger);
    return edits;
  };
}

/** Throws a `FileError` for content that is missing. */
export async function readContent({ content, cwd }: PurgeSettings): Promise<Content> {
  const { Content, ContentError } = await import("../tools/purge/index.ts");
  try {
    return content instanceof Content ? content : new Content(content, { cwd });
  } catch (error) {
    throw error instanceof ContentError ? new FileError("read", error.source, error.reason) : error;
  }
}

/** Shows each at its place in the Sass if there is a map, or else in the CSS, which `path` names. */
export function reportWarnings(
  warnings: readonly Warning[],
  sheet: Output,
  path: string | null,
  logger: Logger | null,
): void {
  if (logger === null || warnings.length === 0) return;
  const file = new SourceFile(sheet.css, path === null ? null : pathToUrl(absolutePath(path)));
  const originOf = originsOf(sheet);
  for (const { message, start, end } of warnings) {
    const span = originOf(start) ?? file.span(start, end);
    const trace = [{ span, member: "root stylesheet" }];
    logger.warn({ message, span, related: [], hint: null, trace, deprecation: null, isFromRule: false });
  }
}
