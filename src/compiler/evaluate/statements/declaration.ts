// Declarations, and nested properties.
import { SassError } from "../../../source/diagnostic.ts";
import { CssDeclaration } from "../../css/tree.ts";
import { type Declaration, Kind } from "../../parse/ast.ts";
import { isBlank } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import { prepareExpression } from "../expressions/expression.ts";
import { prepareInterpolation, Purpose } from "../expressions/interpolation.ts";
import { originOf } from "../lookup.ts";
import type { Execute, Scope } from "../scope.ts";
import { prepareScoped } from "./statement.ts";

export function prepareDeclaration(node: Declaration, scope: Scope): Execute {
  const { plain } = node.name;
  const interpolatedName = plain === null ? prepareInterpolation(node.name, scope, Purpose.Name) : null;
  const literal = node.value?.kind === Kind.Literal ? node.value.value : null;
  const evaluate = node.value === null || literal !== null ? null : prepareExpression(node.value, scope);
  const body = node.body === null ? null : prepareScoped(node.body, scope.block());
  const { dialect } = scope;
  return (frame) => {
    const { run } = frame;
    const { output } = run;
    if (output.styleRule === null && !output.inUnknownAtRule && !output.inKeyframes) {
      throw new SassError("A declaration must be inside a style rule.", node);
    }
    let name = plain ?? interpolatedName!(frame);
    const prefix = output.propertyPrefix;
    if (prefix !== null) {
      if (node.isRaw) throw new SassError("A custom property cannot be a nested property.", node);
      name = `${prefix}-${name}`;
    }

    const value = evaluate === null ? literal : evaluate(frame);
    if (value !== null) {
      if (!isOmitted(value) || name.startsWith("--")) {
        const origin = run.tracksOrigins ? originOf(node.value!, scope, frame) : node.value!;
        output.addLeaf(
          new CssDeclaration(node, name, value, node.value!, origin, node.isRaw, run.formatIn(dialect).precision),
          dialect.gathersDeclarations,
        );
      }
    }
    if (body !== null) {
      output.propertyPrefix = name;
      body(frame);
      output.propertyPrefix = prefix;
    }
    return undefined;
  };
}

/** An empty list is kept, to be reported as not CSS. */
function isOmitted(value: Value): boolean {
  return isBlank(value) && !(value.kind === ValueKind.List && value.length === 0);
}
