// Prepares statements and blocks.
import { locate, SassError } from "../../../source/diagnostic.ts";
import { type Block, type CallableRule, Kind, type Statement, type ValueRule } from "../../parse/ast.ts";
import { describe, inspect } from "../../values/serialize.ts";
import { ValueKind } from "../../values/value.ts";
import { type Definition, Routine, UserCallable } from "../calls/callable.ts";
import { prepareContent, prepareInclude } from "../calls/include.ts";
import type { Evaluation } from "../evaluation.ts";
import { prepareExpression } from "../expressions/expression.ts";
import { cssAt } from "../expressions/interpolation.ts";
import { prepareStored } from "../expressions/slash.ts";
import { prepareImport } from "../modules/import.ts";
import { prepareForward, prepareUse } from "../modules/use.ts";
import { type Execute, Owner, type Scope } from "../scope.ts";
import { prepareAssignment } from "./assignment.ts";
import {
  prepareAtRoot,
  prepareAtRule,
  prepareComment,
  prepareCssImport,
  prepareMedia,
  prepareSupports,
} from "./at-rule.ts";
import { prepareEach, prepareFor, prepareIfRule, prepareWhile } from "./control.ts";
import { prepareDeclaration } from "./declaration.ts";
import { prepareExtend, prepareStyleRule } from "./style-rule.ts";

const nothing: Execute = () => undefined;

export function prepareBlock(block: Block, scope: Scope): Execute {
  if (block.length <= 1) return block.length === 0 ? nothing : prepareStatement(block[0], scope);
  const statements = new Array<Execute>(block.length);
  for (let i = 0; i < block.length; i++) statements[i] = prepareStatement(block[i], scope);
  return sequence(statements);
}

function sequence(statements: readonly Execute[]): Execute {
  return (frame) => {
    for (let i = 0; i < statements.length; i++) {
      const returned = statements[i](frame);
      if (returned !== undefined) return returned;
    }
    return undefined;
  };
}

/** Prepares a block that has `scope` to itself. */
export function prepareScoped(block: Block, scope: Scope): Execute {
  const body = prepareBlock(block, scope);
  return scope.repeats && (scope.bindings !== null || scope.isDynamic) ? clearing(scope, body) : body;
}

function clearing(scope: Scope, body: Execute): Execute {
  return (frame) => {
    scope.clear(frame);
    return body(frame);
  };
}

export function prepareStatement(node: Statement, scope: Scope): Execute {
  try {
    return prepareByKind(node, scope);
  } catch (error) {
    // A long chain of operators is a deep tree, though the parser does not recurse for it.
    throw locate(error, node);
  }
}

function prepareByKind(node: Statement, scope: Scope): Execute {
  switch (node.kind) {
    case Kind.Declaration:
      return prepareDeclaration(node, scope);
    case Kind.Assignment:
      return prepareAssignment(node, scope);
    case Kind.StyleRule:
      return prepareStyleRule(node, scope);
    case Kind.IncludeRule:
      return prepareInclude(node, scope);
    case Kind.IfRule:
      return prepareIfRule(node, scope);
    case Kind.ReturnRule:
      return prepareStored(node.value, scope);
    case Kind.EachRule:
      return prepareEach(node, scope);
    case Kind.ForRule:
      return prepareFor(node, scope);
    case Kind.WhileRule:
      return prepareWhile(node, scope);
    case Kind.FunctionRule:
    case Kind.MixinRule:
      return prepareDefinition(node, scope);
    case Kind.ContentRule:
      return prepareContent(node, scope);
    case Kind.Comment:
      return prepareComment(node, scope);
    case Kind.UseRule:
      return prepareUse(node, scope);
    case Kind.ForwardRule:
      return prepareForward(node, scope);
    case Kind.ImportRule:
      return prepareImport(node, scope);
    case Kind.CssImportRule:
      return prepareCssImport(node, scope);
    case Kind.ExtendRule:
      return prepareExtend(node, scope);
    case Kind.AtRootRule:
      return prepareAtRoot(node, scope);
    case Kind.MediaRule:
      return prepareMedia(node, scope);
    case Kind.SupportsRule:
      return prepareSupports(node, scope);
    case Kind.AtRule:
      return prepareAtRule(node, scope);
    case Kind.DebugRule:
    case Kind.WarnRule:
    case Kind.ErrorRule:
      return prepareMessage(node, scope);
  }
}

function prepareDefinition(rule: CallableRule, scope: Scope): Execute {
  const isFunction = rule.kind === Kind.FunctionRule;
  const inner = scope.callable(isFunction ? Owner.Function : Owner.Mixin);
  let routine: Routine | null = null;
  const definition: Definition = {
    rule,
    routine: () => (routine ??= new Routine(`${rule.name}()`, rule.parameters, rule.body, inner)),
  };
  if (!scope.isGlobal) scope.hasLocalCallables = true;
  return (frame) => {
    const { environment } = frame;
    const callable = new UserCallable(definition, environment, scope.isGlobal ? null : frame);
    if (!scope.isGlobal) frame.localMembers(scope)[isFunction ? "functions" : "mixins"].set(rule.name, callable);
    else if (isFunction) environment.defineFunction(rule.name, callable);
    else environment.defineMixin(rule.name, callable);
    return undefined;
  };
}

function prepareMessage(rule: ValueRule, scope: Scope): Execute {
  const evaluate = prepareExpression(rule.value, scope);
  const { dialect } = scope;
  return (frame) => {
    const value = evaluate(frame);
    if (rule.kind === Kind.ErrorRule) throw raise(describe(value), rule, frame.run);
    const text = value.kind === ValueKind.String ? value.text : null;
    if (rule.kind === Kind.DebugRule) frame.run.debug(text ?? inspect(value), rule);
    else frame.run.warnFromRule(text ?? cssAt(value, rule.value, frame.run.formatIn(dialect)), rule);
    return undefined;
  };
}

/** An `@error` inside a function, mixin or content block is about how that was called, so it points at the call. */
function raise(message: string, rule: ValueRule, run: Evaluation): SassError {
  const level = run.stack
    .slice(0, run.depth)
    .findLastIndex(({ member }) => member.endsWith("()") || member === "@content");
  if (level < 0) return new SassError(message, rule);
  run.depth = level;
  return new SassError(message, run.stack[level].span);
}
