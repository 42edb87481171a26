import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { FileError } from "../../build/file-error.ts";
import { readBytes, writeFile } from "../../build/files.ts";
import { type DecodedFile, decodeFile } from "../../source/decode.ts";
import { encodeFile } from "../../source/encode.ts";
import { reportingFaults, urlOf } from "./error.ts";
import { syntaxOfFile } from "./stylesheet.ts";

export interface Search {
  excludes(path: string): boolean;
  onError(error: FileError, folder: string): void;
}

/**
 * The stylesheets in a folder and below it, in an order that no file system decides. Links, installed packages and
 * hidden folders are passed over.
 */
export function stylesheetsIn(folder: string, search: Search): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    search.onError(new FileError("read", folder, error), folder);
  }
  return entries.flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (entry.isFile()) return syntaxOfFile(name) === undefined || search.excludes(path) ? [] : [path];
    const isSearched = entry.isDirectory() && name !== "node_modules" && !name.startsWith(".");
    return isSearched && !search.excludes(path) ? stylesheetsIn(path, search) : [];
  });
}

export function readText(path: string): DecodedFile {
  return reportingFaults(() => decodeFile(readBytes(path), urlOf(path)));
}

export interface Rewrite {
  readonly source: string;
  readonly formatted: string;
}

/** Passes a file's text through `change`. If `writes`, a different result replaces the file, in its own encoding. */
export function rewrite(path: string, writes: boolean, change: (text: string) => string): Rewrite {
  const original = readText(path);
  const formatted = change(original.text);
  if (writes && formatted !== original.text) {
    writeFile(
      path,
      reportingFaults(() => encodeFile(formatted, original, urlOf(path))),
    );
  }
  return { source: original.text, formatted };
}
