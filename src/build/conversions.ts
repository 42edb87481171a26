// Which file becomes which when stylesheets are converted, and what that means for the URLs that load them.
import { readdirSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { type DecodedFile, decodeFile } from "../source/decode.ts";
import { FileError } from "./file-error.ts";
import { readBytes, realPathOf, statOf } from "./files.ts";
import { readInput } from "./stdio.ts";

export const EXTENSIONS = { css: ".css", scss: ".scss", sass: ".sass", sugarss: ".sss" } as const;

export type FileSyntax = keyof typeof EXTENSIONS;

/** Where `from` is `to`, the file is copied with its loads updated. */
export interface Conversion {
  readonly input: string;
  readonly output: string;
  readonly from: FileSyntax;
  readonly to: FileSyntax;
}

const SOURCES = { css: ["sugarss"], scss: ["sass", "css"], sass: ["scss", "css"], sugarss: ["css"] };

export function syntaxOfFile(file: string): FileSyntax | null {
  const extension = extname(file).toLowerCase();
  return (Object.keys(EXTENSIONS) as FileSyntax[]).find((syntax) => EXTENSIONS[syntax] === extension) ?? null;
}

/** Reads a file, or the standard input for `-`. */
export function readSource(input: string, syntax: FileSyntax | "less", url: string | null): DecodedFile {
  const bytes = input === "-" ? readInput() : readBytes(input);
  return decodeFile(bytes, url, syntax === "sass" ? "indented" : syntax === "scss" ? syntax : "css");
}

/** Every stylesheet under `input`, but for those in hidden folders, installed packages and `output`. */
export function folderConversions(
  input: string,
  output: string,
  only: FileSyntax | null,
  to: FileSyntax,
): Conversion[] {
  const conversions: Conversion[] = [];
  const outputRoot = realPathOf(output);
  const search = (folder: string, above: readonly (string | null)[]): void => {
    const here = realPathOf(join(input, folder));
    if (above.includes(here) || (above.length > 0 && here === outputRoot)) return;
    const names = namesIn(join(input, folder));
    for (const name of names) {
      const file = join(folder, name);
      const stats = statOf(join(input, file));
      const from = syntaxOfFile(name);
      if (stats?.isDirectory() && name !== "node_modules" && !name.startsWith(".")) search(file, [...above, here]);
      if (!stats?.isFile() || from === null) continue;
      const stem = name.slice(0, -EXTENSIONS[from].length);
      const isGenerated = from === "css" && [".scss", ".sass", ".sss"].some((source) => names.has(stem + source));
      if (isGenerated) continue;
      const changes = only === null ? SOURCES[to].includes(from) : from === only;
      const written = join(output, changes ? join(folder, stem + EXTENSIONS[to]) : file);
      conversions.push({ input: join(input, file), output: written, from, to: changes ? to : from });
    }
  };
  search("", []);
  return conversions;
}

function namesIn(folder: string): Set<string> {
  try {
    return new Set(readdirSync(folder).sort());
  } catch (error) {
    throw new FileError("read", folder, error);
  }
}

/** Gives the new URL for a load in the file `from`: with another extension, if it names a file that is converted. */
export function loadUpdater(conversions: readonly Conversion[]): (from: string, url: string) => string {
  const targets = new Map(conversions.map(({ input, to }) => [resolve(input), to]));
  return (from, url) => {
    if (syntaxOfFile(url) === null) return url;
    const spellings = [join(url), join(dirname(url), `_${basename(url)}`)];
    const beside = spellings.map((name) => resolve(dirname(from), name)).find((file) => statOf(file) !== null);
    // What is not beside the file is found through a load path, which may be any of the folders.
    const file = beside ?? [...targets.keys()].find((input) => spellings.some((name) => input.endsWith(sep + name)));
    const syntax = file === undefined ? undefined : targets.get(file);
    return syntax === undefined ? url : url.slice(0, -extname(url).length) + EXTENSIONS[syntax];
  };
}

/** Fails if one of `writes` would replace a file that is read, under whatever name, or the result of another. */
export function checkOutputs(writes: readonly Conversion[], all: readonly Conversion[]): void {
  const sources = new Map(all.map(({ input }) => [identityOf(input), input]));
  const taken = new Map<string, string>();
  for (const { input, output } of writes) {
    const identity = identityOf(output);
    if (sources.has(identity))
      throw new FileError("write", output, `that would replace the input ${sources.get(identity)}`);
    if (taken.has(identity))
      throw new FileError("write", output, `both ${taken.get(identity)} and ${input} would go there`);
    if (statOf(output)?.isDirectory()) throw new FileError("write", output, "it is a folder");
    taken.set(identity, input);
  }
}

export function identityOf(file: string): string {
  return realPathOf(file) ?? resolve(file);
}
