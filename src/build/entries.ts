import { type Dirent, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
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
}

/** The entries that `targets` stand for at this moment, in an order that no file system decides. */
export function listEntries(targets: readonly Target[]): Listing {
  const listing: Listing = { entries: new Map(), folders: new Set(), errors: [] };
  for (const target of targets) {
    if (target.isFolder) searchFolder(target.input, target.output, resolve(target.output), [], listing);
    else listing.entries.set(target.input === null ? null : resolve(target.input), target);
  }
  return listing;
}

function searchFolder(
  input: string,
  output: string,
  outputRoot: string,
  above: readonly (string | null)[],
  listing: Listing,
): void {
  const realPath = realPathOf(input);
  // A symbolic link has led back to a folder that holds it.
  if (above.includes(realPath)) return;
  listing.folders.add(resolve(input));

  let children: Dirent[];
  try {
    children = readdirSync(input, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    listing.errors.push(new FileError("read", input, error));
    return;
  }
  const names = new Set(children.map((child) => child.name.replace(/\.\w+$/, (extension) => extension.toLowerCase())));
  const isInPlace = realPath === realPathOf(output);
  for (const child of children) {
    const { name } = child;
    const file = join(input, name);
    const kind = child.isSymbolicLink() ? statOf(file) : child;
    if (kind?.isDirectory()) {
      if (resolve(file) === outputRoot) continue;
      searchFolder(file, join(output, name), outputRoot, [...above, realPath], listing);
    } else if (kind?.isFile() && hasSassExtension(name) && !name.startsWith("_")) {
      const stem = name.slice(0, name.lastIndexOf("."));
      const isGenerated = /\.css$/i.test(name) && (isInPlace || names.has(`${stem}.scss`) || names.has(`${stem}.sass`));
      if (!isGenerated) listing.entries.set(resolve(file), { input: file, output: join(output, `${stem}.css`) });
    }
  }
}
