// From the URL in a load rule to a parsed stylesheet, for one compilation.
import type { Dialect } from "../compiler/dialect.ts";
import type { Sheet } from "../compiler/host.ts";
import type { Stylesheet } from "../compiler/parse/ast.ts";
import { Lexicon } from "../compiler/parse/lexicon.ts";
import { INDEX_SCHEME, isPattern } from "../compiler/pattern.ts";
import { appended, NONE } from "../source/arrays.ts";
import { ScriptError } from "../source/diagnostic.ts";
import type { SourceFile } from "../source/file.ts";
import type { Limits } from "../source/limits.ts";
import { canonicalFileUrl, DiskImporter, findFileUrl, readContents } from "./disk-importer.ts";
import type { FileSystem } from "./file-system.ts";
import { Glob } from "./glob.ts";
import { type Contents, type Importer, LoadRequest } from "./importer.ts";
import { indexText } from "./index-sheet.ts";
import { missingStylesheet } from "./missing.ts";
import { folderOf, urlToPath, withoutFinalSlash } from "./path.ts";
import { parsePrelude } from "./prelude.ts";
import type { StylesheetCache } from "./stylesheet-cache.ts";
import { ParsedFile, Target } from "./target.ts";
import type { Task } from "./task.ts";
import { dataUrl, escapePath, normalizeUrl, resolveUrl, schemeOf } from "./url.ts";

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
    readonly prelude?: LoadedSheet,
  ) {
    this.stylesheet = parsed.stylesheet;
  }

  /** The target of the rule or call at `offset`. */
  target(url: string, offset: number, isImport: boolean): Target {
    const { targets } = this.parsed;
    let target = this.parsed.targetAt(offset);
    if (target?.written === url) return target;
    const computed = (this.computedTargets ??= new Map<string, Target>());
    const key = `${offset} ${url}`;
    target = computed.get(key) ?? new Target(targets.length + computed.size, offset, url, isImport, this.parsed.base);
    computed.set(key, target);
    return target;
  }
}

export interface Dialects {
  readonly own: Dialect;
  /** For files from load paths, `pkg:` URLs or `node_modules`, and all that they load. */
  readonly dependency: Dialect;
}

/** What an importer made of a URL. */
interface Answer {
  readonly canonical: string | null;
  /** How the latest load of it ended that was relative to a file of the same importer, and that file's `isDependency`. */
  outcome: LoadOutcome | null;
  isForDependency: boolean;
}

/** One importer's, for `@use` and for `@import`. */
interface Answers {
  readonly modules: Map<string, Answer>;
  readonly imports: Map<string, Answer>;
}

export class Loader {
  private readonly answers = new Map<Importer, Answers>();
  /** By canonical URL: one for each importer and `isDependency` that the file has been reached with. */
  private readonly sheets = new Map<string, LoadedSheet[]>();
  private readonly sourceMapUrls = new Map<SourceFile, string>();
  /** The folders that patterns have been matched in. */
  readonly listedFolders = new Set<string>();
  protected readonly disk = new DiskImporter();
  private readonly lexicon = new Lexicon();
  private entryUrl = "";
  private indexCount = 0;

  constructor(
    /** Asked in order, after the importer of the file that holds the load. */
    private readonly importers: readonly Importer[],
    protected readonly files: FileSystem,
    private readonly cache: StylesheetCache | null,
    private readonly dialects: Dialects,
    private readonly limits: Limits,
    private readonly globImports: boolean,
  ) {}

  /** The stylesheet that the compilation starts from. `additionalData` is text to run ahead of it. */
  entry(contents: Contents, url: string | null, importer: Importer | null, additionalData: string): LoadedSheet {
    this.entryUrl = url ?? "";
    const { own } = this.dialects;
    // A bundler may put the text in itself, and still pass its option on.
    const prelude = contents.text.startsWith(additionalData)
      ? undefined
      : new LoadedSheet(parsePrelude(additionalData, contents.syntax, own, this.limits, url), importer, false);
    // Never from the cache: the evaluator may hand its nodes on to another entry that starts the same way.
    return new LoadedSheet(this.parse(contents, url, own, null), importer, false, prelude);
  }

  /** The outcome of a target, if it is known without asking anyone. Most loads are of a file that is loaded already. */
  known(from: LoadedSheet, { index, relative, isImport }: Target): LoadOutcome | undefined {
    const own = index < from.outcomes.length ? from.outcomes[index] : undefined;
    if (own !== undefined || from.importer === null || relative === null) return own;
    const answer = this.answersOf(from.importer, isImport).get(relative);
    if (answer === undefined || answer.outcome === null || answer.isForDependency !== from.isDependency)
      return undefined;
    return (from.outcomes[index] = answer.outcome);
  }

  /** Fills in the outcome of a target that is not `known`. */
  *resolve(from: LoadedSheet, target: Target): Task<LoadOutcome> {
    const isGlob = this.globImports && isPattern(target.written) && (schemeOf(target.url) ?? "file") === "file";
    return (from.outcomes[target.index] = isGlob ? this.findMatches(from, target) : yield* this.find(from, target));
  }

  protected *find(from: LoadedSheet, target: Target): Task<LoadOutcome> {
    let canonical: string | null = null;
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
          const request = new LoadRequest(this.files, target.isImport, from.parsed.base);
          answer = { canonical: yield* importer.canonicalize(url, request), outcome: null, isForDependency: false };
          if (!request.isContextual) known.set(url, answer);
        }
        canonical = answer.canonical;
        if (canonical === null) continue;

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
        const outcome = { sheet, error: null, url: sheet.stylesheet.file.url, isImplicit };
        if (place < 0) {
          answer.outcome = outcome;
          answer.isForDependency = from.isDependency;
        }
        return outcome;
      }
    } catch (error) {
      return { sheet: null, error, url: canonical, isImplicit: false };
    }
  }

  /** The matches of a pattern beside the file, or else in the first load path that has any. */
  private findMatches(from: LoadedSheet, target: Target): LoadOutcome {
    const glob = new Glob(target.written);
    // Importers locate files, so they are asked for one in the pattern's folder.
    const url = normalizeUrl(`${glob.folder}-`);
    const { base } = from.parsed;
    const beside = base?.startsWith("file:") && schemeOf(url) === null ? resolveUrl(base, url) : url;
    const places = [
      (from.importer instanceof DiskImporter ? from.importer : this.disk).pathOf(beside),
      ...this.importers.map((importer) => (importer instanceof DiskImporter ? importer.pathOf(url) : null)),
    ];
    let hasFolder = false;
    for (const [place, path] of places.entries()) {
      const folder = path === null ? null : withoutFinalSlash(folderOf(path));
      if (folder === null || this.files.kindOf(folder) !== "folder") continue;
      hasFolder = true;
      const members: LoadOutcome[] = [];
      for (const match of glob.search(this.files, folder, this.listedFolders)) {
        const canonical = canonicalFileUrl(this.files, match);
        if (canonical !== base) members.push(this.loadMatch(canonical, from, place > 0, target));
      }
      if (members.length > 0) return this.index(from, target, members);
    }
    if (hasFolder) return this.index(from, target, []);
    const error = new ScriptError(`No folder was found for the pattern ${JSON.stringify(target.written)}.`);
    return { sheet: null, error, url: null, isImplicit: false };
  }

  private loadMatch(match: string, from: LoadedSheet, isFromLibrary: boolean, { isImport }: Target): LoadOutcome {
    let url = match;
    try {
      // `@import` may have a file of its own in the match's place.
      url = findFileUrl(this.files, urlToPath(match)!, isImport) ?? match;
      const parsed =
        this.sheets.get(url)?.[0].parsed ??
        this.parse(readContents(this.files, urlToPath(url)!, url), url, this.dialectOf(url, from, isFromLibrary));
      const sheet = this.sheet(parsed, this.disk, from.isDependency || isFromLibrary || this.isInOtherPackage(url));
      return { sheet, error: null, url, isImplicit: false };
    } catch (error) {
      return { sheet: null, error, url, isImplicit: false };
    }
  }

  /** A stylesheet that loads each of `members` in the way that `target` asks. */
  protected index(from: LoadedSheet, target: Target, members: readonly LoadOutcome[]): LoadOutcome {
    const text = indexText(
      target,
      members.map(({ url }) => url ?? ""),
    );
    const url = `${INDEX_SCHEME}${escapePath(target.written)}#${++this.indexCount}`;
    const sheet = new LoadedSheet(
      this.parse({ text, syntax: "scss", sourceMapUrl: null }, url, from.stylesheet.dialect),
      null,
      from.isDependency,
    );
    sheet.outcomes.push(...members);
    return { sheet, error: null, url: null, isImplicit: false };
  }

  /** How a source map names `file`. */
  sourceMapUrl(file: SourceFile): string {
    return this.sourceMapUrls.get(file) ?? dataUrl(file.text);
  }

  private answersOf(importer: Importer, isImport: boolean): Map<string, Answer> {
    let answers = this.answers.get(importer);
    if (answers === undefined) this.answers.set(importer, (answers = { modules: new Map(), imports: new Map() }));
    return isImport ? answers.imports : answers.modules;
  }

  /** An importer alone does not make a dependency here, since a bundler's also finds the project's own files. */
  protected dialectOf(url: string, from: LoadedSheet, isFromLibrary: boolean): Dialect {
    const { own, dependency } = this.dialects;
    return isFromLibrary || from.stylesheet.dialect === dependency || this.isInOtherPackage(url) ? dependency : own;
  }

  protected parse(
    { text, syntax, sourceMapUrl }: Contents,
    url: string | null,
    dialect: Dialect,
    cache: StylesheetCache | null = this.cache,
  ): ParsedFile {
    const parsed =
      cache?.parse(text, url, syntax, dialect, this.limits, this.lexicon) ??
      new ParsedFile(text, url, syntax, dialect, this.limits, this.lexicon);
    if (sourceMapUrl !== null) this.sourceMapUrls.set(parsed.stylesheet.file, sourceMapUrl);
    return parsed;
  }

  /** The same object for the same three, however often a file is loaded. */
  protected sheet(parsed: ParsedFile, importer: Importer | null, isDependency: boolean): LoadedSheet {
    const url = parsed.stylesheet.file.url!;
    const sheets: readonly LoadedSheet[] = this.sheets.get(url) ?? NONE;
    for (let i = 0; i < sheets.length; i++)
      if (sheets[i].importer === importer && sheets[i].isDependency === isDependency) return sheets[i];
    const sheet = new LoadedSheet(parsed, importer, isDependency);
    this.sheets.set(url, appended(sheets, sheet));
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
