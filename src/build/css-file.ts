// A CSS file that a pass reads and writes again, with the source map that it links to.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SourceFile } from "../source/file.ts";
import type { SourceMap } from "../tools/sheet.ts";
import { readSource } from "./conversions.ts";
import { FileError } from "./file-error.ts";
import { writeFile } from "./files.ts";
import { linkSourceMap, mapFileOf } from "./source-map.ts";
import { writeOutput } from "./stdio.ts";

const MAP_LINK = /\/\*# sourceMappingURL=(\S+?)\s*\*\/\s*$/;

export class CssFile {
  /** Without the link to its map, which any edit makes stale. */
  readonly css: string;
  readonly url: string | null;
  private readonly link: string | null;

  /** The path `-` is the standard input. */
  constructor(path: string) {
    this.url = path === "-" ? null : pathToFileURL(path).href;
    const { text, encoding } = readSource(path, "css", this.url);
    // The result is written in UTF-8.
    const whole = encoding === "utf-8" ? text : text.replace(/(?<=^\ufeff?\s*@charset\s*["'])[^"'\r\n]*/i, "UTF-8");
    const link = MAP_LINK.exec(whole);
    this.link = link?.[1] ?? null;
    this.css = link === null ? whole : `${whole.slice(0, link.index).trimEnd()}\n`;
  }

  /** What to give a pass as its `sourceMap`: the linked map with absolute sources, or `true` for want of one. */
  linkedMap(): SourceMap | true {
    if (this.link === null) return true;
    const isEmbedded = this.link.startsWith("data:");
    try {
      const own = this.url ?? pathToFileURL(resolve("-"));
      const url = new URL(this.link, own);
      if (!isEmbedded && url.protocol !== "file:") throw new Error("it is not a local file");
      const map = JSON.parse(
        isEmbedded ? decodeDataUrl(this.link) : readFileSync(fileURLToPath(url), "utf8").trimStart(),
      );
      if (typeof map?.mappings !== "string" || !Array.isArray(map.sources))
        throw new Error("it has no sources and mappings");
      const root = map.sourceRoot ? String(map.sourceRoot).replace(/\/?$/, "/") : "";
      const sources = map.sources.map((source: string) => new URL(root + source, isEmbedded ? own : url).href);
      return { ...map, sourceRoot: "", sources };
    } catch (error) {
      throw new FileError("read", isEmbedded ? "the embedded source map" : `the source map ${this.link}`, error);
    }
  }

  /** Without an output, a map goes inside the CSS. */
  write({ css, sourceMap }: { css: string; sourceMap?: SourceMap }, output: string | null): void {
    let text = css;
    if (sourceMap !== undefined) {
      const { sources, sourcesContent, mappings } = sourceMap;
      const files = sources.map((url, index) => new SourceFile(sourcesContent?.[index] ?? "", url));
      const settings = {
        absoluteUrls: false,
        root: "",
        embedsSources: sourcesContent !== undefined,
        isEmbedded: false,
      };
      const { json, comment } = linkSourceMap({ files, mappings }, output, settings);
      if (output !== null) writeFile(mapFileOf(output), json);
      text += `${css.endsWith("\n") ? "" : "\n"}${comment}\n`;
    }
    if (output === null) writeOutput(text);
    else writeFile(output, text);
  }
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  return url.slice(0, comma).endsWith(";base64") ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}
