import type { Stringifier } from "postcss";
import type { Syntax } from "../../syntax/index.ts";
import { openInput, type ParseOptions, type Text } from "./input.ts";
import { CLASSES, type Root } from "./nodes.ts";
import { stringifierFor } from "./print/index.ts";
import { read } from "./read/index.ts";

export { AtRule, Comment, Declaration, Root, Rule, VariableDeclaration } from "./nodes.ts";
export {
  Argument,
  ArgumentList,
  BinaryOperationExpression,
  BooleanExpression,
  ColorExpression,
  FunctionExpression,
  Interpolation,
  ListExpression,
  MapEntry,
  MapExpression,
  NullExpression,
  NumberExpression,
  ParenthesizedExpression,
  SelectorExpression,
  StringExpression,
  UnaryOperationExpression,
  VariableExpression,
  type Expression,
  type ExpressionProps,
} from "./parts/expressions.ts";
export { Configuration, ConfiguredVariable, Parameter, ParameterList } from "./parts/members.ts";
export { plugin, plugin as default, type PluginOptions } from "./plugin.ts";

export interface PostcssSyntax {
  /** Throws a `CssSyntaxError` for a fault in a statement. */
  readonly parse: (text: Text, options?: ParseOptions) => Root;
  readonly stringify: Stringifier;
}

function syntaxFor(syntax: Syntax): PostcssSyntax {
  return {
    parse: (text, options) => read(openInput(text, syntax, options), CLASSES) as Root,
    stringify: stringifierFor(syntax),
  };
}

export const scss = syntaxFor("scss");
export const sass = syntaxFor("sass");
export const less = syntaxFor("less");
export const css = syntaxFor("css");
