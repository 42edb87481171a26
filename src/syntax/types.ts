export const SYNTAXES = ["css", "scss", "sass", "less", "sugarss"] as const;
export type Syntax = (typeof SYNTAXES)[number];

export interface ParseOptions {
  /** Defaults to `scss`. */
  readonly syntax?: Syntax;
}

/** A place in the text. The offset counts from 0, the line and the column from 1, all in UTF-16 code units. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A fault in the text between the offsets `start` and `end`. The line and the column are those of `start`. */
export interface ParseError {
  readonly message: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

export type StatementType = "Rule" | "AtRule" | "Declaration" | "VariableDeclaration" | "MixinDefinition" | "MixinCall";

export type StructureType = "Stylesheet" | "Block" | "AtKeyword" | "Prelude" | "Property" | "Value" | "Guard";

export type SelectorType =
  | "SelectorList"
  | "Selector"
  | "CompoundSelector"
  | "Combinator"
  | "TypeSelector"
  | "UniversalSelector"
  | "ClassSelector"
  | "IdSelector"
  | "PlaceholderSelector"
  | "ParentSelector"
  | "InterpolatedSelector"
  | "AttributeSelector"
  | "PseudoClass"
  | "PseudoElement"
  | "Nth";

export type ExpressionType =
  | "CommaList"
  | "SpaceList"
  | "Operation"
  | "UnaryOperation"
  | "Parentheses"
  | "Brackets"
  | "Braces"
  | "Map"
  | "Pair"
  | "Spread"
  | "FunctionCall"
  | "Arguments"
  | "Parameters"
  | "Parameter"
  | "Type"
  | "Interpolation"
  | "Identifier"
  | "Variable"
  | "Number"
  | "Color"
  | "String"
  | "Url"
  | "UnicodeRange"
  | "Flag";

export type TriviaType = "Space" | "Comment" | "LineComment";

export type TextType = "Keyword" | "Operator" | "Punctuation" | "Text" | "Raw" | "Invalid";

export type NodeType = StatementType | StructureType | SelectorType | ExpressionType | TriviaType | TextType;

/** A leaf has `text`, and any other node has `children`. */
export interface NodeJson {
  type: NodeType;
  start: number;
  end: number;
  text?: string;
  children?: NodeJson[];
}
