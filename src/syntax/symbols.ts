import { countLeading } from "../source/arrays.ts";
import type { Node } from "./node.ts";
import type { ParseOptions, Position } from "./types.ts";

interface Documented {
  /** The text of the comment on the lines just above, without its marks, or null. */
  comment: string | null;
  position: { start: Position; end: Position };
}

export interface VariableSymbol extends Documented {
  /** The name without its `$`. */
  id: string;
  name: string;
  /** As written, without flags. */
  value: string;
  flags: string[];
}

export interface CallableSymbol extends Documented {
  name: string;
  parameters: string[];
  /** The text of each default value, by its parameter. */
  defaults: Record<string, string>;
  /** The parameter that takes the remaining arguments, or null. */
  rest: string | null;
}

export interface PlaceholderSymbol extends Documented {
  /** The name without its `%`. */
  id: string;
  name: string;
}

export interface Symbols {
  variables: Record<string, VariableSymbol>;
  mixins: Record<string, CallableSymbol>;
  functions: Record<string, CallableSymbol>;
  placeholders: Record<string, PlaceholderSymbol>;
}

type Renames<Symbol> = { readonly [Key in keyof Symbol]?: string };

/** New names for the groups, and under each group's singular, for the fields of its symbols. */
export interface SymbolKeys extends Renames<Symbols> {
  readonly variable?: Renames<VariableSymbol>;
  readonly mixin?: Renames<CallableSymbol>;
  readonly function?: Renames<CallableSymbol>;
  readonly placeholder?: Renames<PlaceholderSymbol>;
}

export interface SymbolOptions extends ParseOptions {
  readonly keys?: SymbolKeys;
}

const CALLABLE_FIELDS = ["name", "parameters", "defaults", "rest", "comment", "position"];
const FIELDS = new Map([
  ["variable", ["id", "name", "value", "flags", "comment", "position"]],
  ["mixin", CALLABLE_FIELDS],
  ["function", CALLABLE_FIELDS],
  ["placeholder", ["id", "name", "comment", "position"]],
]);

/** The members that a stylesheet declares for others to use. */
export function listSymbols(tree: Node): Symbols {
  const variables = new Table<VariableSymbol>();
  const mixins = new Table<CallableSymbol>();
  const functions = new Table<CallableSymbol>();
  const placeholders = new Map<string, PlaceholderSymbol>();
  const atTopLevel = new Set<string>();
  const comments = new DocComments();

  tree.walkStatements((node) => {
    if (node.isTrivia) return comments.add(node);
    const isTopLevel = node.parent === tree;
    const documented = (): Documented => ({ comment: comments.above(node), position: node.position });
    if (node.type === "VariableDeclaration" && node.namespace === null) {
      const { flags } = node;
      const id = node.name ?? "";
      // A top-level assignment replaces an earlier one as it does in Sass. One in a block may never run.
      const isWeak = isTopLevel ? flags.includes("default") && atTopLevel.has(canonical(id)) : variables.has(id);
      if (isWeak || !(isTopLevel || flags.includes("global"))) return;
      if (isTopLevel) atTopLevel.add(canonical(id));
      variables.set(id, { id, name: node.children[0].text, value: valueText(node), flags, ...documented() });
    } else if (node.type === "AtRule" && isTopLevel && (node.name === "mixin" || node.name === "function")) {
      const name = node.prelude?.child("Identifier")?.name;
      if (name) (node.name === "mixin" ? mixins : functions).set(name, { name, ...signature(node), ...documented() });
    } else if (node.type === "Rule" && node.selector?.text.includes("%")) {
      for (const { name: id, text: name } of node.selector.findAll("PlaceholderSelector")) {
        if (id && !placeholders.has(id)) placeholders.set(id, { id, name, ...documented() });
      }
    }
  });
  return {
    variables: variables.toObject(),
    mixins: mixins.toObject(),
    functions: functions.toObject(),
    placeholders: Object.fromEntries(placeholders),
  };
}

export function renameKeys(symbols: Symbols, keys: SymbolKeys): Record<string, Record<string, object>> {
  checkKeys(keys, [...Object.keys(symbols), ...FIELDS.keys()], "");
  const renamed = (object: object, names: object | undefined): Record<string, never> =>
    Object.fromEntries(
      Object.entries(object).map(([key, value]) => [(names as Record<string, string>)?.[key] ?? key, value]),
    ) as never;
  const groups = [...FIELDS].map(([kind, fields]) => {
    const names = keys[kind as "variable"];
    if (names !== undefined) checkKeys(names, fields, `${kind}.`);
    const members = Object.entries(symbols[`${kind}s` as keyof Symbols]);
    return [`${kind}s`, Object.fromEntries(members.map(([name, symbol]) => [name, renamed(symbol, names)]))];
  });
  return renamed(Object.fromEntries(groups), keys);
}

function checkKeys(keys: unknown, known: readonly string[], path: string): void {
  if (typeof keys !== "object" || keys === null)
    throw new TypeError(`The keys ${path}… must be an object of new names.`);
  for (const [key, name] of Object.entries(keys)) {
    if (!known.includes(key)) throw new TypeError(`There is no key "${path}${key}". Choose from ${known.join(", ")}.`);
    if (typeof name !== "string" && !FIELDS.has(key))
      throw new TypeError(`The new name of "${path}${key}" must be a string.`);
  }
  const names = known.filter((key) => !FIELDS.has(key)).map((key) => (keys as Record<string, string>)[key] ?? key);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new TypeError(`Two keys would be called "${path}${twice}".`);
}

/** To Sass, `-` and `_` are one character in a member's name. */
function canonical(name: string): string {
  return name.replaceAll("_", "-");
}

class Table<Symbol> {
  private readonly entries = new Map<string, [name: string, symbol: Symbol]>();

  has(name: string): boolean {
    return this.entries.has(canonical(name));
  }

  set(name: string, symbol: Symbol): void {
    this.entries.set(canonical(name), [name, symbol]);
  }

  toObject(): Record<string, Symbol> {
    return Object.fromEntries(this.entries.values());
  }
}

function valueText({ value }: Node): string {
  const children = value?.children ?? [];
  const last = children.findLastIndex((child) => child.type !== "Flag" && !child.isTrivia);
  return children.slice(0, last + 1).join("");
}

function signature({ prelude }: Node): Pick<CallableSymbol, "parameters" | "defaults" | "rest"> {
  const nodes = prelude?.child("Parameters")?.parts.filter((node) => node.parts.length > 0) ?? [];
  const parameters = nodes.map((node) => node.parts[0].text);
  const defaults = nodes.flatMap(({ parts }, index) => {
    const value = parts.slice(1).find((part) => part.type !== "Type");
    return value === undefined ? [] : [[parameters[index], value.text]];
  });
  const isRest = nodes.at(-1)?.children.at(-1)?.text === "...";
  return { parameters, defaults: Object.fromEntries(defaults), rest: isRest ? parameters.at(-1)! : null };
}

/** Follows a walk, and knows the latest run of comments that have their lines to themselves. */
class DocComments {
  private run: Node[] = [];

  add(comment: Node): void {
    const last = this.run.at(-1);
    // Slashes of one kind go on from line to line. Any other comment stands alone.
    const continues = last?.type === "LineComment" && follows(last, comment) && slashes(last) === slashes(comment);
    if (!continues) this.run = [];
    if (startsLine(comment)) this.run.push(comment);
  }

  above(statement: Node): string | null {
    const last = this.run.at(-1);
    // In SassDoc, four slashes describe the file.
    if (last === undefined || !follows(last, statement) || slashes(last) > 3) return null;
    const lines = this.run.flatMap(({ type, text }) => {
      if (type === "LineComment") return text.split(/\r\n?|\n/).map((line) => line.replace(/^\s*(\/+ ?)?/, ""));
      const inner = text.replace(/\*+\/$/, "").replace(/^\/\**!?/, "");
      return inner.split(/\r\n?|\n/).map((line) => line.replace(/^\s*(\*( |$))?/, ""));
    });
    return lines
      .map((line) => line.trimEnd())
      .join("\n")
      .trim();
  }
}

function slashes({ type, text }: Node): number {
  return type === "LineComment" ? /^\/+/.exec(text)![0].length : 0;
}

/** The sibling before a node. Offsets find it faster than `previous` does in a long list. */
function before(node: Node): Node | undefined {
  const siblings = node.parent!.children;
  return siblings[countLeading(siblings, ({ start }) => start < node.start) - 1];
}

function startsLine(node: Node): boolean {
  const space = before(node);
  return space === undefined || (space.type === "Space" && (space.start === 0 || /[\n\r]/.test(space.text)));
}

/** Whether only spaces and at most one line break stand between the two. */
function follows(comment: Node, node: Node): boolean {
  const space = before(node);
  return space === comment || (space?.start === comment.end && /^[ \t]*(\r\n?|\n)?[ \t]*$/.test(space.text));
}
