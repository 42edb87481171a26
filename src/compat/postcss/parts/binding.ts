// Ties parts to the text fields of their statement. The text is the truth: a part is made from it when it is first
// asked for, rewrites it when it changes, and is dropped when a plugin assigns other text.
import type { Declaration, Node, Position, Source } from "postcss";
import { parse, parseSelector, type Node as TreeNode, type Tree } from "../../../syntax/index.ts";
import { syntaxOf } from "../input.ts";
import { setText, textOf, type TextField } from "../spelling.ts";
import { Interpolation, StringExpression, type InterpolationProps } from "./expressions.ts";
import { PartReader } from "./part-reader.ts";
import { instanceOf, type Part } from "./part.ts";
import { BLOCK_RULES, VALUE_FORM, type Form, type RuleFields } from "./preludes.ts";

export type Field = TextField | "prop" | "name" | "text";

interface Binding {
  readonly part: Part;
  text: string;
}

/** Kept apart from the nodes, which PostCSS clones property by property. The inner key is the grammar of the part. */
const bindings = new WeakMap<Node, Map<unknown, Binding>>();

/** What to put round a field's text to have it parsed as what it is. */
const CONTEXTS = { prop: ["", ": a"], name: ["@", ""], params: ["@a ", ""], value: ["--a:", ""], text: ["/*", " */"] };

export function interpolationOf(node: Node, field: Field): Interpolation {
  return bound(node, field, field, (text) => readInterpolation(node, field, text)) as Interpolation;
}

export function setInterpolation(node: Node, field: Field, props: InterpolationProps): void {
  const given = instanceOf(Interpolation)(props);
  bind(node, field, field, given.parent === undefined ? given : given.clone(), "");
  rewrite(node, field, field);
}

export function preludeOf(node: Node & { name: string }, form: Form<RuleFields>): Part {
  const close = BLOCK_RULES.has(node.name) ? "\n{}" : "";
  return bound(node, "params", form, (text) => readForm(node, "params", form, `@${node.name} `, text, close));
}

export function valueOf(node: Declaration): Part {
  const isLiteral = isCustomProperty(node);
  return bound(node, "value", isLiteral ? "literal" : VALUE_FORM, (text) => {
    if (!isLiteral) return readForm(node, "value", VALUE_FORM, "a: ", text, "");
    const valueExpression = new StringExpression({ text: readInterpolation(node, "value", text) });
    return VALUE_FORM.create({ valueExpression });
  });
}

function isCustomProperty(node: Node): boolean {
  return (node as { prop?: string }).prop?.startsWith("--") === true;
}

function isSpelled(field: Field): field is TextField {
  return field === "selector" || field === "value" || field === "params";
}

function currentText(node: Node, field: Field): string {
  return isSpelled(field) ? textOf(node, field, syntaxOf(node)) : ((node as Node & Record<Field, string>)[field] ?? "");
}

function bound(node: Node, field: Field, grammar: unknown, read: (text: string) => Part): Part {
  const text = currentText(node, field);
  const known = bindings.get(node)?.get(grammar);
  return known?.text === text ? known.part : bind(node, field, grammar, read(text), text);
}

function bind(node: Node, field: Field, grammar: unknown, part: Part, text: string): Part {
  const own = bindings.get(node) ?? new Map<unknown, Binding>();
  bindings.set(node, own.set(grammar, { part, text }));
  part.parent = node as never;
  part.onChange = () => {
    const binding = own.get(grammar);
    if (binding?.part === part && binding.text === currentText(node, field)) rewrite(node, field, grammar);
  };
  return part;
}

function rewrite(node: Node, field: Field, grammar: unknown): void {
  const binding = bindings.get(node)!.get(grammar)!;
  const text = (binding.text = String(binding.part));
  if (text === currentText(node, field)) return;
  if (isSpelled(field)) {
    delete node.raws[field];
    setText(node, field, text, syntaxOf(node), isCustomProperty(node));
    if (field === "params" && node.raws.afterName === "" && !text.startsWith("(")) node.raws.afterName = " ";
  } else {
    Object.assign(node, { [field]: text });
  }
  // So that PostCSS shows the node to its visitors again.
  (node as unknown as { markDirty(): void }).markDirty();
}

/** The indented syntax's expressions are SCSS's, and SCSS reads them wherever their lines break. */
function parseAs(
  node: Node,
  text: string,
  read: typeof parse | typeof parseSelector = parse,
): Tree<"Stylesheet" | "SelectorList"> {
  const syntax = syntaxOf(node);
  return read(text, { syntax: syntax === "less" || syntax === "css" ? syntax : "scss" });
}

function readInterpolation(node: Node, field: Field, text: string): Interpolation {
  const [open, close] = field === "selector" ? ["", ""] : CONTEXTS[field];
  const whole = open + text + close;
  const tree = parseAs(node, whole, field === "selector" ? parseSelector : parse);
  const range = { start: open.length, end: open.length + text.length };
  return readerFor(node, field, whole, open, text).interpolation(tree, range);
}

function readForm<Fields>(
  node: Node,
  field: Field,
  form: Form<Fields>,
  open: string,
  text: string,
  close: string,
): Part {
  const whole = open + text;
  const tree = parseAs(node, whole + close);
  const holder: TreeNode | null = tree.children[0].prelude ?? tree.children[0].value;
  // A node that is still being put together has no text yet.
  if (holder !== null && tree.errors.length > 0) throw node.error(tree.errors[0].message, { word: text });
  const reader = readerFor(node, field, whole, open, text);
  const fields = form.read(holder?.parts ?? [], reader);
  if (fields === null) throw node.error("A configuration holds only items like $name: value.", { word: text });
  return reader.placed(form.create(fields), { start: open.length, end: whole.length });
}

/** Parts have places of their own while the field is as it was written, and otherwise share the statement's. */
function readerFor(node: Node, field: Field, whole: string, open: string, text: string): PartReader {
  const { source } = node;
  if (source?.start === undefined) return new PartReader(whole, () => source);
  const { input, start } = source;
  const name =
    field === "value"
      ? currentText(node, "prop")
      : field === "params" && !node.raws.shorthand
        ? currentText(node, "name")
        : "";
  const found = input.css.slice(start.offset, (source.end ?? start).offset).indexOf(text, name.length);
  const position = (offset: number): Position => {
    const absolute = start.offset + found + offset - open.length;
    const { line, col } = input.fromOffset(absolute)!;
    return { line, column: col, offset: absolute };
  };
  return new PartReader(whole, (from, to): Source => {
    if (found < 0 || to <= from) return source;
    const last = position(to - 1);
    return { input, start: position(from), end: { ...last, offset: last.offset + 1 } };
  });
}
