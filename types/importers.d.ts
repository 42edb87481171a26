import type { PromiseOr, Syntax } from "./options.js";

export interface CanonicalizeContext {
  /** True for `@import`, which alone may load `.import.scss` files. */
  fromImport: boolean;
  /** The stylesheet that holds the rule. Null if it has no URL, or if the URL asked for may be canonical already. */
  containingUrl: URL | null;
}

/** Redirects a load to the disk. Partials, extensions and index files are then looked for as usual. */
export interface FileImporter<Mode extends "sync" | "async" = "sync" | "async"> {
  /** A `file:` URL, or null to let the next importer try. */
  findFileUrl(url: string, context: CanonicalizeContext): PromiseOr<URL | null, Mode>;
  canonicalize?: never;
}

/** Supplies stylesheets from anywhere. */
export interface Importer<Mode extends "sync" | "async" = "sync" | "async"> {
  /** The one absolute URL that identifies the stylesheet, or null to let the next importer try. */
  canonicalize(url: string, context: CanonicalizeContext): PromiseOr<URL | null, Mode>;
  /** The stylesheet at a URL that `canonicalize` gave, or null if there is none. */
  load(canonicalUrl: URL): PromiseOr<ImporterResult | null, Mode>;
  /** Schemes that `canonicalize` never returns. URLs that have one are given a `containingUrl`. */
  nonCanonicalScheme?: string | string[];
  findFileUrl?: never;
}

export interface ImporterResult {
  contents: string;
  syntax: Syntax;
  /** How source maps name the stylesheet. The default is a `data:` URL of its text. */
  sourceMapUrl?: URL;
}

/** Resolves `pkg:` URLs in `node_modules`, by each package's `exports`, `sass` and `style` fields. */
export class NodePackageImporter {
  /** Keeps other objects from passing for one. */
  protected readonly entryPointDirectory: string;
  /** For a stylesheet that is not on disk, the search starts in this folder: by default, the main script's. */
  constructor(entryPointDirectory?: string);
}
