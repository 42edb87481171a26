// The kinds of things that can be called or included.
import type { BuiltInFunction } from "../../builtins/define.ts";
import type { HostFunction } from "../../host.ts";
import type { Block, CallableRule, Parameters } from "../../parse/ast.ts";
import type { Environment } from "../environment.ts";
import { prepareStored } from "../expressions/slash.ts";
import type { Evaluate, Execute, Frame, Scope } from "../scope.ts";
import { prepareBlock } from "../statements/statement.ts";
import type { Memo } from "./memo.ts";
import { Signature } from "./signature.ts";

/** The prepared code of a function, mixin or content block. */
export class Routine {
  readonly signature: Signature;
  /** The slot of the first parameter. The others follow it, and then the rest parameter. */
  readonly firstSlot: number;
  readonly defaults: readonly (Evaluate | null)[];
  readonly body: Execute;

  constructor(
    label: string,
    readonly parameters: Parameters,
    body: Block,
    readonly scope: Scope,
  ) {
    this.signature = Signature.declared(label, parameters);
    this.firstSlot = scope.layout.size;
    // A default sees only the parameters before it, though the slots of later ones may be filled already.
    const slots = this.signature.width;
    scope.layout.size += slots;
    this.defaults = parameters.list.map(({ name, defaultValue }, i) => {
      const evaluate = defaultValue === null ? null : prepareStored(defaultValue, scope);
      scope.bindParameter(name, this.firstSlot + i);
      return evaluate;
    });
    if (parameters.rest !== null) scope.bindParameter(parameters.rest, this.firstSlot + slots - 1);
    this.body = prepareBlock(body, scope);
  }
}

/** A `@function` or `@mixin` rule, whose body is prepared when it is first called: most library code never is. */
export interface Definition {
  readonly rule: CallableRule;
  routine(): Routine;
}

/** A function or mixin written in Sass, with the surroundings in which it was declared. */
export class UserCallable {
  readonly name: string;
  private cachedMemo: Memo | null = null;

  constructor(
    readonly definition: Definition,
    readonly environment: Environment,
    /** The declaring frame, unless the declaration is at the top level. */
    readonly outer: Frame | null,
  ) {
    this.name = definition.rule.name;
  }

  /** Null for a local function, which may read variables that no memo follows. */
  get memo(): Memo | null {
    if (this.outer !== null) return null;
    return (this.cachedMemo ??= this.environment.memoFor(this.definition.routine()));
  }
}

/** A function that Sass leaves to the browser, from `meta.get-function($css: true)`. */
export class CssFunction {
  constructor(readonly name: string) {}
}

/** A mixin of sass:meta. */
export class BuiltInMixin {
  readonly name: string;

  constructor(
    /** Gives the signature and the body, whose result is ignored. */
    readonly implementation: BuiltInFunction,
    readonly acceptsContent: boolean,
  ) {
    this.name = implementation.name;
  }
}

/** The block given to an `@include`, and the frame that it runs in. */
export interface Content {
  readonly routine: Routine;
  readonly frame: Frame;
}

export type SassFunction = UserCallable | BuiltInFunction | HostFunction | CssFunction;
export type SassMixin = UserCallable | BuiltInMixin;
