import type { Source } from "postcss";
import { createNode, type Node as TreeNode } from "../../../syntax/index.ts";
import * as is from "./expressions.ts";
import { Configuration, ConfiguredVariable, Parameter, ParameterList } from "./members.ts";
import { Part } from "./part.ts";

interface Range {
  readonly start: number;
  readonly end: number;
}

/** Operations nest to the left, and printing them recurses. */
const MAX_OPERATORS = 500;

/** Makes parts from nodes of the tree, and tells each how it was written. */
export class PartReader {
  private readonly ranges = new Map<Part, Range>();

  constructor(
    private readonly text: string,
    private readonly sourceOf: (start: number, end: number) => Source | undefined,
  ) {}

  /** Lays out a part whose fields have been read from the text of `range`. */
  placed<Made extends Part>(part: Made, range: Range): Made {
    const places = [...part.fields].flatMap(([field, value]) => {
      const inner = this.ranges.get(value as Part);
      return inner === undefined ? [] : [{ field, start: inner.start, end: inner.end }];
    });
    let offset = range.start;
    const layout = places
      .sort((a, b) => a.start - b.start)
      .flatMap(({ field, start, end }) => {
        const before = this.text.slice(offset, start);
        offset = end;
        return [before, { field }];
      });
    part.layout = [...layout, this.text.slice(offset, range.end)];
    return this.located(part, range);
  }

  expression(node: TreeNode): is.Expression {
    return this.typed(node) ?? this.located(new is.StringExpression({ text: this.interpolation(node) }), node);
  }

  /** The text of `range`, with the interpolations that `node` has in it. */
  interpolation(node: TreeNode, range: Range = node, quote: string = ""): is.Interpolation {
    const nodes: Array<string | is.Expression> = [];
    const escaped = new Map<string, string>();
    let offset = range.start;
    const textTo = (end: number): void => {
      const written = this.text.slice(offset, end);
      const text = quote === "" ? written : createNode("Text", written).unquoted;
      escaped.set(text, written);
      nodes.push(text);
    };
    const visit = (inner: TreeNode): boolean => {
      if (inner.type !== "Interpolation" || inner.parts.length !== 1 || inner.syntax === "less") return true;
      const [content] = inner.parts;
      const expression = this.expression(content);
      expression.raws.interpolationOpen = this.text.slice(inner.start, content.start);
      expression.raws.interpolationClose = this.text.slice(content.end, inner.end);
      textTo(inner.start);
      nodes.push(expression);
      offset = inner.end;
      return false;
    };
    if (visit(node)) node.walk(visit);
    textTo(range.end);
    const interpolation = new is.Interpolation(nodes);
    Object.assign(interpolation.raws, { quote, escaped });
    return this.located(interpolation, range);
  }

  arguments(node: TreeNode): is.ArgumentList {
    const items = node.parts.map((item) => {
      const [first, second] = item.parts;
      if (item.type === "Spread")
        return this.placed(new is.Argument({ value: this.expression(first), rest: true }), item);
      const isNamed = item.type === "Pair" && first.type === "Variable" && second !== undefined;
      const props = isNamed ? { name: first.name, value: this.expression(second) } : { value: this.expression(item) };
      return this.placed(new is.Argument(props), item);
    });
    return this.listed(new is.ArgumentList(items), items, ", ", node);
  }

  parameters(node: TreeNode): ParameterList {
    const items = node.parts.map((item) => {
      const [{ name }, value] = item.parts;
      const rest = value === undefined && item.text.endsWith("...");
      return this.placed(new Parameter({ name, defaultValue: value && this.expression(value), rest }), item);
    });
    return this.listed(new ParameterList(items), items, ", ", node);
  }

  /** Null if an item is not `$name: value`. */
  configuration(node: TreeNode): Configuration | null {
    if (!node.parts.every((item) => item.type === "Pair" && item.parts[0].type === "Variable")) return null;
    const items = node.parts.map((item) => {
      const [{ name }, value] = item.parts;
      const guarded = item.flags.includes("default");
      return this.placed(new ConfiguredVariable({ name, expression: this.expression(value), guarded }), item);
    });
    return this.listed(new Configuration(items), items, ", ", node);
  }

  /** Null for what is kept as an unquoted string. */
  private typed(node: TreeNode): is.Expression | null {
    const { parts, text, name } = node;
    const isSass = node.syntax === "scss" || node.syntax === "sass";
    const namespace = node.namespace ?? undefined;
    switch (node.type) {
      case "Number":
        return this.placed(new is.NumberExpression({ value: node.number, unit: node.unit || null }), node);
      case "Color":
        return this.placed(new is.ColorExpression({ value: text }), node);
      case "Variable": {
        const variable = this.placed(new is.VariableExpression({ namespace, variableName: name }), node);
        if (!isSass) variable.raws.sigil = text[0];
        return variable;
      }
      case "Identifier":
        if (isSass && text === "null") return this.placed(new is.NullExpression(), node);
        if (!isSass || (text !== "true" && text !== "false")) return null;
        return this.placed(new is.BooleanExpression({ value: text === "true" }), node);
      case "ParentSelector":
        return text === "&" ? this.placed(new is.SelectorExpression(), node) : null;
      case "String": {
        const inner = this.interpolation(node, { start: node.start + 1, end: node.end - 1 }, text[0]);
        const string = new is.StringExpression({ text: inner, quotes: true });
        string.raws.quote = text[0];
        return this.located(string, node);
      }
      case "FunctionCall": {
        const hasBranches = parts[1].parts.some((item) => item.type === "Pair" && item.parts[0].type !== "Variable");
        if (hasBranches || parts[0].children.length > 0) return null;
        return this.placed(new is.FunctionExpression({ namespace, name, arguments: this.arguments(parts[1]) }), node);
      }
      case "Operation":
        return this.operation(parts);
      case "UnaryOperation": {
        if (parts.length !== 2) return null;
        const props = { operator: parts[0].text, operand: this.expression(parts[1]) };
        return this.placed(new is.UnaryOperationExpression(props), node);
      }
      case "Parentheses":
        if (parts.length === 0) return this.list(node, null, node);
        if (parts.length > 1) return null;
        return this.placed(new is.ParenthesizedExpression({ inParens: this.expression(parts[0]) }), node);
      case "Brackets":
        return parts.length > 1 ? null : this.list(parts[0]?.type.endsWith("List") ? parts[0] : node, "[", node);
      case "CommaList":
      case "SpaceList":
        return this.list(node, null, node);
      case "Map":
        return parts.every((pair) => pair.type === "Pair" && pair.parts.length === 2) ? this.map(node) : null;
      default:
        return null;
    }
  }

  private operation(parts: readonly TreeNode[]): is.Expression | null {
    if (parts.length % 2 === 0 || parts.length > 2 * MAX_OPERATORS) return null;
    let left = this.expression(parts[0]);
    for (let i = 1; i < parts.length; i += 2) {
      const operation = new is.BinaryOperationExpression({
        operator: parts[i].text,
        left,
        right: this.expression(parts[i + 1]),
      });
      left = this.placed(operation, { start: parts[0].start, end: parts[i + 1].end });
    }
    return left;
  }

  private list(holder: TreeNode, bracket: "[" | null, range: Range): is.ListExpression {
    const separator = holder.type === "CommaList" ? "," : holder.type === "SpaceList" ? " " : null;
    const nodes = holder.parts.map((item) => this.expression(item));
    const list = new is.ListExpression({ nodes, separator, brackets: bracket !== null });
    return this.listed(list, nodes, separator === "," ? ", " : " ", range);
  }

  private map(node: TreeNode): is.MapExpression {
    const entries = node.parts.map((pair) => {
      const [key, value] = pair.parts.map((half) => this.expression(half));
      return this.placed(new is.MapEntry({ key, value }), pair);
    });
    return this.listed(new is.MapExpression(entries), entries, ", ", node);
  }

  private listed<Made extends Part>(list: Made, items: readonly Part[], separator: string, range: Range): Made {
    let offset = range.start;
    items.forEach((item, index) => {
      const { start, end } = this.ranges.get(item)!;
      const before = this.text.slice(offset, start);
      if (index === 0) list.raws.open = before;
      else Object.assign(item.raws, { before, separator });
      offset = end;
    });
    list.raws[items.length === 0 ? "empty" : "close"] = this.text.slice(offset, range.end);
    return this.located(list, range);
  }

  private located<Made extends Part>(part: Made, range: Range): Made {
    this.ranges.set(part, range);
    part.source = this.sourceOf(range.start, range.end);
    return part;
  }
}
