// The expressions, under the names that sass-parser gives them.
import { asIs, define, escapeString, instanceOf, Part, Sequence } from "./part.ts";

export type Expression =
  | BinaryOperationExpression
  | BooleanExpression
  | ColorExpression
  | FunctionExpression
  | ListExpression
  | MapExpression
  | NullExpression
  | NumberExpression
  | ParenthesizedExpression
  | SelectorExpression
  | StringExpression
  | UnaryOperationExpression
  | VariableExpression;

/** An expression, or the properties of one, which tell its type. */
export type ExpressionProps =
  | Expression
  | { operator: string; left: ExpressionProps; right: ExpressionProps }
  | { operator: string; operand: ExpressionProps }
  | { variableName: string; namespace?: string }
  | { name: string; namespace?: string; arguments?: ArgumentList | readonly ArgumentProps[] }
  | { text: InterpolationProps; quotes?: boolean }
  | { inParens: ExpressionProps }
  | { separator: Separator; nodes: readonly ExpressionProps[]; brackets?: boolean }
  | { nodes: readonly MapEntryProps[] }
  | { value: number | boolean | null | string; unit?: string | null };

export type InterpolationProps = string | Interpolation | readonly Piece[] | { nodes: readonly Piece[] };
export type ArgumentProps = Argument | ExpressionProps | { value: ExpressionProps; name?: string; rest?: boolean };
export type MapEntryProps = MapEntry | { key: ExpressionProps; value: ExpressionProps };
type Piece = string | ExpressionProps;
type Separator = " " | "," | null;

export function toExpression(props: ExpressionProps): Expression {
  if (props instanceof Part) return props;
  if (typeof props === "object" && props !== null) {
    if ("left" in props) return new BinaryOperationExpression(props);
    if ("operand" in props) return new UnaryOperationExpression(props);
    if ("variableName" in props) return new VariableExpression(props);
    if ("name" in props) return new FunctionExpression(props);
    if ("text" in props) return new StringExpression(props);
    if ("inParens" in props) return new ParenthesizedExpression(props);
    if ("separator" in props) return new ListExpression(props);
    if ("nodes" in props) return new MapExpression(props);
    if (props.value === null) return new NullExpression();
    if (typeof props.value === "number") return new NumberExpression(props);
    if (typeof props.value === "boolean") return new BooleanExpression(props);
    if (props.value !== undefined) return new ColorExpression(props);
  }
  throw new TypeError("An expression must be a node or its properties, such as { value: 1 } or { text: 'auto' }.");
}

/** Text with expressions in it. */
export class Interpolation extends Sequence<string | Expression, ExpressionProps> {
  declare readonly sassType: "interpolation";
  static {
    const toPiece = (piece: Piece): string | Expression => (typeof piece === "string" ? piece : toExpression(piece));
    define(this, "interpolation", { nodes: (pieces: Piece[]) => pieces.filter((piece) => piece !== "").map(toPiece) });
  }

  constructor(props: string | object = {}) {
    super(typeof props === "string" ? [props] : props);
  }

  get isPlain(): boolean {
    return this.nodes.every((node) => typeof node === "string");
  }

  /** The text, or null if it has expressions in it. */
  get asPlain(): string | null {
    return this.isPlain ? this.nodes.join("") : null;
  }

  /** @internal `raws.escaped` has the spelling of each text that was written between quotes. */
  spell(quote: string): string {
    const written: Map<string, string> | undefined = this.raws.quote === quote ? this.raws.escaped : undefined;
    return this.nodes
      .map((node) => {
        if (typeof node === "string") return quote === "" ? node : (written?.get(node) ?? escapeString(node, quote));
        return `${node.raws.interpolationOpen ?? "#{"}${node}${node.raws.interpolationClose ?? "}"}`;
      })
      .join("");
  }

  protected format(): string {
    return this.spell("");
  }
}

/** A quoted string, a name, a URL, or any text that has no finer type. */
export class StringExpression extends Part {
  declare readonly sassType: "string";
  /** Between quotes, its escapes are decoded. */
  declare text: Interpolation;
  declare quotes: boolean;
  static {
    define(this, "string", { text: instanceOf(Interpolation), quotes: Boolean });
  }

  constructor(props?: object) {
    super({ text: "", quotes: false, ...props });
  }

  protected format(): string {
    const quote: string = this.quotes ? (this.raws.quote ?? '"') : "";
    return quote + this.text.spell(quote) + quote;
  }
}

export class NumberExpression extends Part {
  declare readonly sassType: "number";
  declare value: number;
  declare unit: string | null;
  static {
    define(this, "number", { value: Number, unit: asIs });
  }

  constructor(props?: object) {
    super({ value: 0, unit: null, ...props });
  }

  protected format(): string {
    const { value, unit } = this;
    if (Number.isFinite(value)) return `${value}${unit ?? ""}`;
    return `calc(${String(value).replace("Inf", "inf")}${unit ? ` * 1${unit}` : ""})`;
  }
}

export class ColorExpression extends Part {
  declare readonly sassType: "color";
  /** The color's text, such as `#fff`. A `SassColor` may be assigned. */
  declare value: string;
  static {
    define(this, "color", { value: String });
  }

  protected format(): string {
    return this.fieldText("value");
  }
}

export class BooleanExpression extends Part {
  declare readonly sassType: "boolean";
  declare value: boolean;
  static {
    define(this, "boolean", { value: Boolean });
  }

  protected format(): string {
    return this.fieldText("value");
  }
}

export class NullExpression extends Part {
  declare readonly sassType: "null";
  readonly value = null;
  static {
    define(this, "null", {});
  }

  protected format(): string {
    return "null";
  }
}

/** The `&` of SassScript. */
export class SelectorExpression extends Part {
  declare readonly sassType: "selector-expr";
  static {
    define(this, "selector-expr", {});
  }

  protected format(): string {
    return "&";
  }
}

export function qualified(namespace: string | null | undefined, member: string): string {
  return namespace ? `${namespace}.${member}` : member;
}

export class VariableExpression extends Part {
  declare readonly sassType: "variable";
  declare namespace: string | undefined;
  /** Without the `$`. */
  declare variableName: string;
  static {
    define(this, "variable", { namespace: asIs, variableName: String });
  }

  protected format(): string {
    return qualified(this.namespace, `${this.raws.sigil ?? "$"}${this.fieldText("variableName")}`);
  }
}

/** A part whose expressions stand between commas, where a list with commas of its own needs parentheses. */
export abstract class Entry extends Part {
  protected override fieldText(field: string): string {
    const value = this.fields.get(field);
    return bareSeparator(value) === "," ? `(${value})` : super.fieldText(field);
  }
}

/** The separator of a list that no brackets hold together, or null. */
function bareSeparator(value: unknown): Separator {
  return value instanceof ListExpression && !value.brackets && value.nodes.length > 1 ? (value.separator ?? " ") : null;
}

export class Argument extends Entry {
  declare readonly sassType: "argument";
  /** The keyword, without the `$`. */
  declare name: string | undefined;
  declare value: Expression;
  declare rest: boolean;
  static {
    define(this, "argument", { name: asIs, value: toExpression, rest: Boolean });
  }

  constructor(props?: object) {
    super({ rest: false, ...props });
  }

  protected format(): string {
    return `${this.name ? `$${this.name}: ` : ""}${this.fieldText("value")}${this.rest ? "..." : ""}`;
  }
}

function toArgument(props: ArgumentProps): Argument {
  if (props instanceof Argument) return props;
  const wrapsExpression =
    !(props instanceof Part) && "value" in props && typeof props.value === "object" && props.value;
  return new Argument(wrapsExpression ? props : { value: props });
}

export class ArgumentList extends Sequence<Argument, ArgumentProps> {
  declare readonly sassType: "argument-list";
  static {
    define(this, "argument-list", { nodes: (items: ArgumentProps[]) => items.map(toArgument) });
  }

  protected format(): string {
    return this.join("(", ", ", ")");
  }
}

export class FunctionExpression extends Part {
  declare readonly sassType: "function-call";
  declare namespace: string | undefined;
  declare name: string;
  declare arguments: ArgumentList;
  static {
    define(this, "function-call", { namespace: asIs, name: String, arguments: instanceOf(ArgumentList) });
  }

  constructor(props?: object) {
    super({ arguments: [], ...props });
  }

  protected format(): string {
    return qualified(this.namespace, this.fieldText("name")) + this.fieldText("arguments");
  }
}

/** From the loosest to the tightest. */
const OPERATORS = [["or"], ["and"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];

function precedence({ operator }: BinaryOperationExpression): number {
  return OPERATORS.findIndex((level) => level.includes(operator));
}

export class BinaryOperationExpression extends Part {
  declare readonly sassType: "binary-operation";
  declare operator: string;
  declare left: Expression;
  declare right: Expression;
  static {
    define(this, "binary-operation", { operator: String, left: toExpression, right: toExpression });
  }

  protected format(): string {
    return `${this.fieldText("left")} ${this.operator} ${this.fieldText("right")}`;
  }

  protected override fieldText(field: string): string {
    const operand = this.fields.get(field);
    const inner = operand instanceof BinaryOperationExpression ? precedence(operand) : -1;
    const isLooser = inner >= 0 && inner < precedence(this) + (field === "right" ? 1 : 0);
    return isLooser || bareSeparator(operand) !== null ? `(${operand})` : super.fieldText(field);
  }
}

export class UnaryOperationExpression extends Part {
  declare readonly sassType: "unary-operation";
  declare operator: string;
  declare operand: Expression;
  static {
    define(this, "unary-operation", { operator: String, operand: toExpression });
  }

  protected format(): string {
    const operand = this.fieldText("operand");
    // `-` would become a part of a name or a number.
    return this.operator + (this.operator === "not" || /^[\w.-]/.test(operand) ? " " : "") + operand;
  }

  protected override fieldText(field: string): string {
    const { operand } = this;
    const isLooser = operand instanceof BinaryOperationExpression || bareSeparator(operand) !== null;
    return isLooser ? `(${operand})` : super.fieldText(field);
  }
}

export class ParenthesizedExpression extends Part {
  declare readonly sassType: "parenthesized";
  declare inParens: Expression;
  static {
    define(this, "parenthesized", { inParens: toExpression });
  }

  protected format(): string {
    return `(${this.fieldText("inParens")})`;
  }
}

export class ListExpression extends Sequence<Expression, ExpressionProps> {
  declare readonly sassType: "list";
  /** Null when the list is too short to have one. */
  declare separator: Separator;
  declare brackets: boolean;
  static {
    const nodes = (items: ExpressionProps[]): Expression[] => items.map(toExpression);
    define(this, "list", { nodes, separator: asIs, brackets: Boolean });
  }

  constructor(props?: object) {
    super({ separator: null, brackets: false, ...props });
  }

  /** @internal */
  override put(field: string, value: unknown): void {
    if (field !== "nodes" && value !== this.fields.get(field))
      this.raws.open = this.raws.close = this.raws.empty = undefined;
    super.put(field, value);
  }

  protected format(): string {
    const { brackets, nodes } = this;
    const hasCommas = this.separator === ",";
    const show = (item: Expression): string => {
      const inner = bareSeparator(item);
      return inner === "," || (inner === " " && !hasCommas) ? `(${item})` : String(item);
    };
    const comma = hasCommas && nodes.length === 1 ? "," : "";
    const [open, close] = brackets ? "[]" : nodes.length === 0 || comma ? "()" : ["", ""];
    return this.join(open, hasCommas ? ", " : " ", comma + close, show);
  }
}

export class MapEntry extends Entry {
  declare readonly sassType: "map-entry";
  declare key: Expression;
  declare value: Expression;
  static {
    define(this, "map-entry", { key: toExpression, value: toExpression });
  }

  protected format(): string {
    return `${this.fieldText("key")}: ${this.fieldText("value")}`;
  }
}

export class MapExpression extends Sequence<MapEntry, MapEntryProps> {
  declare readonly sassType: "map";
  static {
    define(this, "map", { nodes: (items: MapEntryProps[]) => items.map(instanceOf(MapEntry)) });
  }

  protected format(): string {
    return this.join("(", ", ", ")");
  }
}
