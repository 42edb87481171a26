import { resolve } from "node:path";
import { FileError } from "../../build/file-error.ts";
import { isFolder, statOf } from "../../build/files.ts";
import type { Config, FormatSyntax, PresetName } from "./config.ts";
import { detectConfig } from "./detect.ts";
import { FormatError } from "./error.ts";
import { rewrite, type Search, stylesheetsIn } from "./files.ts";
import { type Style, Styles } from "./style.ts";
import { Stylesheet, syntaxOfFile } from "./stylesheet.ts";

export type { Config, FormatSyntax, PresetName, Whitespace } from "./config.ts";
export { ConfigError, FormatError } from "./error.ts";

export interface DetectOptions {
  /** Defaults to what the extension of `path` says, or else to `scss`. */
  syntax?: FormatSyntax | undefined;
  /** Where the text is from. The file need not exist. */
  path?: string | undefined;
}

export interface FormatOptions extends DetectOptions {
  /** Options, a preset's name, or the path of a config or a template. Defaults to the config found from `path`. */
  config?: Config | PresetName | (string & {}) | undefined;
}

export interface FormatFilesOptions extends Pick<FormatOptions, "config"> {
  /** For files that are named in `paths`, and whose extension is not a stylesheet's. */
  syntax?: FormatSyntax | undefined;
  /** Writes nothing. */
  check?: boolean | undefined;
}

export type FileResult =
  | {
      readonly path: string;
      readonly error: null;
      readonly source: string;
      readonly formatted: string;
      /** Whether the file's config asks for `verbose`. */
      readonly verbose: boolean;
    }
  | { readonly path: string; readonly error: Error };

/** Formats a text. If the config excludes its `path`, it comes back as it is. */
export function format(text: string, options: FormatOptions = {}): string {
  const { path, config } = options;
  const style = new Styles(config).of(path);
  return path !== undefined && style.excludes(path) ? text : read(text, options).format(style.settings);
}

/** The options that a text follows. */
export function detect(text: string, options: DetectOptions = {}): Config {
  return detectConfig(read(text, options).tree);
}

/** Formats files and folders in place. A file that fails is left alone, and the others go on. */
export function formatFiles(paths: string | readonly string[], options: FormatFilesOptions = {}): FileResult[] {
  const styles = new Styles(options.config);
  const results: FileResult[] = [];
  const search: Search = {
    excludes: (path) => styles.of(path).excludes(path),
    onError: (error, path) => results.push({ path, error }),
  };
  // The search reads every config, so a bad one is found before any file is written.
  const found = [paths].flat().flatMap((path) => {
    if (isFolder(path)) return stylesheetsIn(path, search);
    return search.excludes(path) ? [] : [path];
  });
  const files = new Map(found.map((path) => [resolve(path), path]));
  for (const path of files.values()) results.push(formatFile(path, styles.of(path), options));
  return results;
}

function read(text: string, { syntax, path }: DetectOptions): Stylesheet {
  return new Stylesheet(text, { syntax: syntax ?? syntaxOfFile(path ?? "") ?? "scss", path });
}

function formatFile(path: string, style: Style, options: FormatFilesOptions): FileResult {
  const syntax = syntaxOfFile(path) ?? options.syntax;
  if (syntax === undefined && statOf(path) !== null) {
    return { path, error: new FileError("read", path, "it is not a .css, .scss, .sass or .less file") };
  }
  try {
    const texts = rewrite(path, options.check !== true, (text) => read(text, { syntax, path }).format(style.settings));
    return { path, error: null, ...texts, verbose: style.isVerbose };
  } catch (error) {
    if (error instanceof FormatError || error instanceof FileError) return { path, error };
    throw error;
  }
}
