import { decode } from "@jridgewell/sourcemap-codec";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  Input,
  parse,
  stringify,
  type CssSyntaxError,
  type Node,
  type Plugin,
  type Result,
  type Root,
  type Source,
} from "postcss";
import type { CompileResult, Exception, Logger, SourceSpan, StringOptions } from "sasskit";
import { countLeading } from "../../source/arrays.ts";
import { SourceFile } from "../../source/file.ts";
import { syntaxOf } from "./input.ts";
import { stringifierFor } from "./print/index.ts";

type Derived = "syntax" | "url" | "sourceMap" | "sourceMapIncludeSources";

/** The options of `compileString`. With `async`, importers and functions may return promises. */
export type PluginOptions =
  | (Omit<StringOptions<"sync">, Derived> & { async?: false })
  | (Omit<StringOptions<"async">, Derived> & { async: true });

const NAME = "sasskit";

/** Replaces the root's Sass with its CSS. Each new node has the source of the Sass that it came from. */
export function plugin(options: PluginOptions = {}): Plugin {
  return {
    postcssPlugin: NAME,
    Once(root, { result }) {
      // Whoever only parses loads no compiler.
      const sass = require("sasskit") as typeof import("sasskit");
      const job = new Job(root, result);
      const { async, ...own } = options;
      const settings = { ...own, logger: own.logger ?? job.logger(), ...job.settings() };
      const fail = (error: unknown): never => {
        throw error instanceof sass.Exception ? job.failure(error) : error;
      };
      if (async)
        return sass
          .compileStringAsync(job.entry.text, settings as StringOptions<"async">)
          .then((css) => job.finish(css), fail);
      try {
        return job.finish(sass.compileString(job.entry.text, settings as StringOptions<"sync">));
      } catch (error) {
        return fail(error);
      }
    },
  };
}
plugin.postcss = true as const;

/** One compile of one root. */
class Job {
  /** The root as it is now, which earlier plugins may have changed. */
  readonly entry: SourceFile;
  /** The offset in the entry at which each of its nodes starts, in order. */
  private readonly starts: Array<{ readonly offset: number; readonly node: Node }> = [];
  private readonly isIndented: boolean;
  private readonly from: string | undefined;

  constructor(
    private readonly root: Root,
    private readonly result: Result,
  ) {
    this.isIndented = syntaxOf(root) === "sass";
    this.from = root.source?.input.file ?? result.opts.from;
    let text = "";
    stringifierFor(this.isIndented ? "sass" : "scss")(root, (piece, node, edge) => {
      if (node !== undefined && edge !== "end") this.starts.push({ offset: text.length, node });
      text += piece;
    });
    this.entry = new SourceFile(text, this.from === undefined ? null : pathToFileURL(this.from).href);
  }

  settings(): Pick<StringOptions<"sync">, Derived> {
    const url = this.entry.url === null ? undefined : new URL(this.entry.url);
    return { syntax: this.isIndented ? "indented" : "scss", url, sourceMap: true, sourceMapIncludeSources: true };
  }

  logger(): Logger {
    return {
      warn: (message, { span, stack }) => {
        const place = span !== undefined && this.isInEntry(span) ? this.placeOf(span) : null;
        const text = place === null && stack ? `${message}\n${stack.trimEnd()}` : message;
        this.result.warn(text, { plugin: NAME, ...place });
      },
    };
  }

  failure(error: Exception): CssSyntaxError {
    const { span, sassMessage } = error;
    this.addDependencies(error.loadedUrls);
    let failure: CssSyntaxError;
    if (this.isInEntry(span)) {
      const { node, ...range } = this.placeOf(span);
      failure = node.error(sassMessage, { ...range, plugin: NAME });
    } else {
      // Only the span's own lines are known, so blank ones stand in for those above.
      const text = "\n".repeat(span.start.line) + (span.context ?? "");
      const input = new Input(text, { from: span.url && fileOf(span.url.href), map: { prev: false } });
      failure = input.error(sassMessage, span.start.line + 1, span.start.column + 1, { plugin: NAME });
    }
    return Object.assign(failure, { cause: error });
  }

  finish({ css, sourceMap, loadedUrls }: CompileResult): void {
    const { root, result } = this;
    const output = parse(css === "" ? css : `${css}\n`, { from: this.from, map: { prev: false } });
    const sourceAt = this.sources(sourceMap!);
    output.walk((node) => {
      const { line, column } = node.source!.start!;
      node.source = sourceAt(line - 1, column - 1 + (line === 1 && output.source!.input.hasBOM ? 1 : 0));
    });
    root.removeAll();
    Object.assign(root, { raws: output.raws, source: output.source });
    for (const node of output.nodes) root.push(node);
    // The syntax that read the Sass must not print the CSS.
    result.opts = { ...result.opts, stringifier: result.opts.stringifier ?? stringify };
    this.addDependencies(loadedUrls);
  }

  private addDependencies(urls: readonly URL[]): void {
    for (const url of urls) {
      if (url.protocol !== "file:" || url.href === this.entry.url) continue;
      this.result.messages.push({ type: "dependency", plugin: NAME, file: fileURLToPath(url), parent: this.from });
    }
  }

  /** Gives a look-up from a line and a column of the CSS, both from 0, to the Sass. */
  private sources(map: NonNullable<CompileResult["sourceMap"]>): (line: number, column: number) => Source | undefined {
    const lines = decode(map.mappings);
    const files = map.sources.map((url, index) => {
      const text = map.sourcesContent?.[index] ?? "";
      if (this.entry.url === null ? text === this.entry.text : url === this.entry.url) return null;
      return { file: new SourceFile(text, url), input: new Input(text, { from: fileOf(url), map: { prev: false } }) };
    });
    return (line, column) => {
      const segments = lines[line] ?? [];
      const segment = segments[countLeading(segments, ([start]) => start <= column) - 1];
      if (segment === undefined || segment.length === 1) return undefined;
      const [, index, sassLine, sassColumn] = segment;
      const loaded = files[index];
      const offset = (loaded?.file ?? this.entry).lineStart(sassLine) + sassColumn;
      if (loaded === null) return this.startBefore(offset).node.source;
      const start = { line: sassLine + 1, column: sassColumn + 1, offset };
      return { input: loaded.input, start, end: { ...start, offset: offset + 1 } };
    };
  }

  private isInEntry({ url }: SourceSpan): boolean {
    return (url?.href ?? null) === this.entry.url;
  }

  private startBefore(offset: number): { offset: number; node: Node } {
    const index = countLeading(this.starts, (start) => start.offset <= offset) - 1;
    return this.starts[index] ?? { offset: 0, node: this.root };
  }

  private placeOf({ start, end }: SourceSpan): { node: Node; index: number; endIndex: number } {
    const { node, offset } = this.startBefore(start.offset);
    return { node, index: start.offset - offset, endIndex: end.offset - offset };
  }
}

function fileOf(url: string): string {
  return url.startsWith("file:") ? fileURLToPath(url) : url;
}
