// From the path of a request to files. No path leads out of the configured folders, by its text or through a link.
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { FileError } from "../file-error.ts";
import { followLinks, realPathOf, statOf } from "../files.ts";
import type { MiddlewareOptions } from "./options.ts";

export interface Route {
  readonly source: string;
  /** Where the CSS belongs, whether or not it is written. */
  readonly output: string;
  readonly wantsMap: boolean;
}

/** Empty, hidden, `.` or `..`, or with a character that some system takes for more than part of a name. */
const UNFIT_SEGMENT = /^$|^\.|[/\\:\p{Cc}]/u;

export class Routes {
  private readonly src: string;
  private readonly dest: string;
  private readonly prefix: string;
  private readonly extensions: readonly string[];

  constructor({ root, src, dest, prefix, indentedSyntax }: MiddlewareOptions) {
    this.src = resolve(join(root ?? "", src));
    this.dest = resolve(join(root ?? "", dest ?? src));
    this.prefix = `/${prefix ?? ""}/`.replace(/\/+/g, "/");
    this.extensions = indentedSyntax ? [".sass", ".scss"] : [".scss", ".sass"];
  }

  /** Null unless `url` names the CSS, or the map, of a stylesheet that exists and is not a partial. */
  find(url: string): Route | null {
    const [path] = url.split(/[?#]/, 1);
    const ending = /\.css(\.map)?$/.exec(path);
    if (ending === null || !path.startsWith(this.prefix)) return null;
    const segments = decodeSegments(path.slice(this.prefix.length, ending.index));
    if (segments === null || segments.at(-1)!.startsWith("_")) return null;

    const stem = join(this.src, ...segments);
    const source = this.extensions.map((extension) => stem + extension).find((file) => statOf(file)?.isFile());
    if (source === undefined || !isInside(this.src, source)) return null;
    return { source, output: `${join(this.dest, ...segments)}.css`, wantsMap: ending[1] !== undefined };
  }

  expectInDestination(file: string): void {
    if (!isInside(this.dest, file)) throw new FileError("write", file, "a link leads out of the dest folder");
  }
}

function decodeSegments(path: string): string[] | null {
  try {
    const segments = path.split("/").map(decodeURIComponent);
    return segments.some((segment) => UNFIT_SEGMENT.test(segment)) ? null : segments;
  } catch {
    return null;
  }
}

function isInside(folder: string, file: string): boolean {
  const way = relative(realPlaceOf(folder), realPlaceOf(file));
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

/** Where a path leads through all its links, even if nothing is there yet. */
function realPlaceOf(path: string): string {
  const target = followLinks(path);
  const parent = dirname(target);
  return realPathOf(target) ?? (parent === target ? target : join(realPlaceOf(parent), basename(target)));
}
