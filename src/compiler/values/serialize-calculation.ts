import { type CalculationArgument, CalculationOperation, type CalculationValue } from "./calculation.ts";
import { bounded, type ValueFormat } from "./format.ts";
import { formatNumber, needsCalculation, numberAsProduct } from "./serialize-number.ts";
import { unquotedToCss } from "./serialize-string.ts";
import { ValueKind } from "./value.ts";

export function calculationToCss(calculation: CalculationValue, format: ValueFormat): string {
  const { name, args } = calculation;
  let css = `${name}(`;
  for (let i = 0; i < args.length; i++) {
    if (i > 0) css += format.compressed ? "," : ", ";
    css = bounded(css + termToCss(args[i], format), format);
  }
  return `${css})`;
}

export function termToCss(term: CalculationArgument, format: ValueFormat): string {
  if (term instanceof CalculationOperation) return operationToCss(term, format);
  switch (term.kind) {
    case ValueKind.Number:
      return needsCalculation(term) ? numberAsProduct(term, format) : formatNumber(term.value, format) + term.unit;
    case ValueKind.String:
      return unquotedToCss(term, format);
    case ValueKind.Calculation:
      return calculationToCss(term, format);
  }
}

function operationToCss(operation: CalculationOperation, format: ValueFormat): string {
  const { operator, left, right } = operation;
  const isProduct = !isSum(operation);
  const groupsLeft = isProduct && isSum(left);
  const groupsRight = operator === "/" ? hasOperator(right) : operator !== "+" && isSum(right);
  const infix = format.compressed && isProduct ? operator : ` ${operator} `;
  return bounded(operandToCss(left, groupsLeft, format) + infix + operandToCss(right, groupsRight, format), format);
}

function operandToCss(term: CalculationArgument, isGrouped: boolean, format: ValueFormat): string {
  return isGrouped ? `(${termToCss(term, format)})` : termToCss(term, format);
}

function isSum(term: CalculationArgument): boolean {
  return term instanceof CalculationOperation && (term.operator === "+" || term.operator === "-");
}

/** Whether the term is printed with an operator at its top level. */
function hasOperator(term: CalculationArgument): boolean {
  if (term instanceof CalculationOperation) return true;
  return term.kind === ValueKind.Number && term.unit !== "" && needsCalculation(term);
}
