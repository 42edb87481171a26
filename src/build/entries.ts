import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { hasSassExtension } from "../load/path.ts";
import { FileError } from "./file-error.ts";
import { realPathOf, statOf } from "./files.ts";

/** One stylesheet and where its CSS goes. Null stands for the standard input or output. */
export interface Entry {
  readonly input: string | null;
  readonly output: string | null;
}

/** What the user asked for: one entry, or every stylesheet under a folder. */
export type Target =
  (Entry & { readonly isFolder: false }) | { readonly input: string; readonly output: string; readonly isFolder: true };

export interface Listing {
  /** By absolute input path. An input that several targets name goes to the last one's output. */
  readonly entries: Map<string | null, Entry>;
  /** The absolute path of every folder that was searched. */
  readonly folders: Set<string>;
  readonly errors: FileError[];
  /** Why nothing may be built, in which case there are no entries. */
  readonly refusal: Error | null;
  /** Where the results go if they are joined into one. */
  readonly joined: { readonly output: string | null } | null;
}

/** What is to be built, which may differ from one moment to the next. */
export interface Plan {
  /** The paths that the user named, which may themselves come and go. */
  readonly roots: readonly string[];
  /** The entries, in an order that no file system decides. */
  list(): Listing;
}

export function emptyListing(): Listing {
  return { entries: new Map(), folders: new Set(), errors: [], refusal: null, joined: null };
}

export function planOfTargets(targets: readonly Target[]): Plan {
  return {
    roots: targets.flatMap((target) => (target.isFolder ? target.input : [])),
    list() {
      const listing = emptyListing();
      for (const target of targets) {
        if (target.isFolder) listFolder(target.input, target.output, listing);
        else listing.entries.set(target.input === null ? null : resolve(target.input), target);
      }
      return listing;
    },
  };
}

function listFolder(inputRoot: string, outputRoot: string, listing: Listing): void {
  searchFolder(inputRoot, listing, {
    enters: (below) => resolve(inputRoot, below) !== resolve(outputRoot),
    visit(below, siblings) {
      const stem = below.slice(0, below.lastIndexOf("."));
      const input = join(inputRoot, below);
      const output = join(outputRoot, `${stem}.css`);
      const isGenerated =
        /\.css$/i.test(below) &&
        (realPathOf(dirname(input)) === realPathOf(dirname(output)) ||
          [".scss", ".sass"].some((extension) => siblings.has(basename(stem + extension))));
      if (!isGenerated) listing.entries.set(resolve(input), { input, output });
    },
  });
}

/** Paths are below the folder that is searched, with forward slashes. */
interface Searcher {
  enters(folder: string): boolean;
  /** Is given each stylesheet that is not a partial, and the names beside it, with extensions in lower case. */
  visit(file: string, siblings: ReadonlySet<string>): void;
}

/** Notes in `listing` the folders that it looks in, and those that it cannot. */
export function searchFolder(root: string, listing: Listing, searcher: Searcher): void {
  const search = (folder: string, prefix: string, above: readonly (string | null)[]): void => {
    const realPath = realPathOf(folder);
    // A symbolic link has led back to a folder that holds it.
    if (above.includes(realPath)) return;
    listing.folders.add(resolve(folder));

    let children: Dirent[];
    try {
      children = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      listing.errors.push(new FileError("read", folder, error));
      return;
    }
    const names = new Set(children.map(({ name }) => name.replace(/\.\w+$/, (extension) => extension.toLowerCase())));
    for (const child of children) {
      const { name } = child;
      const kind = child.isSymbolicLink() ? statOf(join(folder, name)) : child;
      if (kind?.isDirectory()) {
        if (searcher.enters(prefix + name)) search(join(folder, name), `${prefix}${name}/`, [...above, realPath]);
      } else if (kind?.isFile() && hasSassExtension(name) && !name.startsWith("_")) {
        searcher.visit(prefix + name, names);
      }
    }
  };
  search(root, "", []);
}
