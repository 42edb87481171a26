// The legacy API speaks of paths where it can. Its URLs may be relative: an importer's text is known by the URL as written.
import { isAbsolute, sep } from "node:path";
import { pathToUrl, urlToPath } from "../../load/path.ts";
import { absolutePath } from "../../load/system.ts";
import { escapePath } from "../../load/url.ts";

/** A `file:` URL for an absolute path, and a relative URL for a relative one. */
export function urlOfPath(path: string): string {
  if (isAbsolute(path)) return pathToUrl(absolutePath(path));
  // A colon in the first segment would read as the end of a scheme.
  return escapePath(path.replaceAll(sep, "/")).replace(/^[^/]*/, (segment) => segment.replaceAll(":", "%3A"));
}

/** How importers, errors and `includedFiles` name a stylesheet: by its path if it has one. */
export function nameOfUrl(url: string): string {
  return urlToPath(url)?.replaceAll("/", sep) ?? url;
}
