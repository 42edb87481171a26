// Paths here are absolute and use forward slashes on every system, which Windows accepts too.
import { IS_WINDOWS, relativePath } from "./system.ts";
import { escapePath, unescapePath } from "./url.ts";

export function pathToUrl(path: string): string {
  const escaped = escapePath(path);
  if (!IS_WINDOWS) return `file://${escaped}`;
  return path.startsWith("//") ? `file:${escaped}` : `file:///${escaped}`;
}

/** The path of a normalised `file:` URL, or null for any other URL and for a host that this system cannot reach. */
export function urlToPath(url: string): string | null {
  if (!url.startsWith("file:")) return null;
  if (!IS_WINDOWS && url.startsWith("file:///") && !/[%?#]|[^:/]\/\/|\/{4}/.test(url))
    return url.slice("file://".length);
  const [, host = "", escaped] = /^file:(?:\/\/([^/?#]*))?([^?#]*)/.exec(url)!;
  const path = `/${unescapePath(escaped)}`.replace(/\/{2,}/g, "/");
  if (host !== "" && host !== "localhost") return IS_WINDOWS ? `//${host}${path}` : null;
  return IS_WINDOWS && /^\/[a-z]:/i.test(path) ? path[1].toUpperCase() + path.slice(2) : path;
}

/** The folder that holds `path`, with its final slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function asFolder(path: string): string {
  return path.endsWith("/") ? path : `${path}/`;
}

/** A root keeps its slash. */
export function withoutFinalSlash(folder: string): string {
  return folder.replace(/(?<=[^:])\/$/, "");
}

export function hasSassExtension(path: string): boolean {
  return /\.(?:s[ac]|c)ss$/i.test(path);
}

/** A path as messages show it: relative to the working directory, unless that takes more steps. */
export function displayPath(path: string): string {
  const relative = relativePath(path);
  const shown = relative.split(/[\\/]/).length > path.split("/").length ? path : relative;
  return IS_WINDOWS ? shown.replaceAll("/", "\\") : shown;
}

/** How messages and Sass stacks name a stylesheet. */
export function displayUrl(url: string | null): string {
  if (url === null) return "-";
  const path = urlToPath(url);
  return path === null ? url : displayPath(path);
}
