// The files that a pattern such as `parts/*` stands for.
import type { FileSystem } from "./file-system.ts";
import { asFolder, withoutFinalSlash } from "./path.ts";
import { globMatcher } from "./system.ts";

export class Glob {
  /** The URL of the folder that holds every match. It is empty, or ends in a slash. */
  readonly folder: string;
  private readonly matches: (path: string) => boolean;
  private readonly depth: number;
  private readonly takesCss: boolean;

  constructor(pattern: string) {
    this.folder = pattern.slice(0, pattern.lastIndexOf("/", pattern.search(/[*?[{]/)) + 1);
    const rest = pattern.slice(this.folder.length);
    this.matches = globMatcher(rest);
    this.depth = rest.includes("**") ? Infinity : rest.split("/").length;
    this.takesCss = /\bcss\b[^/]*$/.test(rest);
  }

  /** The paths of the matches below `folder`, sorted. Adds to `listed` the folders that it looks in. */
  search(files: FileSystem, folder: string, listed: Set<string>): string[] {
    const base = asFolder(folder);
    const found: string[] = [];
    const visit = (prefix: string, depth: number): void => {
      const current = withoutFinalSlash(base + prefix);
      listed.add(current);
      for (const name of files.list(current)) {
        const path = prefix + name;
        if (!name.endsWith("/")) {
          if (this.takes(path) && files.kindOf(base + path) === "file") found.push(base + path);
        } else if (depth < this.depth && name !== "node_modules/") visit(path, depth + 1);
      }
    };
    visit("", 1);
    return found.sort();
  }

  /** As in any load, a pattern may leave out the extension and a partial's underscore. */
  private takes(path: string): boolean {
    if (/\.import\.\w+$/.test(path) || (path.endsWith(".css") && !this.takesCss)) return false;
    const spellings = [path, path.replace(/(^|\/)_(?=[^/]*$)/, "$1")];
    return spellings.some((spelling) => this.matches(spelling) || this.matches(spelling.replace(/\.\w+$/, "")));
  }
}
