// From the URL in a load rule to a parsed stylesheet, for one compilation.
import type { Sheet } from "../compiler/host.ts";
import type { Stylesheet } from "../compiler/parse/ast.ts";
import type { SourceFile } from "../source/file.ts";
import { DiskImporter } from "./disk-importer.ts";
import type { FileSystem } from "./file-system.ts";
import { type Contents, type Importer, LoadRequest } from "./importer.ts";
import { missingStylesheet } from "./missing.ts";
import { parseText, type StylesheetCache } from "./stylesheet-cache.ts";
import type { Task } from "./task.ts";
import { dataUrl, normalizeUrl, resolveUrl, schemeOf } from "./url.ts";

export interface LoadedSheet extends Sheet {
  /** The importer that supplied it, which is the first to be asked for its relative loads. */
  readonly importer: Importer | null;
  /** How each of its loads has ended, by offset and URL. */
  readonly outcomes: Map<string, LoadOutcome>;
}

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

/** What one importer has made of each URL, for `@use` and for `@import`. */
interface Answers {
  readonly modules: Map<string, string | null>;
  readonly imports: Map<string, string | null>;
}

export class Loader {
  private readonly answers = new Map<Importer, Answers>();
  private readonly stylesheets = new Map<string, Stylesheet>();
  private readonly sheets = new Map<Stylesheet, LoadedSheet[]>();
  private readonly sourceMapUrls = new Map<SourceFile, string>();
  private entryUrl = "";

  constructor(
    /** Asked in order, after the importer of the file that holds the load. */
    private readonly importers: readonly Importer[],
    protected readonly files: FileSystem,
    private readonly cache: StylesheetCache | null,
  ) {}

  /** The stylesheet that the compilation starts from. */
  entry(contents: Contents, url: string | null, importer: Importer | null): LoadedSheet {
    this.entryUrl = url ?? "";
    return this.sheet(this.parse(contents, url), importer, false);
  }

  /** Each rule is resolved once, however often it runs, and whether or not it is loaded ahead. */
  *load(url: string, from: LoadedSheet, offset: number, isImport: boolean): Task<LoadOutcome> {
    const key = `${offset} ${url}`;
    let outcome = from.outcomes.get(key);
    if (outcome === undefined) from.outcomes.set(key, (outcome = yield* this.resolve(url, from, isImport)));
    return outcome;
  }

  /** How a source map names `file`. */
  sourceMapUrl(file: SourceFile): string {
    return this.sourceMapUrls.get(file) ?? dataUrl(file.text);
  }

  protected *resolve(written: string, from: LoadedSheet, isImport: boolean): Task<LoadOutcome> {
    let canonical: string | null = null;
    try {
      const url = normalizeUrl(written);
      const base = from.stylesheet.file.url;
      const relative = schemeOf(url) !== null ? null : base === null ? url : resolveUrl(base, url);
      let importer = from.importer;
      if (importer !== null && relative !== null) canonical = yield* this.ask(importer, relative, base, isImport);
      const isRelative = canonical !== null;
      for (let i = 0; canonical === null && i < this.importers.length; i++) {
        importer = this.importers[i];
        canonical = yield* this.ask(importer, url, base, isImport);
      }
      if (canonical === null || importer === null) {
        throw missingStylesheet(written, relative, from.importer, this.importers);
      }

      let stylesheet = this.stylesheets.get(canonical);
      if (stylesheet === undefined) {
        const contents = yield* importer.load(canonical, this.files);
        if (contents === null) throw missingStylesheet(written, null, null, []);
        this.stylesheets.set(canonical, (stylesheet = this.parse(contents, canonical)));
      }
      const isDependency = from.isDependency || !isRelative || this.isInOtherPackage(canonical);
      const asked = isRelative ? relative! : url;
      const isImplicit = importer instanceof DiskImporter && importer.isImplicit && schemeOf(asked) === null;
      return { sheet: this.sheet(stylesheet, importer, isDependency), error: null, url: canonical, isImplicit };
    } catch (error) {
      return { sheet: null, error, url: canonical, isImplicit: false };
    }
  }

  private *ask(importer: Importer, url: string, from: string | null, isImport: boolean): Task<string | null> {
    let answers = this.answers.get(importer);
    if (answers === undefined) this.answers.set(importer, (answers = { modules: new Map(), imports: new Map() }));
    const known = isImport ? answers.imports : answers.modules;
    let canonical = known.get(url);
    if (canonical === undefined) {
      const request = new LoadRequest(this.files, isImport, from);
      canonical = yield* importer.canonicalize(url, request);
      if (!request.isContextual) known.set(url, canonical);
    }
    return canonical;
  }

  protected parse({ text, syntax, sourceMapUrl }: Contents, url: string | null): Stylesheet {
    const stylesheet = this.cache === null ? parseText(text, url, syntax) : this.cache.parse(text, url, syntax);
    if (sourceMapUrl !== null) this.sourceMapUrls.set(stylesheet.file, sourceMapUrl);
    return stylesheet;
  }

  /** The same object for the same three, however often a file is loaded. */
  protected sheet(stylesheet: Stylesheet, importer: Importer | null, isDependency: boolean): LoadedSheet {
    let sheets = this.sheets.get(stylesheet);
    if (sheets === undefined) this.sheets.set(stylesheet, (sheets = []));
    for (const sheet of sheets) if (sheet.importer === importer && sheet.isDependency === isDependency) return sheet;
    const sheet: LoadedSheet = { stylesheet, isDependency, importer, outcomes: new Map() };
    sheets.push(sheet);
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
