// `sasskit/nukecss`: the function and options of nukecss, over `sasskit/purge`.
import { basename } from "node:path";
import type { Plugin } from "postcss";
import {
  type ContentSource,
  type NamePattern,
  purge,
  type PurgeSettings,
  type SourceMap,
} from "../tools/purge/index.ts";
import postcssPurge from "./postcss/purge.ts";

/** A glob, with or without `file://`; the content itself; or an object that has either. */
export type Source = string | { path?: string; content?: string; type?: string };

export interface Options {
  whitelist?: readonly NamePattern[];
  blacklist?: readonly NamePattern[];
  /** Has no effect: all sources always count together. */
  amalgamate?: boolean;
  sourceMap?: boolean | { from?: string; to?: string; inline?: boolean };
}

type Sources = Source | readonly Source[];

/** One word with a wildcard, a slash or an extension. Any other string is content. */
const LOOKS_LIKE_PATH = /^(?=[^\s<>"';=]+$).*(?:[*/\\]|\.\w+$)/;

export default function nukecss(
  sources: Sources,
  css: string | Uint8Array,
  options?: Options & { sourceMap?: false },
): string;
export default function nukecss(
  sources: Sources,
  css: string | Uint8Array,
  options: Options,
): { css: string; map?: SourceMap };
export default function nukecss(
  sources: Sources,
  css: string | Uint8Array,
  options: Options = {},
): string | { css: string; map?: SourceMap } {
  const text = css instanceof Uint8Array ? Buffer.from(css).toString() : css;
  const settings = toSettings(sources, options);
  if (!options.sourceMap) return purge(text, settings).css;

  const { from, to = from, inline = true } = options.sourceMap === true ? {} : options.sourceMap;
  const result = purge(text, { ...settings, sourceMap: true, from });
  const map = { ...result.sourceMap!, file: basename(to ?? "output.css") };
  const url = inline
    ? `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`
    : `${encodeURIComponent(map.file)}.map`;
  return { css: `${result.css}\n/*# sourceMappingURL=${url} */`, ...(!inline && { map }) };
}

export function plugin(sources: Sources, options: Options = {}): Plugin {
  return postcssPurge(toSettings(sources, options));
}

function toSettings(sources: Sources, { whitelist, blacklist }: Options): PurgeSettings {
  return { content: [sources].flat().map(toContent), keep: whitelist, drop: blacklist };
}

function toContent(source: Source): ContentSource {
  if (typeof source === "string") {
    if (source.startsWith("file://")) return source.slice("file://".length);
    return LOOKS_LIKE_PATH.test(source) ? source : { text: source };
  }
  if (typeof source?.content === "string")
    return { text: source.content, type: source.type ?? source.path?.split(".").at(-1) };
  if (typeof source?.path === "string") return source.path;
  throw new TypeError("Each source must be a glob, a string of content, { path } or { content, type }.");
}
