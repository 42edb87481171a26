// The paths that a compile tried, and what was at each. The missing ones matter most: a file that appears there may
// win a load. There are thousands, so a folder's are one string, which the entries that share it check just once.
import type { EntryKind, FileSystem } from "../../load/file-system.ts";
import { asFolder, folderOf } from "../../load/path.ts";
import type { Checkout } from "./checkout.ts";

function markOf(kind: EntryKind | null): string {
  return kind === null ? "-" : kind === "file" ? "f" : "d";
}

/** Each string is a folder's name and then its children, each after a NUL and a mark for its kind. */
export function packProbes(kinds: ReadonlyMap<string, EntryKind | null>, checkout: Checkout): string[] {
  const groups = new Map<string, string[]>();
  let folder = "\0";
  let group: string[] = [];
  for (const [path, kind] of kinds) {
    if (path.lastIndexOf("/") + 1 !== folder.length || !path.startsWith(folder)) {
      folder = folderOf(path);
      groups.set(folder, (group = groups.get(folder) ?? [checkout.nameOf(folder)]));
    }
    group.push(markOf(kind) + path.slice(folder.length));
  }
  return Array.from(groups.values(), (parts) => parts.join("\0"));
}

export function probesHold(probes: readonly string[], files: FileSystem, checkout: Checkout): boolean {
  const confirmed = checkout.confirmedIn(files);
  return probes.every((group) => {
    if (confirmed.has(group)) return true;
    const [name, ...children] = group.split("\0");
    const folder = asFolder(checkout.pathOf(name));
    const holds = children.every((child) => markOf(files.kindOf(folder + child.slice(1))) === child[0]);
    if (holds) confirmed.add(group);
    return holds;
  });
}
