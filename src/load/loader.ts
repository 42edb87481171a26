// From the URL in a load rule to a parsed stylesheet, for one compilation.
import type { Dialect } from "../compiler/dialect.ts";
import type { Sheet } from "../compiler/host.ts";
import type { Stylesheet } from "../compiler/parse/ast.ts";
import type { SourceFile } from "../source/file.ts";
import { DiskImporter } from "./disk-importer.ts";
import type { FileSystem } from "./file-system.ts";
import { type Contents, type Importer, LoadRequest } from "./importer.ts";
import { missingStylesheet } from "./missing.ts";
import type { StylesheetCache } from "./stylesheet-cache.ts";
import { ParsedFile, Target } from "./target.ts";
import type { Task } from "./task.ts";
import { dataUrl, schemeOf } from "./url.ts";

/** How a load ended. It is data, since an asynchronous compile learns it before the evaluator asks. */
export interface LoadOutcome {
  /** Null if the load failed with `error`. */
  readonly sheet: LoadedSheet | null;
  readonly error: unknown;
  /** The canonical URL, if the load got that far. */
  readonly url: string | null;
  /** Whether only the implicit load path, the working directory, had it. */
  readonly isImplicit: boolean;
}

export class LoadedSheet implements Sheet {
  readonly stylesheet: Stylesheet;
  /** By the target's index. Each is resolved once, however often its rule runs. */
  readonly outcomes: (LoadOutcome | undefined)[] = [];
  /** The targets of `meta.load-css()` and the like, by offset and URL. */
  private computedTargets: Map<string, Target> | null = null;

  constructor(
    readonly parsed: ParsedFile,
    /** The importer that supplied it, which is the first to be asked for its relative loads. */
    readonly importer: Importer | null,
    readonly isDependency: boolean,
  ) {
    this.stylesheet = parsed.stylesheet;
  }

  /** The target of the rule or call at `offset`. */
  target(url: string, offset: number, isImport: boolean): Target {
    const { targets, targetsByOffset } = this.parsed;
    let target = targetsByOffset.get(offset);
    if (target?.written === url) return target;
    const computed = (this.computedTargets ??= new Map<string, Target>());
    const key = `${offset} ${url}`;
    target = computed.get(key) ?? new Target(targets.length + computed.size, url, isImport, this.stylesheet.file.url);
    computed.set(key, target);
    return target;
  }
}

export interface Dialects {
  readonly own: Dialect;
  /** For files from load paths, `pkg:` URLs or `node_modules`, and all that they load. */
  readonly dependency: Dialect;
}

/** What one importer has made of each URL, for `@use` and for `@import`. */
interface Answers {
  readonly modules: Map<string, string | null>;
  readonly imports: Map<string, string | null>;
}

export class Loader {
  private readonly answers = new Map<Importer, Answers>();
  /** By canonical URL: one for each importer and `isDependency` that the file has been reached with. */
  private readonly sheets = new Map<string, LoadedSheet[]>();
  private readonly sourceMapUrls = new Map<SourceFile, string>();
  private entryUrl = "";

  constructor(
    /** Asked in order, after the importer of the file that holds the load. */
    private readonly importers: readonly Importer[],
    protected readonly files: FileSystem,
    private readonly cache: StylesheetCache | null,
    private readonly dialects: Dialects,
  ) {}

  /** The stylesheet that the compilation starts from. */
  entry(contents: Contents, url: string | null, importer: Importer | null): LoadedSheet {
    this.entryUrl = url ?? "";
    return new LoadedSheet(this.parse(contents, url, this.dialects.own), importer, false);
  }

  /** Fills in the outcome of a target that `from.outcomes` does not have yet. */
  *resolve(from: LoadedSheet, target: Target): Task<LoadOutcome> {
    let canonical: string | null = null;
    let outcome: LoadOutcome;
    try {
      // The file's own importer has the place -1.
      for (let place = -1; ; place++) {
        if (place === this.importers.length) throw missingStylesheet(target, from.importer, this.importers);
        const importer = place < 0 ? from.importer : this.importers[place];
        const url = place < 0 ? target.relative : target.url;
        if (importer === null || url === null) continue;

        const known = this.answersOf(importer, target.isImport);
        let answer = known.get(url);
        if (answer === undefined) {
          const request = new LoadRequest(this.files, target.isImport, from.stylesheet.file.url);
          answer = yield* importer.canonicalize(url, request);
          if (!request.isContextual) known.set(url, answer);
        }
        if (answer === null) continue;

        canonical = answer;
        let parsed = this.sheets.get(canonical)?.[0].parsed;
        if (parsed === undefined) {
          const contents = yield* importer.load(canonical, this.files);
          if (contents === null) throw missingStylesheet(target, null, []);
          const isFromLibrary = (place >= 0 && importer instanceof DiskImporter) || schemeOf(url) === "pkg";
          parsed = this.parse(contents, canonical, this.dialectOf(canonical, from, isFromLibrary));
        }
        const isDependency = from.isDependency || place >= 0 || this.isInOtherPackage(canonical);
        const sheet = this.sheet(parsed, importer, isDependency);
        const isImplicit = importer instanceof DiskImporter && importer.isImplicit && schemeOf(url) === null;
        outcome = { sheet, error: null, url: sheet.stylesheet.file.url, isImplicit };
        break;
      }
    } catch (error) {
      outcome = { sheet: null, error, url: canonical, isImplicit: false };
    }
    return (from.outcomes[target.index] = outcome);
  }

  /** How a source map names `file`. */
  sourceMapUrl(file: SourceFile): string {
    return this.sourceMapUrls.get(file) ?? dataUrl(file.text);
  }

  private answersOf(importer: Importer, isImport: boolean): Map<string, string | null> {
    let answers = this.answers.get(importer);
    if (answers === undefined) this.answers.set(importer, (answers = { modules: new Map(), imports: new Map() }));
    return isImport ? answers.imports : answers.modules;
  }

  /** An importer alone does not make a dependency here, since a bundler's also finds the project's own files. */
  protected dialectOf(url: string, from: LoadedSheet, isFromLibrary: boolean): Dialect {
    const { own, dependency } = this.dialects;
    return isFromLibrary || from.stylesheet.dialect === dependency || this.isInOtherPackage(url) ? dependency : own;
  }

  protected parse({ text, syntax, sourceMapUrl }: Contents, url: string | null, dialect: Dialect): ParsedFile {
    const parsed = this.cache?.parse(text, url, syntax, dialect) ?? new ParsedFile(text, url, syntax, dialect);
    if (sourceMapUrl !== null) this.sourceMapUrls.set(parsed.stylesheet.file, sourceMapUrl);
    return parsed;
  }

  /** The same object for the same three, however often a file is loaded. */
  protected sheet(parsed: ParsedFile, importer: Importer | null, isDependency: boolean): LoadedSheet {
    const url = parsed.stylesheet.file.url!;
    const sheets = this.sheets.get(url) ?? [];
    for (const sheet of sheets) if (sheet.importer === importer && sheet.isDependency === isDependency) return sheet;
    const sheet = new LoadedSheet(parsed, importer, isDependency);
    this.sheets.set(url, [...sheets, sheet]);
    return sheet;
  }

  /** Whether `url` is in an installed package, other than one that the entry itself belongs to. */
  protected isInOtherPackage(url: string): boolean {
    const start = url.lastIndexOf("/node_modules/");
    if (start < 0) return false;
    const [folders] = /^\/node_modules\/(?:@[^/]*\/)?(?:[^/]*\/)?/.exec(url.slice(start))!;
    return !this.entryUrl.startsWith(url.slice(0, start) + folders);
  }
}
