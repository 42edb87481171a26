// `$name: value`. It updates the nearest local variable of that name, and otherwise makes one in its own block; only
// at the top level, in control rules there, or with `!global` does it reach a global one.
import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { type Assignment, Place } from "../../parse/ast.ts";
import { NULL, type Value } from "../../values/value.ts";
import { Cell } from "../environment.ts";
import { evaluate } from "../expressions/expression.ts";
import { type Frame, Storage } from "../frame.ts";
import { findCell, findLocal, noteRead, originOf, undefinedMember } from "../lookup.ts";
import { findInScopes, findNestedImport } from "../scope.ts";

export function executeAssignment(node: Assignment, frame: Frame): void {
  const isTopLevel = node.place === Place.TopLevel && frame.scope === null;
  if (node.isDefault && !needsDefault(node, frame, isTopLevel)) return;
  if (node.isGlobal && findCell(node, frame) === undefined) warnOfNewGlobal(node, frame, isTopLevel);
  const value = evaluate(node.value, frame, true);
  if (isTopLevel || node.isGlobal || node.namespace !== null) assignGlobal(node, frame, value, originFor(node, frame));
  else assignLocal(node, frame, value);
}

function originFor(node: Assignment, frame: Frame): Span | null {
  return frame.run.tracksOrigins ? originOf(node.value, frame) : null;
}

/** `!default` assigns only a variable that is undefined or null. At the top level a configured value comes first. */
function needsDefault(node: Assignment, frame: Frame, isTopLevel: boolean): boolean {
  if (node.namespace === null && isTopLevel) {
    frame.environment.state.configurable.push(node.name);
    const setting = frame.run.configuration.take(node.name);
    if (setting !== undefined && setting.value !== NULL) {
      assignGlobal(node, frame, setting.value, setting.origin);
      return false;
    }
  } else if (node.namespace === null) {
    const local = findLocal(node.name, frame);
    if (local !== undefined) return local.value === NULL;
  }
  const cell = findCell(node, frame);
  // No memo follows a variable that does not exist yet.
  if (cell === undefined) frame.run.effects++;
  else noteRead(cell, frame);
  return cell === undefined || cell.value === NULL;
}

function warnOfNewGlobal(node: Assignment, frame: Frame, isTopLevel: boolean): void {
  const advice = isTopLevel
    ? "At the top level, leave !global out."
    : `Declare \`$${node.name}: null\` at the top level.`;
  frame.run.deprecateAt("new-global", () => `!global is for a variable that exists already.\n${advice}`, node);
}

function assignGlobal(node: Assignment, frame: Frame, value: Value, origin: Span | null): void {
  const { run, environment } = frame;
  const { name, namespace } = node;
  let cell = findCell(node, frame);
  if (namespace !== null) cell = environment.module(namespace).assignable(name);
  if (cell === undefined) {
    if (namespace !== null) throw undefinedMember("variables", node, frame);
    run.effects++;
    environment.state.own.variables.set(name, new Cell(value, origin, environment.state));
  } else if (cell.owner === null) throw new SassError(`$${name} is built in, and cannot be assigned.`, node);
  else run.write(cell, value, origin);
}

function assignLocal(node: Assignment, frame: Frame, value: Value): void {
  const { slots, origins } = frame;
  const slot = node.slot < 0 ? (node.slot = frame.layout.slotFor(node.name)) : node.slot;
  const isNew = slots[slot] === undefined;
  if (
    isNew &&
    (frame.scope !== null || node.place === Place.TopLevelControl) &&
    assignsOutsideSlots(node, frame, value)
  )
    return;
  if (isNew && node.place !== Place.CallableBody) frame.shadow(slot);
  if (origins !== null) origins[slot] = originOf(node.value, frame);
  slots[slot] = value;
}

/** Assigns a variable that has no slot, if there is one to assign or to make. */
function assignsOutsideSlots(node: Assignment, frame: Frame, value: Value): boolean {
  const { name } = node;
  const { scope, storage } = frame;
  const origin = originFor(node, frame);
  const local = scope === null ? undefined : findInScopes(name, scope);
  if (local !== undefined) {
    local.value = value;
    local.origin = origin;
    return true;
  }
  let cell = frame.environment.state.own.variables.get(name);
  if (cell === undefined) cell = scope === null ? undefined : findNestedImport("variables", name, scope);
  else if (node.place !== Place.TopLevelControl || storage === Storage.ImportersScope) cell = undefined;
  if (cell !== undefined) frame.run.write(cell, value, origin);
  else if (storage !== Storage.Slots) frame.bind(name, value, origin);
  else return false;
  return true;
}
