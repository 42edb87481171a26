// From globs and texts to what they may put into a page.
import { readFileSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { failureReason } from "../../load/file-system.ts";
import { decode, decodeSource } from "../../source/decode.ts";
import { SassError } from "../../source/diagnostic.ts";
import { scanHtml } from "./scan-html.ts";
import { scanScript } from "./scan-script.ts";
import { scanMarkdown, scanText } from "./scan-text.ts";
import { Usage } from "./usage.ts";

/** A path or a glob, or text with the extension that its file would have. A glob that starts with `!` excludes. */
export type ContentSource = string | { text: string; type?: string };

/** Content that is missing or cannot be read. */
export class ContentError extends Error {
  override name = "ContentError";

  constructor(
    /** The path or the glob. */
    readonly source: string,
    readonly reason: string,
  ) {
    super(`Cannot read ${source}: ${reason}.`);
  }
}

/** Content that has been read once, to purge any number of stylesheets. */
export class Content {
  /** The absolute paths of the files that were read. */
  readonly files: readonly string[];
  /** @internal */
  readonly usage = new Usage();

  /** Throws a `ContentError` if any glob matches no file. */
  constructor(sources: ContentSource | readonly ContentSource[], options: { cwd?: string } = {}) {
    const list = checkedSources(sources);
    const globs = list.filter((source) => typeof source === "string");
    const wanted = globs.filter((glob) => !glob.startsWith("!"));
    const ignore = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
    if (ignore.length === list.length)
      throw new ContentError("the content", "none was given, so every rule would be removed");

    this.files = [...new Set(wanted.flatMap((glob) => findFiles(glob, ignore, resolve(options.cwd ?? "."))))];
    for (const file of this.files) this.scan(readText(file, this.usage), extname(file));
    for (const source of list) if (typeof source !== "string") this.scan(source.text, source.type ?? "");
  }

  private scan(text: string, type: string): void {
    const { usage } = this;
    const kind = type.replace(/^\./, "").toLowerCase();
    if (/^x?html?$/.test(kind)) scanHtml(text, usage);
    else if (/^(?:[cm]?js|jsx)$/.test(kind)) scanScript(text, "jsx", usage);
    else if (/^(?:[cm]?ts|tsx)$/.test(kind)) scanScript(text, kind === "tsx" ? kind : "ts", usage);
    else if (/^(?:mdx?|markdown)$/.test(kind)) scanMarkdown(text, usage);
    else if (/^(?:s?css|sass|less|map)$/.test(kind)) usage.styles.add(text);
    else scanText(text, usage);
  }
}

function checkedSources(sources: unknown): ContentSource[] {
  const list: unknown[] = [sources ?? []].flat();
  const isSource = (source: unknown): source is ContentSource =>
    typeof source === "string" ? source !== "" : typeof (source as { text?: unknown } | null)?.text === "string";
  if (list.every(isSource)) return list;
  throw new TypeError("Each source of content must be a path, a glob or { text, type }.");
}

/** Throws a `ContentError` if there are none. */
function findFiles(glob: string, ignore: readonly string[], cwd: string): string[] {
  // A path such as `app/[id]/page.tsx` means itself.
  if (isFile(resolve(cwd, glob))) return [resolve(cwd, glob)];
  const skipped = glob.includes("node_modules") ? ignore : [...ignore, "**/node_modules/**"];
  const pattern = process.platform === "win32" ? glob.replaceAll("\\", "/") : glob;
  const files = globSync(pattern, { cwd, absolute: true, ignore: skipped });
  if (files.length > 0) return files.map((file) => resolve(file)).sort();
  throw new ContentError(glob, "no file matches it, and purging without it could remove rules that are in use");
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Empty for a binary file, such as an image that a wide glob has caught. */
function readText(file: string, usage: Usage): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new ContentError(file, failureReason(error));
  }
  try {
    return decodeSource(bytes, null, "css");
  } catch (error) {
    if (!(error instanceof SassError)) throw error;
    const text = decode(bytes, "windows-1252");
    if (!text.includes("\0")) {
      usage.isGarbled = true;
      return text;
    }
    // UTF-16 without a byte order mark.
    return /^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/.test(text) ? decode(bytes, bytes[0] === 0 ? "utf-16be" : "utf-16le") : "";
  }
}
