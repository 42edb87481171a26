// render() and renderSync(), the API of Node Sass.
import { Reporter } from "../../compiler/reporter.ts";
import { canonicalFileUrl } from "../../load/disk-importer.ts";
import type { FileSystem } from "../../load/file-system.ts";
import { absolutePath, openDisk } from "../../load/system.ts";
import { userFailure } from "../../load/task.ts";
import { SassError } from "../../source/diagnostic.ts";
import { renderDiagnostic } from "../../source/render.ts";
import { runAsync } from "../async/run.ts";
import { badOption } from "../bad-option.ts";
import { Compilation, type Input, type Output } from "../compilation.ts";
import { renderOptions } from "../logger.ts";
import { fileInput, toSettings } from "../options.ts";
import { HOST_FILES } from "./host-files.ts";
import { LegacyLoader } from "./loader.ts";
import { legacyLayout, type LegacyOptions, STDIN } from "./options.ts";
import { Plugins } from "./plugins.ts";
import { sourceMapComment, sourceMapJson, sourceMapPath } from "./source-map.ts";
import { nameOfUrl } from "./urls.ts";

interface LegacyResult {
  css: Buffer;
  map: Buffer | undefined;
  stats: { entry: string; start: number; end: number; duration: number; includedFiles: string[] };
}

const enum Status {
  StylesheetFault = 1,
  OtherFault = 3,
}

export function renderSync(options: LegacyOptions): LegacyResult {
  try {
    const job = new Rendering(options, false);
    return job.result(job.compilation.run());
  } catch (error) {
    throw legacyException(error);
  }
}

export function render(options: LegacyOptions, callback: (error: Error | null, result: unknown) => void): void {
  if (typeof callback !== "function") throw new TypeError("render() needs a callback, after its options.");
  // Node Sass gave the callback these, and middleware reads the map's path from them.
  const context = { options: { ...options, sourceMap: sourceMapPath({ ...options }) ?? undefined } };
  // Outside the promise, so that what the callback throws is an ordinary uncaught exception.
  const reply = (error: Error | null, result: unknown): void => process.nextTick(callback.bind(context, error, result));
  renderAsync(options).then(
    (result) => reply(null, result),
    (error) => reply(legacyException(error), null),
  );
}

async function renderAsync(options: LegacyOptions): Promise<LegacyResult> {
  const job = new Rendering(options, true);
  return job.result(await runAsync(job.compilation));
}

class Rendering {
  readonly compilation: Compilation;
  private readonly stats: { readonly start: number; readonly entry: string };
  private readonly mapPath: string | null;

  constructor(
    private readonly options: LegacyOptions,
    isAsync: boolean,
  ) {
    const files = options?.[HOST_FILES] ?? openDisk();
    const input = inputOf(options ?? {}, files);
    this.stats = { start: Date.now(), entry: options.file ?? "data" };
    this.mapPath = sourceMapPath(options);
    const plugins = new Plugins(options, this.stats, isAsync);
    const settings = toSettings(
      {
        ...options,
        style: options.outputStyle,
        sourceMap: this.mapPath !== null,
        functions: plugins.functions(),
        indentType: null,
        linefeed: null,
        importers: null,
        loadPaths: null,
      },
      null,
    );
    new Reporter(settings.warnings).deprecate("legacy-js-api", legacyApiMessage, null);
    const output = { ...settings.output, layout: legacyLayout(options) };
    const loader = new LegacyLoader(options, plugins, files, settings.dialects, output.limits);
    this.compilation = new Compilation(input, { ...settings, output, files, loader });
  }

  result(output: Output): LegacyResult {
    const { compilation, options, mapPath } = this;
    let { css } = output;
    let map: Buffer | undefined;
    if (output.map !== null && mapPath !== null) {
      map = sourceMapJson(compilation.sourceMap(output.map, Boolean(options.sourceMapContents)), mapPath, options);
      css += sourceMapComment(map, mapPath, options);
    }
    const { entry, start } = this.stats;
    const end = Date.now();
    const includedFiles = [...compilation.loadedUrls].filter((url) => url !== STDIN).map(nameOfUrl);
    return { css: Buffer.from(css), map, stats: { entry, start, end, duration: end - start, includedFiles } };
  }
}

function inputOf({ file, data, indentedSyntax }: LegacyOptions, files: FileSystem): Input {
  const syntax = indentedSyntax ? "indented" : undefined;
  if (data == null) {
    if (file == null) throw new Error("There is nothing to compile: set the file option or the data option.");
    return { ...fileInput(file), syntax };
  }
  if (typeof data !== "string") throw badOption("data", "a string", data);
  const url = file == null ? STDIN : canonicalFileUrl(files, absolutePath(file));
  return { text: data, syntax: syntax ?? "scss", url, importer: null };
}

function legacyApiMessage(): string {
  return "render() and renderSync() are deprecated, and Sass 2 has neither. Move to compile() and compileAsync().";
}

function legacyException(error: unknown): Error {
  if (!(error instanceof SassError)) return exception(userFailure(error).message, { status: Status.OtherFault });
  const { file, start } = error.span;
  const { line, column } = file.location(start);
  const place = { line: line + 1, column: column + 1, file: nameOfUrl(file.url ?? STDIN) };
  const report = renderDiagnostic(error, renderOptions({ alertColor: false }));
  return exception(report, { ...place, status: Status.StylesheetFault });
}

function exception(message: string, fields: object): Error {
  return Object.assign(new Error(message), { formatted: `Error: ${message}` }, fields);
}
