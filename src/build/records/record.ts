// A successful compile as plain data, with all that it saw of the disk. Worker threads send these and caches keep
// them. Either way, one stands in for a compile only while the disk gives the same answers.
import { FileChannel, type Message } from "../../api/async/protocol.ts";
import type { Output } from "../../api/compilation.ts";
import type { Logger } from "../../compiler/host.ts";
import type { FileSystem } from "../../load/file-system.ts";
import { SourceFile } from "../../source/file.ts";
import type { Checkout } from "./checkout.ts";
import { probesHold } from "./probes.ts";

/** Files go by their names in a `Checkout`. */
export interface CompileRecord {
  /** False if chance or the user's code had a part in it. */
  readonly isRepeatable: boolean;
  /** The one working directory that it holds for, or null if it holds for any. */
  readonly anchor: string | null;
  readonly probes: readonly string[];
  readonly reads: readonly (readonly [name: string, digest: string])[];
  readonly listings: readonly (readonly [name: string, children: string])[];

  readonly loaded: readonly string[];
  /** What the map and the messages point into: a file that was read, or text that has none. */
  readonly sources: readonly (string | { readonly text: string; readonly url: string | null })[];
  readonly css: string;
  readonly map: { readonly files: readonly number[]; readonly mappings: string } | null;
  readonly messages: readonly Extract<Message, { type: "warn" | "debug" }>[];
}

/** Packs each file as its place in a list. */
export class SourceTable extends FileChannel {
  private readonly places = new Map<SourceFile, number>();

  constructor(readonly sources: SourceFile[]) {
    super(1);
  }

  override packFile(file: SourceFile): number {
    if (!this.places.has(file)) this.places.set(file, this.sources.push(file) - 1);
    return this.places.get(file)!;
  }

  override unpackFile(place: number): SourceFile {
    return this.sources[place];
  }
}

export function childrenOf(files: FileSystem, folder: string): string {
  return files.list(folder).toSorted().join("\0");
}

/** The files that `record` read, by name, if a compile would now see just what it saw. Otherwise null. */
export function verify(record: CompileRecord, files: FileSystem, checkout: Checkout): Map<string, Uint8Array> | null {
  const hasSameLayout =
    (record.anchor ?? checkout.root) === checkout.root &&
    probesHold(record.probes, files, checkout) &&
    record.listings.every(([name, children]) => childrenOf(files, checkout.pathOf(name)) === children);
  if (!hasSameLayout) return null;

  const contents = new Map<string, Uint8Array>();
  try {
    for (const [name, digest] of record.reads) {
      const bytes = files.readFile(checkout.pathOf(name));
      if (checkout.digestOf(bytes) !== digest) return null;
      contents.set(name, bytes);
    }
  } catch {
    // The compile will say what cannot be read.
    return null;
  }
  return contents;
}

/** Gives the messages and the output of a record. `contents` is what `verify` returned. */
export function replay(
  record: CompileRecord,
  contents: ReadonlyMap<string, Uint8Array>,
  checkout: Checkout,
  logger: Logger | null,
): Output {
  const table = new SourceTable(
    record.sources.map((source) =>
      typeof source === "string"
        ? checkout.sourceOf(contents.get(source)!, checkout.pathOf(source))
        : new SourceFile(source.text, source.url),
    ),
  );
  for (const message of record.messages) {
    if (message.type === "debug") {
      logger?.debug(message.message, table.unpackSpan(message.span));
    } else {
      const { report, deprecation, isFromRule } = message;
      logger?.warn({ ...table.unpackReport(report), deprecation, isFromRule });
    }
  }
  const { css, map } = record;
  return { css, map: map && { files: map.files.map((place) => table.sources[place]), mappings: map.mappings } };
}
