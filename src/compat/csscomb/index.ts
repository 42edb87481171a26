// CSScomb's `Comb` class.
import { dirname, resolve } from "node:path";
import { isFolder, statOf } from "../../build/files.ts";
import { SourceFile } from "../../source/file.ts";
import type { ParseError, Tree } from "../../syntax/index.ts";
import { lacksSemicolon } from "../../tools/format/body.ts";
import { type Config, type FormatSyntax, isOption, optionFault } from "../../tools/format/config.ts";
import { detectConfig } from "../../tools/format/detect.ts";
import { readText, rewrite, stylesheetsIn } from "../../tools/format/files.ts";
import { isPresetName, preset, PRESET_NAMES } from "../../tools/format/presets.ts";
import { findConfigFile, readConfigFile, Style } from "../../tools/format/style.ts";
import { Stylesheet, syntaxOfFile } from "../../tools/format/stylesheet.ts";
import { parse } from "../gonzales/index.ts";
import { checkPlugin, type Plugin, pluginValue, type Problem } from "./plugins.ts";

export type { Plugin, Problem } from "./plugins.ts";

/** The built-in options, and those of plugins. */
export type CombConfig = Config | (Config & Record<string, unknown>);

export interface StringOptions {
  /** Defaults to `css`. */
  syntax?: FormatSyntax | undefined;
  /** For messages. */
  filename?: string | undefined;
}

export default class Comb {
  /** The settings that `configure` has taken. */
  config: Config & Record<string, unknown> = {};
  private style = this.styleWith({});
  private readonly plugins: Plugin[] = [];

  constructor(config?: CombConfig | string) {
    if (config !== undefined && config !== null) this.configure(config);
  }

  static getConfig(name: string = "csscomb"): Config {
    if (isPresetName(name)) return preset(name);
    throw new Error(`There is no preset "${String(name)}". Choose one of ${PRESET_NAMES.join(", ")}.`);
  }

  /** The nearest `.csscomb.json` in a folder or above it. */
  static getCustomConfigPath(folder: string = "."): string | null {
    return findConfigFile(statOf(folder)?.isFile() ? dirname(folder) : folder);
  }

  static getCustomConfig(file: string | null = Comb.getCustomConfigPath()): Config | null {
    return file === null || statOf(file) === null ? null : (readConfigFile(resolve(file)) as Config);
  }

  static detectInString(text: string, options?: readonly string[]): Config {
    return detectConfig(read(text, {}).tree, options);
  }

  static detectInFile(filename: string, options?: readonly string[]): Config {
    return detectConfig(read(readText(filename).text, { syntax: syntaxOfFile(filename), filename }).tree, options);
  }

  /** Adds to the settings. As in CSScomb, unknown options and values that an option does not take are ignored. */
  configure(config: CombConfig | string): this {
    for (const [name, given] of Object.entries(typeof config === "string" ? Comb.getConfig(config) : config)) {
      const value = mended(name, given);
      const plugin = this.plugins.find((candidate) => candidate.name === name);
      if (plugin !== undefined) plugin.value = pluginValue(plugin, value);
      if (plugin !== undefined || optionFault(name, value) === null) this.config = { ...this.config, [name]: value };
    }
    this.style = this.styleWith({});
    return this;
  }

  use(plugin: Plugin): this {
    checkPlugin(plugin);
    if (isOption(plugin.name) || this.plugins.some(({ name }) => name === plugin.name)) return this;
    const next = this.plugins.findIndex(({ name }) => name === plugin.runBefore);
    this.plugins.splice(next < 0 ? this.plugins.length : next, 0, Object.create(plugin) as Plugin);
    return this;
  }

  async processString(text: string, options?: StringOptions | FormatSyntax): Promise<string> {
    return this.process(text, typeof options === "string" ? { syntax: options } : (options ?? {}));
  }

  /** Gives 1 if the file was changed, 0 if it was not, and undefined if it is excluded or is not a stylesheet. */
  async processFile(filename: string): Promise<number | undefined> {
    if (!this.takes(filename)) return undefined;
    const options = { syntax: syntaxOfFile(filename), filename };
    const { source, formatted } = rewrite(filename, true, (text) => this.process(text, options));
    return Number(source !== formatted);
  }

  async processDirectory(folder: string): Promise<(number | undefined)[]> {
    return Promise.all(this.filesIn(folder).map((file) => this.processFile(file)));
  }

  processPath(path: string): Promise<(number | undefined)[] | number | undefined> {
    return isFolder(path) ? this.processDirectory(path) : this.processFile(path);
  }

  /** Reports each missing semicolon, the first place that any other option would change, and what plugins find. */
  async lintString(text: string, options: StringOptions = {}): Promise<Problem[]> {
    const { syntax = "css" } = options;
    const stylesheet = read(text, options);
    const file = new SourceFile(stylesheet.tree.text, null);
    const problems: Problem[] = [];
    if (this.style.settings.addsSemicolons) {
      stylesheet.tree.walkStatements((node) => {
        if (lacksSemicolon(node)) problems.push(problemAt(file, node.end, "This statement has no semicolon."));
      });
    }
    const formatted = stylesheet.format(this.styleWith({ "always-semicolon": false }).settings);
    if (formatted !== text) {
      let offset = 0;
      while (text[offset] === formatted[offset]) offset++;
      problems.push(problemAt(new SourceFile(text, null), offset, "Formatting would change the text from here on."));
    }
    return problems.concat(this.pluginsFor(syntax).flatMap((plugin) => plugin.lint?.(parse(text, { syntax })) ?? []));
  }

  async lintFile(filename: string): Promise<Problem[]> {
    if (!this.takes(filename)) return [];
    return this.lintString(readText(filename).text, { syntax: syntaxOfFile(filename), filename });
  }

  async lintDirectory(folder: string): Promise<Problem[][]> {
    return Promise.all(this.filesIn(folder).map((file) => this.lintFile(file)));
  }

  lintPath(path: string): Promise<Problem[][] | Problem[]> {
    return isFolder(path) ? this.lintDirectory(path) : this.lintFile(path);
  }

  private styleWith(overrides: Config): Style {
    return new Style({ "keep-meaning": false, ...this.config, ...overrides }, ".");
  }

  private process(text: string, options: StringOptions): string {
    const { syntax = "css" } = options;
    const plugins = this.pluginsFor(syntax);
    const firstLate = plugins.findLastIndex(({ runBefore }) => isOption(runBefore ?? "")) + 1;
    const prepared = this.runPlugins(plugins.slice(0, firstLate), text, syntax);
    return this.runPlugins(plugins.slice(firstLate), read(prepared, options).format(this.style.settings), syntax);
  }

  private runPlugins(plugins: readonly Plugin[], text: string, syntax: FormatSyntax): string {
    if (plugins.length === 0) return text;
    const tree = parse(text, { syntax });
    for (const plugin of plugins) plugin.process(tree, this.config);
    return tree.toString();
  }

  private pluginsFor(syntax: FormatSyntax): Plugin[] {
    return this.plugins.filter((plugin) => plugin.value !== undefined && plugin.syntax.includes(syntax));
  }

  private takes(file: string): boolean {
    return syntaxOfFile(file) !== undefined && !this.style.excludes(file);
  }

  private filesIn(folder: string): string[] {
    return stylesheetsIn(folder, {
      excludes: (path) => this.style.excludes(path),
      onError(error) {
        throw error;
      },
    });
  }
}

/** The slips in a config that CSScomb reads past. */
function mended(name: string, value: unknown): unknown {
  if (name === "lines-between-rulesets" && typeof value === "number") return Math.round(value);
  if (name !== "sort-order" || !Array.isArray(value)) return value;
  return value.map((group: unknown) => (Array.isArray(group) ? group.flat() : group));
}

function read(text: string, { syntax = "css", filename }: StringOptions): Stylesheet {
  return new Stylesheet(text, { syntax, path: filename, overlooks });
}

/** CSScomb does not look into conditions, and takes an indented file whose first line is indented too. */
function overlooks({ start }: ParseError, tree: Tree): boolean {
  const [first, second] = tree.children;
  if (tree.syntax === "sass" && first.type === "Space" && second?.start === start) return true;
  const rule = tree.nodeAt(start)?.closest("Prelude")?.parent;
  return rule?.name === "if" && rule.block !== null;
}

function problemAt(file: SourceFile, offset: number, message: string): Problem {
  const { line, column } = file.location(offset);
  const text = file.text.slice(file.lineStart(line), file.lineStart(line + 1)).trimEnd();
  return { message, line: line + 1, column: column + 1, context: `${line + 1}*| ${text}` };
}
