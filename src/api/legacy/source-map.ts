// The legacy API's source maps, whose URLs are relative to where the caller says the files will be written.
import { dirname, extname, isAbsolute, relative } from "node:path";
import type { SourceMap } from "../compilation.ts";
import type { LegacyOptions } from "./options.ts";
import { nameOfUrl, urlOfPath } from "./urls.ts";

/** Where the map will be written, or null if none is wanted. */
export function sourceMapPath({ sourceMap, outFile }: LegacyOptions): string | null {
  if (typeof sourceMap === "string") return sourceMap;
  return sourceMap && outFile != null ? `${outFile}.map` : null;
}

export function sourceMapJson({ sourcesContent, ...map }: SourceMap, path: string, options: LegacyOptions): Buffer {
  const folder = dirname(path);
  const sources = map.sources.map((url) =>
    isAbsolute(folder) && url.startsWith("file:") ? urlOfPath(relative(folder, nameOfUrl(url))) : url,
  );
  const file = urlOfPath(cssPath(folder, options));
  return Buffer.from(
    JSON.stringify({ ...map, sourceRoot: options.sourceMapRoot ?? "", sources, file, sourcesContent }),
  );
}

/** What follows the CSS to link it to its map. */
export function sourceMapComment(json: Buffer, path: string, options: LegacyOptions): string {
  if (options.omitSourceMapUrl) return "";
  const url = options.sourceMapEmbed
    ? `data:application/json;base64,${json.toString("base64")}`
    : urlOfPath(options.outFile == null ? path : relative(dirname(options.outFile), path));
  return `\n\n/*# sourceMappingURL=${url.replaceAll("*/", "%2A/")} */`;
}

function cssPath(mapFolder: string, { outFile, file }: LegacyOptions): string {
  if (outFile != null) return relative(mapFolder, outFile);
  return file == null ? "stdin.css" : `${file.slice(0, file.length - extname(file).length)}.css`;
}
