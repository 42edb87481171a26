// `$name: value`. It updates the nearest local variable of that name, and otherwise makes one in its own block; only
// at the top level, in control rules there, or with `!global` does it reach a global one.
import { locate, SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { type Assignment, type Block, Kind } from "../../parse/ast.ts";
import { NULL, type Value } from "../../values/value.ts";
import { Cell } from "../environment.ts";
import { prepareStored } from "../expressions/slash.ts";
import { findGlobal, findLocal, findNestedImport, noteRead, originOf, undefinedMember } from "../lookup.ts";
import { type Evaluate, type Execute, type Frame, Owner, type Scope } from "../scope.ts";

export function prepareAssignment(node: Assignment, scope: Scope): Execute {
  const value = prepareStored(node.value, scope);
  const isGlobal = node.namespace !== null || node.isGlobal || scope.isGlobal;
  const assign = isGlobal ? globalAssignment(node, scope, value) : localAssignment(node, scope, value);
  return node.isDefault ? unlessSet(node, scope, assign) : assign;
}

/** A loop's block is one scope for all its turns, so what it assigns is visible from the start of the next turn. */
export function declareAhead(body: Block, scope: Scope): void {
  for (const node of body) {
    if (node.kind !== Kind.Assignment || node.isGlobal || node.namespace !== null) continue;
    if (scope.isDynamic || !scope.candidates(node.name).at(-1)?.isCertain) scope.declare(node.name, false);
  }
}

function originFor(node: Assignment, scope: Scope, frame: Frame): Span | null {
  return frame.run.tracksOrigins ? originOf(node.value, scope, frame) : null;
}

function findCell(node: Assignment, scope: Scope, frame: Frame): Cell | undefined {
  try {
    return findGlobal("variables", node.name, node.namespace, scope, frame);
  } catch (error) {
    throw locate(error, node);
  }
}

/** `!default`: assigns only a variable that is undefined or null, and at the top level prefers a configured value. */
function unlessSet(node: Assignment, scope: Scope, assign: Execute): Execute {
  const { name, namespace } = node;
  const isConfigurable = scope.isGlobal && namespace === null;
  return (frame) => {
    if (isConfigurable) {
      frame.environment.state.configurable.add(name);
      const setting = frame.run.configuration.take(name);
      if (setting !== undefined && setting.value !== NULL)
        return void writeGlobal(node, scope, frame, setting.value, setting.origin);
    }
    const local = namespace === null && !scope.isGlobal ? findLocal(name, scope, frame) : undefined;
    if (local !== undefined) return local.frame.slots[local.slot] === NULL ? assign(frame) : undefined;
    const cell = findCell(node, scope, frame);
    // No memo follows a variable that does not exist yet.
    if (cell === undefined) frame.run.effects++;
    else noteRead(cell, frame);
    return cell === undefined || cell.value === NULL ? assign(frame) : undefined;
  };
}

function globalAssignment(node: Assignment, scope: Scope, evaluate: Evaluate): Execute {
  let token: object | null = null;
  let known: Cell;
  return (frame) => {
    const { run, environment } = frame;
    if (environment.token === token) {
      run.write(known, evaluate(frame), originFor(node, scope, frame));
      return undefined;
    }
    if (node.isGlobal && findCell(node, scope, frame) === undefined) warnOfNewGlobal(node, scope, frame);
    known = writeGlobal(node, scope, frame, evaluate(frame), originFor(node, scope, frame));
    if (!scope.isDynamic) token = environment.token;
    return undefined;
  };
}

function warnOfNewGlobal(node: Assignment, scope: Scope, frame: Frame): void {
  const advice = scope.isGlobal
    ? "At the top level, leave !global out."
    : `Declare \`$${node.name}: null\` at the top level.`;
  frame.run.deprecateAt("new-global", () => `!global is for a variable that exists already.\n${advice}`, node);
}

function writeGlobal(node: Assignment, scope: Scope, frame: Frame, value: Value, origin: Span | null): Cell {
  const { run, environment } = frame;
  const { name, namespace } = node;
  let cell = findCell(node, scope, frame);
  if (namespace !== null) cell = environment.module(namespace).assignable(name);
  if (cell === undefined) {
    if (namespace !== null) throw undefinedMember("variables", node, scope, frame);
    run.effects++;
    environment.state.own.variables.set(name, (cell = new Cell(value, origin, environment.state)));
  } else if (cell.owner === null) throw new SassError(`$${name} is built in, and cannot be assigned.`, node);
  else run.write(cell, value, origin);
  return cell;
}

function localAssignment(node: Assignment, scope: Scope, evaluate: Evaluate): Execute {
  const candidates = scope.isDynamic ? null : scope.candidates(node.name);
  if (candidates?.length === 1 && candidates[0].isCertain)
    return slotAssignment(node, scope, candidates[0].slot, evaluate);
  const own = scope.bindings?.get(node.name)?.slot;
  const mustBeHere = candidates !== null && !scope.isSemiGlobal && candidates.every(({ slot }) => slot === own);
  if (mustBeHere) return slotAssignment(node, scope, scope.declare(node.name, !node.isDefault), evaluate);

  const isCertainOutside = candidates?.at(-1)?.isCertain === true;
  const fallback = isCertainOutside ? -1 : scope.declare(node.name, false);
  return searchingAssignment(node, scope, candidates?.map(({ slot }) => slot) ?? null, fallback, evaluate);
}

function slotAssignment(node: Assignment, scope: Scope, slot: number, evaluate: Evaluate): Execute {
  if (scope.layout.owner === Owner.Function) {
    return (frame) => {
      frame.slots[slot] = evaluate(frame);
      return undefined;
    };
  }
  return (frame) => store(node, scope, frame, frame, slot, evaluate(frame));
}

function store(node: Assignment, scope: Scope, frame: Frame, holder: Frame, slot: number, value: Value): undefined {
  if (holder.origins !== null) holder.origins[slot] = originOf(node.value, scope, frame);
  holder.slots[slot] = value;
  return undefined;
}

/** Assigns the first variable that turns out to exist, among `slots` if they are known, or else fills `fallback`. */
function searchingAssignment(
  node: Assignment,
  scope: Scope,
  slots: readonly number[] | null,
  fallback: number,
  evaluate: Evaluate,
): Execute {
  const { name } = node;
  const assign = (frame: Frame, value: Value): undefined => {
    if (slots === null) {
      const local = findLocal(name, scope, frame);
      if (local !== undefined) return store(node, scope, frame, local.frame, local.slot, value);
    } else {
      for (const slot of slots)
        if (frame.slots[slot] !== undefined) return store(node, scope, frame, frame, slot, value);
    }
    let cell: Cell | undefined;
    if (scope.isSemiGlobal || slots === null) {
      cell = frame.environment.findOwn("variables", name);
      if (cell === undefined) cell = findNestedImport("variables", name, scope, frame);
      else if (!scope.isSemiGlobal) cell = undefined;
    }
    if (cell === undefined) return store(node, scope, frame, frame, fallback, value);
    frame.run.write(cell, value, originFor(node, scope, frame));
    return undefined;
  };
  // Apart, so that little of the JavaScript stack is held while the value is worked out.
  return (frame) => assign(frame, evaluate(frame));
}
