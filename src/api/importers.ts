// The three kinds of importer that users pass, checked and adapted to the loader's one.
import { DiskImporter, findFileUrl } from "../load/disk-importer.ts";
import type { Contents, Importer, LoadRequest } from "../load/importer.ts";
import { PackageImporter } from "../load/package-importer.ts";
import { urlToPath } from "../load/path.ts";
import { absolutePath, HAS_FILES, LIVE_DISK, mainScriptFolder } from "../load/system.ts";
import type { Task } from "../load/task.ts";
import { normalizeUrl, schemeOf } from "../load/url.ts";
import { ScriptError } from "../source/diagnostic.ts";
import { isSyntax, SYNTAX_NAMES } from "../source/syntax.ts";

interface UserImporter {
  canonicalize(url: string, context: CanonicalizeContext): unknown;
  load(url: URL): unknown;
  nonCanonicalScheme?: unknown;
}

interface UserFileImporter {
  findFileUrl(url: string, context: CanonicalizeContext): unknown;
}

export class NodePackageImporter {
  // An ordinary field, since build tools deep-copy their options.
  readonly entryPointDirectory: string;

  constructor(entryPointDirectory?: string | null) {
    if (!HAS_FILES) throw new Error("NodePackageImporter needs a file system, which only Node.js has.");
    const folder = entryPointDirectory ?? mainScriptFolder();
    if (folder === null) throw new Error("Node was started without a script, so NodePackageImporter needs a folder.");
    this.entryPointDirectory = absolutePath(folder);
  }
}

export function toImporter(importer: unknown): Importer {
  if (importer instanceof NodePackageImporter) return new PackageImporter(importer.entryPointDirectory);
  const { canonicalize, load, findFileUrl } = (importer ?? {}) as Partial<UserImporter & UserFileImporter>;
  if (findFileUrl == null && typeof canonicalize === "function" && typeof load === "function") {
    return new CustomImporter(importer as UserImporter);
  }
  if (typeof findFileUrl === "function" && canonicalize == null && load == null) {
    return new RedirectingImporter(importer as UserFileImporter);
  }
  throw new Error("An importer has either the methods canonicalize() and load(), or just findFileUrl().");
}

/** Reading `containingUrl` is what tells the loader that an answer holds for one file only. */
class CanonicalizeContext {
  readonly fromImport: boolean;
  readonly #request: LoadRequest | null;

  constructor(request: LoadRequest, showsContainingUrl: boolean) {
    this.fromImport = request.isImport;
    this.#request = showsContainingUrl ? request : null;
  }

  get containingUrl(): URL | null {
    const url = this.#request?.containingUrl() ?? null;
    return url === null ? null : new URL(url);
  }
}

class CustomImporter implements Importer {
  readonly callsUser = true;
  private readonly nonCanonicalSchemes: readonly string[];

  constructor(private readonly user: UserImporter) {
    this.nonCanonicalSchemes = [user.nonCanonicalScheme ?? []].flat().map((scheme) => {
      if (typeof scheme === "string" && /^[a-z\d+.-]+$/.test(scheme)) return scheme;
      throw new Error(`nonCanonicalScheme takes lower-case schemes without the colon, not ${describe(scheme)}.`);
    });
  }

  *canonicalize(url: string, request: LoadRequest): Task<string | null> {
    const context = new CanonicalizeContext(request, !this.mayBeCanonical(url));
    const canonical = returnedUrl(yield () => this.user.canonicalize(url, context), "canonicalize");
    if (canonical === null || this.mayBeCanonical(canonical)) return canonical;
    throw new ScriptError(`canonicalize() returned ${canonical}, but its importer calls that scheme non-canonical.`);
  }

  *load(url: string): Task<Contents | null> {
    const result = yield () => this.user.load(new URL(url));
    if (result == null) return null;
    const { contents, syntax, sourceMapUrl } = result as Record<string, unknown>;
    if (typeof contents !== "string") throw badField("contents", "a string", contents);
    if (!isSyntax(syntax)) throw badField("syntax", SYNTAX_NAMES, syntax);
    const mapUrl = sourceMapUrl == null ? null : String(sourceMapUrl);
    if (mapUrl !== null && schemeOf(mapUrl) === null) throw badField("sourceMapUrl", "an absolute URL", sourceMapUrl);
    return { text: contents, syntax, sourceMapUrl: mapUrl };
  }

  private mayBeCanonical(url: string): boolean {
    const scheme = schemeOf(url);
    return scheme !== null && !this.nonCanonicalSchemes.includes(scheme);
  }
}

/** A `FileImporter`: the user says where to look, and the rest is as for any file. */
class RedirectingImporter extends DiskImporter {
  override readonly callsUser = true;

  constructor(private readonly user: UserFileImporter) {
    super();
  }

  override *canonicalize(url: string, request: LoadRequest): Task<string | null> {
    if (url.startsWith("file:")) return yield* super.canonicalize(url, request);
    const context = new CanonicalizeContext(request, true);
    const found = returnedUrl(yield () => this.user.findFileUrl(url, context), "findFileUrl");
    if (found === null) return null;
    if (!found.startsWith("file:")) throw new ScriptError(`findFileUrl() must return a file: URL, not ${found}.`);
    const path = urlToPath(found);
    // The user may have just written the file, so an earlier listing of its folder will not do.
    const files = { ...LIVE_DISK, trueCase: request.files.trueCase };
    return path === null ? null : findFileUrl(files, path, request.isImport);
  }
}

function returnedUrl(result: unknown, method: string): string | null {
  if (result == null) return null;
  // Test runners and browsers have URL classes of their own, which `instanceof` would reject.
  const { href } = result as Partial<URL>;
  if (typeof href === "string" && schemeOf(href) !== null) return normalizeUrl(href);
  throw new ScriptError(`${method}() must return a URL object or null, not ${describe(result)}.`);
}

function badField(name: string, expected: string, actual: unknown): ScriptError {
  return new ScriptError(`The ${name} that load() returns must be ${expected}, not ${describe(actual)}.`);
}

/** A JavaScript value, briefly, for a message about its being the wrong thing. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? `an instance of ${value.constructor?.name}` : String(value);
}
