// Declarations, and nested properties.
import { SassError } from "../../../source/diagnostic.ts";
import { CssDeclaration, type DeclarationSource } from "../../css/tree.ts";
import type { Declaration } from "../../parse/ast.ts";
import { isBlank } from "../../values/serialize.ts";
import { ValueKind } from "../../values/value.ts";
import { evaluate } from "../expressions/expression.ts";
import { interpolate, Purpose } from "../expressions/interpolation.ts";
import type { Frame } from "../frame.ts";
import { originOf } from "../lookup.ts";
import { executeBlock } from "./statement.ts";

export function executeDeclaration(node: Declaration, frame: Frame): void {
  const { run } = frame;
  const { output } = run;
  if (output.styleRule === null && !output.inUnknownAtRule && !output.inKeyframes) {
    throw new SassError("A declaration must be inside a style rule.", node);
  }
  let name = typeof node.name === "string" ? node.name : interpolate(node.name, frame, Purpose.Name);
  const prefix = output.propertyPrefix;
  if (prefix !== null) {
    if (node.isRaw) throw new SassError("A custom property cannot be a nested property.", node);
    name = `${prefix}-${name}`;
  }

  if (node.value !== null) {
    const value = evaluate(node.value, frame, false);
    const { kind } = value;
    // An empty list is kept, to be reported as not CSS.
    const isOmitted =
      kind === ValueKind.String
        ? value.text === "" && !value.quoted
        : kind === ValueKind.List
          ? value.length > 0 && isBlank(value)
          : kind === ValueKind.Null;
    if (!isOmitted || name.startsWith("--")) {
      const { dialect } = frame.layout;
      const origin = run.tracksOrigins ? originOf(node.value, frame) : node.value;
      const precision = run.precision ?? dialect.format.precision;
      const declaration = new CssDeclaration(node as DeclarationSource, name, value, origin, precision);
      output.addLeaf(declaration, dialect.gathersDeclarations);
    }
  }
  if (node.body !== null) {
    output.propertyPrefix = name;
    executeBlock(node.body, frame);
    output.propertyPrefix = prefix;
  }
}
