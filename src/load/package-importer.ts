/* oxlint-disable require-yield -- A task that never calls the user's code has nothing to yield. */
// `pkg:` URLs, found as Node finds packages.
import { decodeSource } from "../source/decode.ts";
import { ScriptError } from "../source/diagnostic.ts";
import { canonicalFileUrl, DiskImporter, findFileUrl, readBytes } from "./disk-importer.ts";
import { failureReason, type FileSystem } from "./file-system.ts";
import type { LoadRequest } from "./importer.ts";
import { exportedFile } from "./package-exports.ts";
import { asFolder, displayPath, folderOf, hasSassExtension, pathToUrl, urlToPath } from "./path.ts";
import { absolutePath } from "./system.ts";
import type { Task } from "./task.ts";
import { removeDotSegments, unescapePath } from "./url.ts";

interface Manifest {
  readonly exports?: unknown;
  readonly sass?: unknown;
  readonly style?: unknown;
}

export class PackageImporter extends DiskImporter {
  private readonly entryFolder: string;

  /** `entryFolder` is where the search starts for a stylesheet that is not a file. */
  constructor(entryFolder: string) {
    super();
    this.entryFolder = asFolder(absolutePath(entryFolder));
  }

  override *canonicalize(url: string, request: LoadRequest): Task<string | null> {
    if (!url.startsWith("pkg:")) return yield* super.canonicalize(url, request);
    const { files, isImport } = request;
    const specifier = parseSpecifier(url.slice("pkg:".length));
    if (specifier === null) return null;
    const { name, subpath } = specifier;

    const from = urlToPath(request.containingUrl() ?? "");
    const root = findPackage(files, name, from === null ? this.entryFolder : folderOf(from));
    if (root === null) return null;

    const manifest = readManifest(files, `${root}package.json`);
    const named = exportedFile(files, root, manifest.exports, subpath) ?? (subpath ? null : mainFile(root, manifest));
    if (named === null) return findFileUrl(files, root + (subpath || "index"), isImport);
    const importOnly = named.replace(/\.\w+$/, ".import$&");
    return canonicalFileUrl(files, isImport && files.kindOf(importOnly) === "file" ? importOnly : named);
  }
}

/** Null for a name that no Node package can have, which another importer may know. */
function parseSpecifier(text: string): { name: string; subpath: string } | null {
  if (text === "" || text.startsWith("/")) {
    throw new ScriptError("A pkg: URL starts with a package's name.", { hint: 'Write it as "pkg:library/file".' });
  }
  if (/[?#]/.test(text)) throw new ScriptError("A pkg: URL cannot have a query or a fragment.");
  const match = /^(@[^/%]+\/[^/%]+|[^@./%][^/%]*)(?:\/(.*))?$/.exec(text);
  return match === null ? null : { name: match[1], subpath: unescapePath(match[2] ?? "") };
}

function findPackage(files: FileSystem, name: string, start: string): string | null {
  for (let folder = start; folder !== ""; folder = folderOf(folder.slice(0, -1))) {
    const root = `${folder}node_modules/${name}`;
    if (files.kindOf(root) === "folder") return `${root}/`;
  }
  return null;
}

function readManifest(files: FileSystem, path: string): Manifest {
  const text = decodeSource(readBytes(files, path), pathToUrl(path));
  try {
    return JSON.parse(text.replace(/^\ufeff/, "")) ?? {};
  } catch (error) {
    throw new ScriptError(`${displayPath(path)} is not valid JSON: ${failureReason(error)}`, { cause: error });
  }
}

function mainFile(root: string, manifest: Manifest): string | null {
  const main = [manifest.sass, manifest.style].find((field) => typeof field === "string" && hasSassExtension(field));
  return main === undefined ? null : removeDotSegments(root + main, false);
}
