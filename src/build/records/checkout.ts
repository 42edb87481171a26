import type { FileSystem } from "../../load/file-system.ts";
import { pathToUrl } from "../../load/path.ts";
import { absolutePath, relativePath } from "../../load/system.ts";
import { decodeSource } from "../../source/decode.ts";
import { SourceFile } from "../../source/file.ts";

export function digestOf(data: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(data).digest("hex");
}

/**
 * Translates between this machine's files and the names and digests that mean the same in every copy of a project.
 * Entries share most of their files, so each answer is remembered.
 */
export class Checkout {
  /** The working directory, which names are relative to. */
  readonly root = absolutePath("");
  /** The names of the root and the folders that hold it, as a URL may spell them. */
  private above: string[] | null = null;
  private readonly names = new Map<string, string>();
  private readonly paths = new Map<string, string>();
  private readonly digests = new WeakMap<Uint8Array, string>();
  private readonly sources = new WeakMap<Uint8Array, SourceFile>();
  private readonly confirmed = new WeakMap<FileSystem, Set<string>>();
  private readonly urls = new Map<string, string>();

  nameOf(path: string): string {
    return remembered(this.names, path, () => withSlashes(relativePath(path)));
  }

  pathOf(name: string): string {
    return remembered(this.paths, name, absolutePath);
  }

  urlOf(name: string): string {
    return remembered(this.urls, name, () => pathToUrl(this.pathOf(name)));
  }

  digestOf(bytes: Uint8Array): string {
    return remembered(this.digests, bytes, digestOf);
  }

  /** `bytes` are those of the file at `path`. */
  sourceOf(bytes: Uint8Array, path: string): SourceFile {
    return remembered(this.sources, bytes, () => {
      const url = pathToUrl(path);
      return new SourceFile(decodeSource(bytes, url), url);
    });
  }

  /** The probes that are known to hold in one view of the disk. */
  confirmedIn(files: FileSystem): Set<string> {
    return remembered(this.confirmed, files, () => new Set());
  }

  /**
   * Whether a load's URL may name a file of the project by way of where the project is: it is absolute, or it climbs
   * out and comes back in. In a copy of the project it would still name the original.
   */
  isAnchoredBy(url: string): boolean {
    if (/^(?:\/|file:|[a-z]:[\\/])/i.test(url)) return true;
    if (!url.includes("../")) return false;
    this.above ??= [...this.root.split("/"), ...pathToUrl(this.root).split("/")];
    const { above } = this;
    return url.split("/").some((segment, i, all) => all[i - 1] === ".." && above.includes(segment));
  }
}

function withSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

function remembered<Key, Value>(
  memory: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  find: (key: Key) => Value,
): Value {
  let value = memory.get(key);
  if (value === undefined) memory.set(key, (value = find(key)));
  return value;
}
