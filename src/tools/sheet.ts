// What the passes over finished CSS share: reading it, warning about it, and giving it back with edits.
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { countLeading } from "../source/arrays.ts";
import { isWhitespace } from "../source/characters.ts";
import { SourceFile } from "../source/file.ts";
import { applyEdits, type Edit, type MappedCss } from "../source/splice.ts";
import { type Node, parse, type Tree } from "../syntax/index.ts";

export interface SourceMap {
  version: number | string;
  file?: string;
  sourceRoot?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface PassOptions {
  /** `true` for a map that leads to the input. Given the input's own map, the new one leads to that map's sources. */
  sourceMap?: boolean | SourceMap;
  /** What a map calls the input. */
  from?: string;
}

/** A stretch of the input, end exclusive. Lines and columns count from 1. */
export interface Place {
  start: number;
  end: number;
  line: number;
  column: number;
}

export interface Warning extends Place {
  message: string;
}

export interface PassResult {
  css: string;
  sourceMap?: SourceMap;
  warnings: Warning[];
  /** The changes that turn the input into `css`, in order. */
  edits: Edit[];
}

/** At-rules that hold style rules, and apply them as they are. */
const GROUPS: ReadonlySet<string> = new Set(["media", "supports", "container", "layer", "scope", "starting-style"]);
const MAX_SYNTAX_WARNINGS = 5;

export class Sheet {
  readonly tree: Tree;
  private readonly edits: Edit[] = [];
  private readonly warnings: Warning[] = [];
  private readonly faults: readonly number[];
  /** Statements that a browser reads as one with the stray text before them. */
  private readonly swallowed = new Set<Node>();

  constructor(readonly css: string) {
    this.tree = parse(css, { syntax: "css" });
    const { errors } = this.tree;
    this.faults = errors.map((error) => error.start);
    for (const error of errors.slice(0, MAX_SYNTAX_WARNINGS)) {
      this.warn(`This is not valid CSS, so it stays as it is. ${error.message}`, error);
    }
    this.findSwallowed(this.tree);
  }

  /** Whether a browser may read a statement otherwise than the tree does, so that no edit to it is safe. */
  isDamaged(statement: Node): boolean {
    if (this.swallowed.has(statement)) return true;
    return this.faults[countLeading(this.faults, (fault) => fault < statement.start)] < statement.end;
  }

  place({ start, end }: { start: number; end: number }): Place {
    const { line, column } = this.tree.positionAt(start);
    return { start, end, line, column };
  }

  warn(message: string, where: { start: number; end: number }): void {
    this.warnings.push({ message, ...this.place(where) });
  }

  replace({ start, end }: { start: number; end: number }, text: string): void {
    this.edits.push({ start, end, text });
  }

  /** Removes a statement and the space before it. */
  remove(statement: Node): void {
    this.replace({ start: statement.start - this.spaceBefore(statement).length, end: statement.end }, "");
  }

  spaceBefore(node: Node): string {
    let { start } = node;
    while (isWhitespace(this.css.charCodeAt(start - 1))) start--;
    return this.css.slice(start, node.start);
  }

  finish({ sourceMap = false, from = "input.css" }: PassOptions): PassResult {
    const edits = this.orderedEdits();
    const warnings = this.warnings.sort((a, b) => a.start - b.start);
    if (!sourceMap) return { css: applyEdits({ css: this.css, map: null }, edits).css, warnings, edits };

    const given = sourceMap === true ? this.ownMap(from) : checkedMap(sourceMap);
    const files = given.sources.map((source, index) => new SourceFile(given.sourcesContent?.[index] ?? "", source));
    const { css, map } = applyEdits({ css: this.css, map: { files, mappings: given.mappings } }, edits) as Mapped;
    const sources = map.files.map((file) => file.url ?? "");
    const result: SourceMap = {
      version: 3,
      sourceRoot: given.sourceRoot ?? "",
      sources,
      names: [],
      mappings: map.mappings,
    };
    if (given.sourcesContent !== undefined) result.sourcesContent = map.files.map((file) => file.text);
    return { css, sourceMap: result, warnings, edits };
  }

  /** Where the first statements go, so does the space after them. */
  private orderedEdits(): Edit[] {
    const edits = this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
    let count = 0;
    let end = this.css.startsWith("\ufeff") ? 1 : 0;
    while (edits[count]?.start === end && edits[count].text === "") end = edits[count++].end;
    if (count === 0) return edits;
    while (isWhitespace(this.css.charCodeAt(end))) end++;
    edits[count - 1] = { ...edits[count - 1], end };
    return edits;
  }

  /** A map from each statement to itself. */
  private ownMap(name: string): SourceMap {
    const lines: SourceMapSegment[][] = [];
    this.tree.walkStatements((statement) => {
      const { line, column } = this.tree.positionAt(statement.start);
      while (lines.length < line) lines.push([]);
      lines[line - 1].push([column - 1, 0, line - 1, column - 1]);
    });
    return { version: 3, sources: [name], sourcesContent: [this.css], names: [], mappings: encode(lines) };
  }

  private findSwallowed(body: Node): void {
    let followsStrayText = false;
    for (const child of body.children) {
      if (child.isTrivia) continue;
      if (followsStrayText) this.swallowed.add(child);
      followsStrayText =
        child.is("Invalid") || child.is("Declaration") || (child.is("Punctuation") && child.text === ";");
      if (isGroup(child)) this.findSwallowed(child.block!);
    }
  }
}

type Mapped = MappedCss & { map: object };

function checkedMap(map: SourceMap): SourceMap {
  if (typeof map.mappings === "string" && Array.isArray(map.sources)) return map;
  throw new TypeError("The sourceMap option must be true, or a source map with sources and mappings.");
}

/** An at-rule's name in lower case, or null for any other node. */
export function atRuleName(node: Node): string | null {
  return node.is("AtRule") ? (node.name?.toLowerCase() ?? "") : null;
}

export function isGroup(node: Node): boolean {
  return GROUPS.has(atRuleName(node) ?? "") && node.block !== null;
}

/** What stands in a stylesheet, or in a statement's block, apart from comments. */
export function statementsOf(node: Node): Node[] {
  return (node.is("Stylesheet") ? node : node.block)?.parts ?? [];
}

/** The statement whose block holds this one, or null at the top level. */
export function holderOf(statement: Node): Node | null {
  return statement.parent?.parent ?? null;
}

/** A statement's text up to its block. */
export function headOf(statement: Node): string {
  const end = statement.block === null ? undefined : statement.block.start - statement.start;
  return statement.text.slice(0, end).trimEnd();
}

export function isCustomProperty(declaration: Node): boolean {
  return declaration.is("Declaration") && declaration.name?.startsWith("--") === true;
}

/** The last value that a block gives to a descriptor, such as the `syntax` of `@property`. */
export function descriptor(rule: Node, name: string): Node | null {
  return (
    statementsOf(rule).findLast((child) => child.is("Declaration") && child.name?.toLowerCase() === name)?.value ?? null
  );
}

/** Adds to the list that a map holds for a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}
