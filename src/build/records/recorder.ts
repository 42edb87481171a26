import { Compilation, type FileInput, type Output, type Settings } from "../../api/compilation.ts";
import type { Logger } from "../../compiler/host.ts";
import type { EntryKind, FileSystem } from "../../load/file-system.ts";
import type { Importer } from "../../load/importer.ts";
import { urlToPath } from "../../load/path.ts";
import type { SourceFile } from "../../source/file.ts";
import { filesAmong } from "../update.ts";
import type { Checkout } from "./checkout.ts";
import { packProbes } from "./probes.ts";
import { childrenOf, type CompileRecord, SourceTable } from "./record.ts";

/** Watches one compile, which must be given `settings`, and makes its record. */
export class Recorder {
  readonly settings: Settings;
  private isRepeatable = true;
  private isAnchored = false;
  private readonly kinds = new Map<string, EntryKind | null>();
  private readonly reads = new Map<string, Uint8Array>();
  private readonly listings = new Map<string, string>();
  private readonly table = new SourceTable([]);
  private readonly messages: CompileRecord["messages"][number][] = [];

  constructor(
    settings: Settings,
    files: FileSystem,
    private readonly checkout: Checkout,
  ) {
    const { functions, importers, warnings } = settings;
    this.settings = {
      ...settings,
      files: this.watchFiles(files),
      importers: importers.map((importer) => (importer.callsUser ? this.watchImporter(importer) : importer)),
      functions: functions && ((settle) => functions((call) => ((this.isRepeatable = false), settle(call)))),
      warnings: { ...warnings, logger: warnings.logger && this.watchLogger(warnings.logger) },
      observer: {
        load: (url) => (this.isAnchored ||= checkout.isAnchoredBy(url)),
        chance: () => (this.isRepeatable = false),
      },
    };
  }

  finish({ css, map }: Output, loadedUrls: Iterable<string>): CompileRecord {
    const { checkout, table } = this;
    const packedMap = map && { files: map.files.map((file) => table.packFile(file)), mappings: map.mappings };
    const sources = table.sources.map((file) => this.nameOf(file) ?? { text: file.text, url: file.url });
    const hasAbsoluteUrls = sources.some((source) => typeof source !== "string" && source.url?.startsWith("file:"));
    return {
      isRepeatable: this.isRepeatable,
      anchor: this.isAnchored || hasAbsoluteUrls ? checkout.root : null,
      probes: packProbes(this.kinds, checkout),
      reads: Array.from(this.reads, ([path, bytes]) => [checkout.nameOf(path), checkout.digestOf(bytes)]),
      listings: Array.from(this.listings, ([path, children]) => [checkout.nameOf(path), children]),
      loaded: filesAmong(loadedUrls).map((path) => checkout.nameOf(path)),
      sources,
      css,
      map: packedMap,
      messages: this.messages,
    };
  }

  /** Null unless reading the named file gives this very text. */
  private nameOf({ url, text }: SourceFile): string | null {
    const path = urlToPath(url ?? "");
    if (path === null || !this.reads.has(path)) return null;
    const source = this.checkout.sourceOf(this.reads.get(path)!, path);
    return source.url === url && source.text === text ? this.checkout.nameOf(path) : null;
  }

  private watchFiles(files: FileSystem): FileSystem {
    const readFile = (path: string): Uint8Array => {
      const bytes = this.reads.get(path) ?? files.readFile(path);
      this.reads.set(path, bytes);
      return bytes;
    };
    return {
      trueCase: files.trueCase,
      kindOf: (path) => {
        const kind = files.kindOf(path);
        this.kinds.set(path, kind);
        return kind;
      },
      readFile,
      // Entries share a file's decoded text, as they do without a record.
      readUtf8: (path) => {
        try {
          return this.checkout.sourceOf(readFile(path), path).text;
        } catch {
          return null;
        }
      },
      list: (folder) => {
        this.listings.set(folder, childrenOf(files, folder));
        return files.list(folder);
      },
    };
  }

  /** Even an importer that declines a URL may take it another day. */
  private watchImporter(importer: Importer): Importer {
    const canonicalize: Importer["canonicalize"] = (url, request) => {
      this.isRepeatable = false;
      return importer.canonicalize(url, request);
    };
    return Object.assign(Object.create(importer) as Importer, { canonicalize });
  }

  private watchLogger(logger: Logger): Logger {
    return {
      warn: (warning) => {
        const { deprecation, isFromRule } = warning;
        this.messages.push({ type: "warn", report: this.table.packReport(warning), deprecation, isFromRule });
        logger.warn(warning);
      },
      debug: (message, span) => {
        this.messages.push({ type: "debug", message, span: this.table.packSpan(span) });
        logger.debug(message, span);
      },
    };
  }
}

/** For a compile whose messages belong in its record alone. */
export const MUTE: Logger = { warn() {}, debug() {} };

/** Compiles an entry ahead of its turn. A failure gives null, and is met again and reported when the turn comes. */
export function recordAhead(
  input: FileInput,
  settings: Settings,
  files: FileSystem,
  checkout: Checkout,
): CompileRecord | null {
  const warnings = { ...settings.warnings, logger: settings.warnings.logger && MUTE };
  const recorder = new Recorder({ ...settings, warnings }, files, checkout);
  try {
    const compilation = new Compilation(input, recorder.settings);
    return recorder.finish(compilation.run(), compilation.loadedUrls);
  } catch {
    return null;
  }
}
