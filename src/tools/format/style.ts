// Finds, reads and checks configs.
import { dirname, join, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { statOf } from "../../build/files.ts";
import { SourceFile } from "../../source/file.ts";
import { closestName } from "../../source/suggest.ts";
import { type Config, optionFault, type PresetName } from "./config.ts";
import { detectConfig } from "./detect.ts";
import { ConfigError } from "./error.ts";
import { readText } from "./files.ts";
import { isPresetName, preset, PRESET_NAMES } from "./presets.ts";
import { Settings } from "./settings.ts";
import { Stylesheet, syntaxOfFile } from "./stylesheet.ts";

const CONFIG_FILE = ".csscomb.json";

/** A checked config, and the folder that its paths start from. */
export class Style {
  readonly settings: Settings;
  readonly isVerbose: boolean;
  private readonly globs: string[];
  private matcher: ((path: string) => boolean) | null = null;

  constructor(
    config: Config,
    private readonly folder: string,
  ) {
    const template = typeof config.template === "string" ? readTemplate(resolve(folder, config.template)) : null;
    this.settings = new Settings({ ...template, ...withCurrentNames(config) });
    this.isVerbose = config.verbose === true;
    this.globs = (config.exclude ?? []).map((glob) => glob.replace(/^\.?\/|\/$/g, "")).filter((glob) => glob !== "");
  }

  /** Whether `exclude` names a file or a folder above it. */
  excludes(path: string): boolean {
    if (this.globs.length === 0) return false;
    this.matcher ??= picomatch(
      this.globs.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
    return this.matcher(relative(this.folder, path).replaceAll(sep, "/"));
  }
}

/** Gives each file its style: the chosen one, or else that of the nearest config file above it, or else the default. */
export class Styles {
  private readonly chosen: Style | null;
  private readonly byConfigFile = new Map<string | null, Style>();
  private readonly byFolder = new Map<string, Style>();

  constructor(choice: Config | string | undefined) {
    this.chosen = choice === undefined ? null : chosenStyle(choice);
  }

  /** Without a path, nothing is searched for. */
  of(path: string | undefined): Style {
    if (this.chosen !== null || path === undefined) return this.chosen ?? this.ofConfigFile(null);
    const folder = dirname(resolve(path));
    let style = this.byFolder.get(folder);
    if (style === undefined) this.byFolder.set(folder, (style = this.ofConfigFile(findConfigFile(folder))));
    return style;
  }

  private ofConfigFile(file: string | null): Style {
    let style = this.byConfigFile.get(file);
    if (style === undefined) this.byConfigFile.set(file, (style = chosenStyle(file ?? "default")));
    return style;
  }
}

export function findConfigFile(start: string): string | null {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const file = join(folder, CONFIG_FILE);
    if (statOf(file) !== null) return file;
    if (dirname(folder) === folder) return null;
  }
}

/** Spells out the older names. A current name that is given beside one wins. */
function withCurrentNames(config: Config): Config {
  const { "colon-space": colon, "combinator-space": combinator, "rule-indent": indent = null } = config;
  const { "stick-brace": brace = null, "block-indent": blockIndent = null } = config;
  const lines = { "block-indent": indent, "space-after-opening-brace": "\n", "space-between-declarations": "\n" };
  return {
    ...(colon && { "space-before-colon": colon[0], "space-after-colon": colon[1] }),
    ...(combinator && { "space-before-combinator": combinator[0], "space-after-combinator": combinator[1] }),
    ...(brace !== null && { "space-before-opening-brace": brace }),
    ...(indent !== null && lines),
    ...(indent !== null && blockIndent !== null && { "space-before-closing-brace": "\n" }),
    ...config,
  };
}

/** Constant, but each is built when it is first used. */
const presetStyles = new Map<PresetName, Style>();

function presetStyle(name: PresetName): Style {
  let style = presetStyles.get(name);
  if (style === undefined) presetStyles.set(name, (style = new Style(preset(name), ".")));
  return style;
}

function chosenStyle(choice: Config | string): Style {
  if (isPresetName(choice)) return presetStyle(choice);
  if (typeof choice !== "string") return new Style(checked(choice, ""), ".");
  if (statOf(choice) === null) {
    const near = closestName(choice, PRESET_NAMES);
    const hint = near === null ? `The presets are ${PRESET_NAMES.join(", ")}.` : `Did you mean ${near}?`;
    throw new ConfigError(`There is no config file or preset "${choice}". ${hint}`);
  }
  if (syntaxOfFile(choice) !== undefined) return new Style({ template: choice }, ".");
  return new Style(checked(readConfigFile(choice), `${choice}: `), dirname(choice));
}

function checked(config: unknown, place: string): Config {
  if (typeof config !== "object" || config === null || Array.isArray(config)) {
    throw new ConfigError(`${place}A config must be an object of options.`);
  }
  for (const [name, value] of Object.entries(config)) {
    const fault = name === "$schema" ? null : optionFault(name, value);
    if (fault !== null) throw new ConfigError(place + fault);
  }
  return config;
}

export function readConfigFile(file: string): unknown {
  return asConfigFault(`The config ${file}`, () => parseJson(readText(file).text.replace(/^\ufeff/, "")));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const onLine = (_: string, offset: string): string => `on line ${new SourceFile(text, null).lineAt(+offset) + 1}`;
    throw new SyntaxError((error as Error).message.replace(/at position (\d+).*/, onLine), { cause: error });
  }
}

function readTemplate(path: string): Config {
  return asConfigFault(`The template ${path}`, () =>
    detectConfig(new Stylesheet(readText(path).text, { syntax: syntaxOfFile(path) ?? "css", path }).tree),
  );
}

function asConfigFault<Result>(subject: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new ConfigError(`${subject} cannot be used. ${(error as Error).message}`, { cause: error });
  }
}
