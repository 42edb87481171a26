import type { FileSystem } from "../load/file-system.ts";
import { openDisk } from "../load/system.ts";

/** The disk for one round of entries, which reads a Sass file once however many of them load it. */
export class RoundDisk {
  readonly files: FileSystem;
  private readonly bytes = new Map<string, Uint8Array>();
  private readonly texts = new Map<string, string | null>();

  constructor() {
    const disk = openDisk();
    this.files = {
      ...disk,
      readFile: (path) => readOnce(this.bytes, path, disk.readFile),
      readUtf8: (path) => readOnce(this.texts, path, disk.readUtf8!),
    };
  }

  noteWrite(file: string): void {
    if (file.endsWith(".css")) return;
    this.bytes.clear();
    this.texts.clear();
  }
}

function readOnce<Contents>(known: Map<string, Contents>, path: string, read: (path: string) => Contents): Contents {
  const contents = known.get(path) ?? read(path);
  // One entry's CSS may be another's input.
  if (!path.endsWith(".css")) known.set(path, contents);
  return contents;
}
