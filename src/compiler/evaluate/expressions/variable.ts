// Reading variables: a local is a slot, and a global is a cell that the reference finds once and keeps.
import { locate } from "../../../source/diagnostic.ts";
import type { Variable } from "../../parse/ast.ts";
import type { Value } from "../../values/value.ts";
import type { Cell } from "../environment.ts";
import { findGlobal, findLocal, noteRead, undefinedMember } from "../lookup.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";

export function prepareVariable(node: Variable, scope: Scope): Evaluate {
  if (node.namespace !== null) return globalVariable(node, scope);
  if (scope.isDynamic) return dynamicVariable(node, scope);

  // Built from the outside in: each slot that may be empty falls back on what it would shadow.
  const candidates = scope.candidates(node.name);
  let next = candidates.length - 1;
  let read =
    next >= 0 && candidates[next].isCertain ? localVariable(candidates[next--].slot) : globalVariable(node, scope);
  while (next >= 0) read = shadowing(candidates[next--].slot, read);
  return read;
}

function localVariable(slot: number): Evaluate {
  return (frame) => frame.slots[slot]!;
}

function shadowing(slot: number, outer: Evaluate): Evaluate {
  return (frame) => frame.slots[slot] ?? outer(frame);
}

function globalVariable(node: Variable, scope: Scope): Evaluate {
  let token: object | null = null;
  let cell: Cell;
  return (frame) => {
    if (frame.environment.token !== token) {
      cell = resolve(node, scope, frame);
      token = frame.environment.token;
    }
    return cell.value;
  };
}

function dynamicVariable(node: Variable, scope: Scope): Evaluate {
  return (frame): Value => {
    const local = findLocal(node.name, scope, frame);
    return local === undefined ? resolve(node, scope, frame).value : local.frame.slots[local.slot]!;
  };
}

function resolve(node: Variable, scope: Scope, frame: Frame): Cell {
  let cell: Cell | undefined;
  try {
    cell = findGlobal("variables", node.name, node.namespace, scope, frame);
  } catch (error) {
    throw locate(error, node);
  }
  if (cell === undefined) throw undefinedMember("variables", node, scope, frame);
  noteRead(cell, frame);
  return cell;
}
