// Reading variables: a local is a slot, and a global is a cell. A reference finds each once, and keeps it.
import type { Variable } from "../../parse/ast.ts";
import type { Value } from "../../values/value.ts";
import type { Frame } from "../frame.ts";
import { findCell, noteRead, undefinedMember } from "../lookup.ts";
import { findInScopes } from "../scope.ts";

/** For a reference whose slot is empty, or not known yet. */
export function readVariable(node: Variable, frame: Frame): Value {
  const { layout, scope } = frame;
  if (node.slot < 0 && node.slot !== ~layout.names.length && node.namespace === null) {
    const slot = layout.find(node.name);
    node.slot = slot < 0 ? ~layout.names.length : slot;
    const value = slot < 0 ? undefined : frame.slots[slot];
    if (value !== undefined) return value;
  }
  const { token } = frame.environment;
  if (scope === null && node.token === token) return node.cell!.value;

  const local = scope === null || node.namespace !== null ? undefined : findInScopes(node.name, scope);
  if (local !== undefined) return local.value;
  const cell = findCell(node, frame);
  if (cell === undefined) throw undefinedMember("variables", node, frame);
  if (frame.memo !== null) noteRead(cell, frame);
  if (scope === null) {
    node.token = token;
    node.cell = cell;
  }
  return cell.value;
}
