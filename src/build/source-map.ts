import { basename, dirname, isAbsolute, relative, sep } from "node:path";
import { urlToPath } from "../load/path.ts";
import { dataUrl, escapePath } from "../load/url.ts";
import type { SourceFile } from "../source/file.ts";

export interface SourceMapSettings {
  readonly absoluteUrls: boolean;
  readonly root: string;
  readonly embedsSources: boolean;
  /** Whether the map goes inside the CSS, in place of a file beside it. */
  readonly isEmbedded: boolean;
}

interface Mappings {
  readonly files: readonly SourceFile[];
  readonly mappings: string;
}

export function mapFileOf(output: string): string {
  return `${output}.map`;
}

/** The map of the CSS that goes to `output`, and the comment that links the CSS to it. */
export function linkSourceMap(
  map: Mappings,
  output: string | null,
  settings: SourceMapSettings,
): { json: string; comment: string } {
  const folder = output === null || settings.absoluteUrls ? null : dirname(output);
  const json = JSON.stringify({
    version: 3,
    sourceRoot: settings.root,
    sources: map.files.map((file) => sourceUrl(file, folder)),
    names: [],
    mappings: map.mappings,
    file: output === null ? undefined : relativeUrl(basename(output)),
    sourcesContent: settings.embedsSources ? map.files.map((file) => file.text) : undefined,
  });
  const url =
    output === null || settings.isEmbedded
      ? dataUrl(json).replace("data:", "data:application/json")
      : relativeUrl(basename(mapFileOf(output)));
  return { json, comment: `/*# sourceMappingURL=${url.replaceAll("*/", "%2A/")} */` };
}

function sourceUrl({ url, text }: SourceFile, folder: string | null): string {
  if (url === null) return dataUrl(text);
  const file = urlToPath(url);
  if (folder === null || file === null) return url;
  const way = relative(folder, file);
  // On Windows, there is no relative way to another drive.
  return isAbsolute(way) ? url : relativeUrl(way);
}

/** A colon is escaped too, since it would make the start of a relative URL into a scheme. */
function relativeUrl(path: string): string {
  return escapePath(path.split(sep).join("/")).replaceAll(":", "%3A");
}
