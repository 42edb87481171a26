// Where `/` separates, it binds loosest of all, so a calculation has to regroup what the parser made of it.
import { Binary, BinaryOperator, type Expression, Kind, type ListExpression } from "../../parse/ast.ts";
import { Separator } from "../../values/list.ts";

export function isSlashList(list: ListExpression): boolean {
  return list.separator === Separator.Slash && !list.bracketed;
}

/** The list of `a + b` and `c * d` becomes `a + ((b / c) * d)`. */
export function asDivision({ items }: ListExpression): Expression {
  return items.reduce(divide);
}

function divide(left: Expression, right: Expression): Binary {
  const { file, start } = left;
  const { end } = right;
  if (right.kind === Kind.Binary && (isSum(right) || !isSum(left))) {
    return new Binary(file, start, end, right.operator, divide(left, right.left), right.right, right.keepsSlash);
  }
  if (left.kind === Kind.Binary && isSum(left))
    return new Binary(file, start, end, left.operator, left.left, divide(left.right, right), left.keepsSlash);
  return new Binary(file, start, end, BinaryOperator.Divide, left, right, false);
}

function isSum(node: Expression): boolean {
  return node.kind === Kind.Binary && (node.operator === BinaryOperator.Plus || node.operator === BinaryOperator.Minus);
}
