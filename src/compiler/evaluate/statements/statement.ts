// Runs statements and blocks.
import { locate, SassError } from "../../../source/diagnostic.ts";
import { type Block, type CallableRule, Kind, type Statement, type ValueRule } from "../../parse/ast.ts";
import { describe, inspect } from "../../values/serialize.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import { UserCallable } from "../calls/callable.ts";
import { executeContent, executeInclude } from "../calls/include.ts";
import type { Evaluation } from "../evaluation.ts";
import { evaluate } from "../expressions/expression.ts";
import { cssAt } from "../expressions/interpolation.ts";
import type { Frame, Shadowed } from "../frame.ts";
import { executeImport } from "../modules/import.ts";
import { executeForward, executeUse } from "../modules/use.ts";
import { executeAssignment } from "./assignment.ts";
import {
  executeAtRoot,
  executeAtRule,
  executeComment,
  executeCssImport,
  executeMedia,
  executeSupports,
} from "./at-rule.ts";
import { chooseBranch, type Turns, turnsOf } from "./control.ts";
import { executeDeclaration } from "./declaration.ts";
import { executeExtend, executeStyleRule } from "./style-rule.ts";

/** The block of a control rule that is running, and where to go on from when it ends. */
interface OpenBlock {
  readonly statements: Block;
  readonly index: number;
  readonly mark: Shadowed | null;
  /** Null for a branch of `@if`. */
  readonly turns: Turns | null;
  readonly outer: OpenBlock | null;
}

/**
 * Runs statements in the current block of `frame`, and gives the value of a `@return`, which ends the frame. Control
 * rules are followed without recursion, so that more Sass calls fit on the JavaScript stack.
 */
export function execute(statements: Block, frame: Frame): Value | undefined {
  let open: OpenBlock | null = null;
  let index = 0;
  let node!: Statement;
  try {
    for (;;) {
      if (index === statements.length) {
        if (open === null) return undefined;
        index = 0;
        // All the turns of a loop share one block, so what one assigns is visible from the start of the next.
        if (open.turns !== null && open.turns.next(frame)) continue;
        frame.leaveBlock(open.mark);
        statements = open.statements;
        index = open.index;
        open = open.outer;
        continue;
      }
      node = statements[index++];
      switch (node.kind) {
        case Kind.Declaration:
          executeDeclaration(node, frame);
          break;
        case Kind.Assignment:
          executeAssignment(node, frame);
          break;
        case Kind.StyleRule:
          executeStyleRule(node, frame);
          break;
        case Kind.IncludeRule:
          executeInclude(node, frame);
          break;
        case Kind.ReturnRule:
          return evaluate(node.value, frame, true);
        case Kind.IfRule: {
          const branch = chooseBranch(node, frame);
          if (branch === null) break;
          open = { statements, index, mark: frame.enterBlock(), turns: null, outer: open };
          statements = branch;
          index = 0;
          break;
        }
        case Kind.EachRule:
        case Kind.ForRule:
        case Kind.WhileRule:
          open = { statements, index, mark: frame.enterBlock(), turns: turnsOf(node, frame), outer: open };
          statements = node.body;
          index = statements.length;
          break;
        default:
          (EXECUTORS[node.kind] as Executor<Statement>)(node, frame);
      }
    }
  } catch (error) {
    throw locate(error, node);
  }
}

/** Runs the children of a rule as a block of their own. */
export function executeBlock(block: Block, frame: Frame): void {
  const mark = frame.enterBlock();
  execute(block, frame);
  frame.leaveBlock(mark);
}

type Executor<Node> = (node: Node, frame: Frame) => void;
type OtherKind = Exclude<
  Statement["kind"],
  | (Kind.Declaration | Kind.Assignment | Kind.StyleRule | Kind.IncludeRule | Kind.ReturnRule)
  | (Kind.IfRule | Kind.EachRule | Kind.ForRule | Kind.WhileRule)
>;

/** The rarer statements share one call, so that meeting a new kind does not make V8 throw `execute`'s code away. */
const EXECUTORS: { readonly [K in OtherKind]: Executor<Statement & { readonly kind: K }> } = {
  [Kind.Comment]: executeComment,
  [Kind.FunctionRule]: executeDefinition,
  [Kind.MixinRule]: executeDefinition,
  [Kind.ContentRule]: executeContent,
  [Kind.UseRule]: executeUse,
  [Kind.ForwardRule]: executeForward,
  [Kind.ImportRule]: executeImport,
  [Kind.CssImportRule]: executeCssImport,
  [Kind.ExtendRule]: executeExtend,
  [Kind.AtRootRule]: executeAtRoot,
  [Kind.MediaRule]: executeMedia,
  [Kind.SupportsRule]: executeSupports,
  [Kind.AtRule]: executeAtRule,
  [Kind.DebugRule]: executeMessage,
  [Kind.WarnRule]: executeMessage,
  [Kind.ErrorRule]: executeMessage,
};

function executeDefinition(rule: CallableRule, { environment, layout, scope }: Frame): void {
  const callable = new UserCallable(rule, layout.dialect, environment, scope);
  const isFunction = rule.kind === Kind.FunctionRule;
  if (scope !== null) (isFunction ? scope.functions : scope.mixins).set(rule.name, callable);
  else if (isFunction) environment.defineFunction(rule.name, callable);
  else environment.defineMixin(rule.name, callable);
}

function executeMessage(rule: ValueRule, frame: Frame): void {
  const value = evaluate(rule.value, frame, false);
  if (rule.kind === Kind.ErrorRule) throw raise(describe(value), rule, frame.run);
  const text = value.kind === ValueKind.String ? value.text : null;
  if (rule.kind === Kind.DebugRule) frame.run.debug(text ?? inspect(value), rule);
  else frame.run.warnFromRule(text ?? cssAt(value, rule.value, frame), rule);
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
