/* oxlint-disable require-yield -- A task that never calls the user's code has nothing to yield. */
import { decodeSource } from "../source/decode.ts";
import { ScriptError } from "../source/diagnostic.ts";
import { syntaxOfPath } from "../source/syntax.ts";
import { failureReason, type FileSystem } from "./file-system.ts";
import { findFile } from "./find-file.ts";
import type { Contents, Importer, LoadRequest } from "./importer.ts";
import { asFolder, displayPath, pathToUrl, urlToPath } from "./path.ts";
import { absolutePath } from "./system.ts";
import type { Task } from "./task.ts";
import { resolveUrl, schemeOf } from "./url.ts";

/** Loads `file:` URLs, and relative URLs too if it has a load path. Other importers of files build on it. */
export class DiskImporter implements Importer {
  readonly callsUser: boolean = false;
  private readonly base: string | null;

  constructor(
    loadPath: string | null = null,
    /** Whether the load path is one that the user never named, so that relying on it is deprecated. */
    readonly isImplicit = false,
  ) {
    this.base = loadPath === null ? null : pathToUrl(asFolder(absolutePath(loadPath)));
  }

  /** Where this importer looks for `url`, before partials, extensions and index files are considered. */
  pathOf(url: string): string | null {
    if (schemeOf(url) !== null) return urlToPath(url);
    return this.base === null ? null : urlToPath(resolveUrl(this.base, url));
  }

  *canonicalize(url: string, request: LoadRequest): Task<string | null> {
    const path = this.pathOf(url);
    return path === null ? null : findFileUrl(request.files, path, request.isImport);
  }

  *load(url: string, files: FileSystem): Task<Contents | null> {
    const path = urlToPath(url);
    return path === null ? null : readContents(files, path, url);
  }
}

/** The canonical URL of the file that `path` stands for. */
export function findFileUrl(files: FileSystem, path: string, isImport: boolean): string | null {
  const found = findFile(files, path, isImport);
  return found === null ? null : canonicalFileUrl(files, found);
}

/** Links are not resolved: a file that is reached by two paths is two modules. */
export function canonicalFileUrl(files: FileSystem, path: string): string {
  return pathToUrl(files.trueCase?.(path) ?? path);
}

export function readContents(files: FileSystem, path: string, url: string): Contents {
  const text = files.readUtf8?.(path) ?? decodeSource(readBytes(files, path), url);
  return { text, syntax: syntaxOfPath(path), sourceMapUrl: url };
}

export function readBytes(files: FileSystem, path: string): Uint8Array {
  try {
    return files.readFile(path);
  } catch (error) {
    throw new ScriptError(`Cannot read ${displayPath(path)}: ${failureReason(error)}.`, { cause: error });
  }
}
