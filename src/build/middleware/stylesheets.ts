// Compiles the stylesheets that are asked for, and keeps each result until something that it came from changes.
import { createHash } from "node:crypto";
import { isAbsolute } from "node:path";
import { type LegacyResult, render } from "sasskit";
import { HOST_FILES } from "../../api/legacy/host-files.ts";
import type { FileSystem } from "../../load/file-system.ts";
import { absolutePath } from "../../load/system.ts";
import { DiskMemory, type Footprint } from "../disk-memory.ts";
import { FileError } from "../file-error.ts";
import { realPathOf, statOf, writeFile } from "../files.ts";
import { log, type MiddlewareOptions } from "./options.ts";
import type { Route, Routes } from "./routes.ts";

export class Content {
  readonly etag: string;

  constructor(readonly bytes: Buffer) {
    this.etag = `"${createHash("sha256").update(bytes).digest("base64url")}"`;
  }
}

export interface Compiled {
  readonly css: Content;
  readonly map: Content | null;
  readonly footprint: Footprint;
}

export class Stylesheets {
  /** By source. Requests that arrive during a compile wait for it. */
  private readonly results = new Map<string, Promise<Compiled>>();

  constructor(
    private readonly options: MiddlewareOptions,
    private readonly routes: Routes,
  ) {}

  async get(route: Route): Promise<Compiled> {
    const known = this.results.get(route.source);
    if (known !== undefined && !this.options.force) {
      const compiled = await known;
      if (this.isCurrent(compiled, route)) return compiled;
      const newer = this.results.get(route.source);
      if (newer !== undefined && newer !== known) return newer;
    }
    const result = this.compile(route);
    this.results.set(route.source, result);
    // A failure may have a cause that no file shows, so it is not kept.
    result.catch(() => this.results.get(route.source) === result && this.results.delete(route.source));
    return result;
  }

  private isCurrent({ footprint }: Compiled, { output }: Route): boolean {
    if (!this.options.response && statOf(output) === null) return false;
    return ![...footprint].some((sighting) => sighting.checkIsStale());
  }

  private async compile(route: Route): Promise<Compiled> {
    log(this.options, "debug", "compile", route.source);
    const footprint: Footprint = new Set();
    const files = new DiskMemory().view(footprint);
    const { css, map, stats } = await this.render(route, files);
    // An importer, or another compiler, reads files by itself.
    const inputs = stats.includedFiles.filter(isAbsolute).map(absolutePath);
    for (const input of inputs) if (files.kindOf(input) === "file") files.readFile(input);
    if (!this.options.response) {
      if (map) this.write(this.mapFileOf(route), map, inputs);
      this.write(route.output, css, inputs);
    }
    return { css: new Content(css), map: map ? new Content(map) : null, footprint };
  }

  private render(route: Route, files: FileSystem): Promise<LegacyResult> {
    const { options } = this;
    const settings = {
      // The browser cannot fetch the sources, which are not served.
      sourceMapContents: true,
      ...options,
      file: route.source,
      data: undefined,
      indentedSyntax: route.source.endsWith(".sass"),
      outFile: route.output,
      sourceMap: options.sourceMap ? this.mapFileOf(route) : false,
      silenceDeprecations: ["legacy-js-api" as const, ...(options.silenceDeprecations ?? [])],
      [HOST_FILES]: files,
    };
    const compiler = options.compile?.() ?? { render };
    return new Promise((resolve, reject) =>
      compiler.render(settings, (error, result) => (error ? reject(error) : resolve(result!))),
    );
  }

  private mapFileOf({ output }: Route): string {
    const { sourceMap, response } = this.options;
    return typeof sourceMap === "string" && !response ? absolutePath(sourceMap) : `${output}.map`;
  }

  private write(file: string, bytes: Buffer, inputs: readonly string[]): void {
    const { sourceMap } = this.options;
    const isConfigured = typeof sourceMap === "string" && file === absolutePath(sourceMap);
    if (!isConfigured) this.routes.expectInDestination(file);
    const existing = realPathOf(file);
    if (existing !== null && inputs.some((input) => realPathOf(input) === existing)) {
      throw new FileError("write", file, "it is an input");
    }
    log(this.options, "debug", "write", file);
    writeFile(file, bytes.toString());
  }
}
