// The legacy API's own order of search: beside the file, packages, the importers, the working directory, include paths.
import { DiskImporter, readContents } from "../../load/disk-importer.ts";
import type { FileSystem } from "../../load/file-system.ts";
import { type Contents, type Importer, LoadRequest } from "../../load/importer.ts";
import { type Dialects, LoadedSheet, Loader, type LoadOutcome } from "../../load/loader.ts";
import { missingStylesheet } from "../../load/missing.ts";
import { urlToPath } from "../../load/path.ts";
import { environmentLoadPaths, LIVE_DISK } from "../../load/system.ts";
import type { ParsedFile, Target } from "../../load/target.ts";
import { type Task, userFailure } from "../../load/task.ts";
import { normalizeUrl, resolveUrl, schemeOf } from "../../load/url.ts";
import { ScriptError } from "../../source/diagnostic.ts";
import type { Limits } from "../../source/limits.ts";
import { syntaxOfPath } from "../../source/syntax.ts";
import { describe, NodePackageImporter, toImporter } from "../importers.ts";
import { sassNull } from "../values/constants.ts";
import { type LegacyOptions, type Plugin, STDIN } from "./options.ts";
import type { Plugins } from "./plugins.ts";
import { nameOfUrl, urlOfPath } from "./urls.ts";

interface Found {
  readonly url: string;
  /** Null for a file that is still to be read. */
  readonly text: string | null;
  /** What found it, unless that was a function of the user's. */
  readonly importer?: Importer;
}

/** Importers are asked again for each rule, and may give one URL different text each time. */
export class LegacyLoader extends Loader {
  private readonly userImporters: readonly Plugin[];
  private readonly packages: readonly Importer[];
  private readonly folders: readonly Importer[];
  private readonly includePaths: readonly Importer[];
  private readonly filesRead = new Map<string, ParsedFile>();
  private readonly lastSupplied = new Map<string, ParsedFile>();
  private readonly importedBy = new Map<LoadedSheet, LoadedSheet>();

  constructor(
    options: LegacyOptions,
    private readonly plugins: Plugins,
    files: FileSystem,
    dialects: Dialects,
    limits: Limits,
  ) {
    const paths = ["", ...(options.includePaths ?? []), ...environmentLoadPaths()];
    const folders = paths.map((folder) => new DiskImporter(folder));
    super(folders, files, null, dialects, limits, Boolean(options.globImports));
    this.userImporters = [options.importer ?? []].flat();
    this.packages = options.pkgImporter instanceof NodePackageImporter ? [toImporter(options.pkgImporter)] : [];
    this.folders = folders;
    this.includePaths = folders.slice(1);
  }

  protected override *find(from: LoadedSheet, target: Target): Task<LoadOutcome> {
    const { written, url, isImport } = target;
    try {
      const base = from.parsed.base ?? STDIN;
      const request = new LoadRequest(this.files, isImport, base.startsWith("file:") ? base : null);
      const relative = yield* this.beside(url, request);
      const found =
        relative ??
        (yield* search(this.packages, url, request)) ??
        (yield* this.askImporters(isImport ? written : url, base, request)) ??
        (yield* search(this.folders, url, request));
      if (found === null) throw this.missing(written, request);
      const load = (one: Found): LoadOutcome => this.load(one, from, isImport, relative !== null);
      return Array.isArray(found) ? this.index(from, target, found.map(load)) : load(found);
    } catch (error) {
      return { sheet: null, error, url: null, isImplicit: false };
    }
  }

  private load(found: Found, from: LoadedSheet, isImport: boolean, isRelative: boolean): LoadOutcome {
    try {
      const isDependency = from.isDependency || !isRelative || this.isInOtherPackage(found.url);
      const parsed = this.parsed(found, from);
      const mayDiffer = isImport && this.userImporters.length > 0;
      const sheet = mayDiffer ? this.afresh(parsed, isDependency, from) : this.sheet(parsed, null, isDependency);
      return { sheet, error: null, url: found.url, isImplicit: false };
    } catch (error) {
      return { sheet: null, error, url: found.url, isImplicit: false };
    }
  }

  /** A sheet that remembers no loads, so that its own rules reach the importers each time that it is imported. */
  private afresh(parsed: ParsedFile, isDependency: boolean, from: LoadedSheet): LoadedSheet {
    // New sheets must not go round a loop of imports for ever. The evaluator reports it when it gets there.
    for (let outer: LoadedSheet | undefined = from; outer !== undefined; outer = this.importedBy.get(outer)) {
      if (outer.stylesheet.file.url === parsed.stylesheet.file.url) return outer;
    }
    const sheet = new LoadedSheet(parsed, null, isDependency);
    this.importedBy.set(sheet, from);
    return sheet;
  }

  private *beside(url: string, request: LoadRequest): Task<Found | null> {
    const absolute = anchored(url, request);
    return absolute === null ? null : yield* search([this.disk], absolute, request);
  }

  private *askImporters(url: string, base: string, request: LoadRequest): Task<Found | Found[] | null> {
    for (const importer of this.userImporters) {
      const result = yield () => this.plugins.import(importer, url, nameOfUrl(base), request.isImport);
      if (result == null || result === sassNull) continue;
      if (!Array.isArray(result)) return yield* this.follow(result, url, request);
      const all: Found[] = [];
      // Texts without a file need a URL each, or they would be one module.
      for (const [i, item] of result.entries()) all.push(yield* this.follow(item, `${url}#${i + 1}`, request));
      return all;
    }
    return null;
  }

  private *follow(result: unknown, url: string, request: LoadRequest): Task<Found> {
    const { file, contents } = checkResult(result);
    if (file == null) return { url: normalizeUrl(url), text: contents ?? "" };
    return contents == null ? yield* this.redirect(file, request) : { url: urlOfPath(file), text: contents };
  }

  private *redirect(path: string, original: LoadRequest): Task<Found> {
    // The importer may have just written the file, so an earlier listing of its folder will not do.
    const files = { ...LIVE_DISK, trueCase: this.files.trueCase };
    const request = new LoadRequest(files, original.isImport, original.containingUrl());
    const url = normalizeUrl(urlOfPath(path));
    const found = (yield* this.beside(url, request)) ?? (yield* search(this.folders, url, request));
    if (found === null) throw this.missing(url, request);
    return found;
  }

  private parsed({ url, text, importer }: Found, from: LoadedSheet): ParsedFile {
    const known = text === null ? this.filesRead : this.lastSupplied;
    let parsed = known.get(url);
    if (parsed === undefined || (text !== null && text !== parsed.stylesheet.file.text)) {
      const isFromLibrary =
        importer !== undefined && (this.includePaths.includes(importer) || this.packages.includes(importer));
      parsed = this.parse(this.contents(url, text), url, this.dialectOf(url, from, isFromLibrary));
      known.set(url, parsed);
    }
    return parsed;
  }

  private contents(url: string, text: string | null): Contents {
    const path = urlToPath(url);
    if (text === null) return readContents(this.files, path!, url);
    return { text, syntax: path === null ? "scss" : syntaxOfPath(path), sourceMapUrl: url };
  }

  private missing(written: string, request: LoadRequest): ScriptError {
    const url = normalizeUrl(written);
    return missingStylesheet({ written, url, relative: anchored(url, request) }, this.disk, [
      ...this.packages,
      ...this.folders,
    ]);
  }
}

/** The absolute form of a URL, if it has one without the help of a search path. */
function anchored(url: string, request: LoadRequest): string | null {
  if (schemeOf(url) !== null) return url;
  const base = request.containingUrl() ?? (url.startsWith("/") ? "file:///" : null);
  return base === null ? null : resolveUrl(base, url);
}

function* search(importers: readonly Importer[], url: string, request: LoadRequest): Task<Found | null> {
  for (const importer of importers) {
    const canonical = yield* importer.canonicalize(url, request);
    if (canonical !== null) return { url: canonical, text: null, importer };
  }
  return null;
}

function checkResult(result: unknown): { readonly file?: string | null; readonly contents?: string | null } {
  if (result instanceof Error) throw userFailure(result);
  if (typeof result !== "object" || result === null || Array.isArray(result)) {
    throw new ScriptError(
      `An importer must give { file }, { contents }, an array of those, an error or null, not ${describe(result)}.`,
    );
  }
  for (const field of ["file", "contents"]) {
    const value: unknown = Reflect.get(result, field);
    if (value == null || typeof value === "string") continue;
    throw new ScriptError(`The ${field} that an importer gives must be a string, not ${describe(value)}.`);
  }
  return result;
}
