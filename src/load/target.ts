// What is known of a load before any importer is asked. It depends only on the file, so compiles can share it.
import type { Dialect } from "../compiler/dialect.ts";
import { Kind, type Stylesheet } from "../compiler/parse/ast.ts";
import { parseStylesheet } from "../compiler/parse/index.ts";
import type { Lexicon } from "../compiler/parse/lexicon.ts";
import { OWN_NAMESPACES } from "../compiler/pattern.ts";
import { appended, NONE } from "../source/arrays.ts";
import { SourceFile } from "../source/file.ts";
import type { Limits } from "../source/limits.ts";
import type { Syntax } from "../source/syntax.ts";
import { normalizeUrl, resolveUrl, schemeOf } from "./url.ts";

export class Target {
  /** Normalised. */
  readonly url: string;
  /** What the file's own importer is asked for, or null if the URL is absolute. */
  readonly relative: string | null;

  constructor(
    /** Its number among the targets of its file. */
    readonly index: number,
    /** Where its rule or call starts. */
    readonly offset: number,
    readonly written: string,
    readonly isImport: boolean,
    base: string | null,
    /** Whether, if it names several files, each is to keep a namespace of its own. */
    readonly isSpread = false,
  ) {
    const url = (this.url = normalizeUrl(written));
    this.relative = schemeOf(url) !== null ? null : base === null ? url : resolveUrl(base, url);
  }
}

export class ParsedFile {
  readonly stylesheet: Stylesheet;
  /** Those of its rules that ask the host, in source order. */
  readonly targets: readonly Target[] = NONE;

  constructor(
    text: string,
    url: string | null,
    syntax: Syntax,
    dialect: Dialect,
    readonly limits: Limits,
    lexicon?: Lexicon,
    /** The URL that its loads are relative to. */
    readonly base = url,
  ) {
    this.stylesheet = parseStylesheet(new SourceFile(text, url), syntax, dialect, limits, lexicon);
    const { loads } = this.stylesheet;
    for (let i = 0; i < loads.length; i++) {
      const rule = loads[i];
      const isImport = rule.kind === Kind.ImportRule;
      if (!isImport && rule.url.startsWith("sass:")) continue;
      const isSpread = rule.kind === Kind.UseRule && rule.namespace === OWN_NAMESPACES;
      this.targets = appended(
        this.targets,
        new Target(this.targets.length, rule.start, rule.url, isImport, base, isSpread),
      );
    }
  }

  /** That of the rule at `offset`, if there is one. */
  targetAt(offset: number): Target | undefined {
    const { targets } = this;
    for (let low = 0, high = targets.length - 1; low <= high;) {
      const middle = (low + high) >> 1;
      if (targets[middle].offset === offset) return targets[middle];
      if (targets[middle].offset < offset) low = middle + 1;
      else high = middle - 1;
    }
    return undefined;
  }
}
