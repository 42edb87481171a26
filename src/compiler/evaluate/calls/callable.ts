// The kinds of things that can be called or included.
import type { BuiltInFunction } from "../../builtins/define.ts";
import type { Dialect } from "../../dialect.ts";
import type { HostFunction } from "../../host.ts";
import { type CallableRule, type ContentBlock, Kind } from "../../parse/ast.ts";
import type { Environment } from "../environment.ts";
import { type Frame, Layout, Owner } from "../frame.ts";
import type { Scope } from "../scope.ts";
import type { Memo } from "./memo.ts";
import { Signature } from "./signature.ts";

/** What running a `@function` or `@mixin` rule takes. It is made at the first call: most library code has none. */
export class Routine {
  readonly signature: Signature;
  /** Its first slots are the parameters, and then the rest parameter. */
  readonly layout: Layout;

  constructor(
    readonly rule: CallableRule,
    dialect: Dialect,
  ) {
    const { names, rest } = (this.signature = Signature.declared(`${rule.name}()`, rule.parameters));
    const owner = rule.kind === Kind.FunctionRule ? Owner.Function : Owner.Mixin;
    this.layout = new Layout(owner, dialect, rest === null ? names.slice() : names.concat(rest));
  }
}

/** A function or mixin written in Sass, with the surroundings in which it was declared. */
export class UserCallable {
  readonly name: string;

  constructor(
    readonly rule: CallableRule,
    private readonly dialect: Dialect,
    readonly environment: Environment,
    /** The declaring block, unless the declaration is at the top level. */
    readonly scope: Scope | null,
  ) {
    this.name = rule.name;
  }

  get routine(): Routine {
    return (this.rule.routine ??= new Routine(this.rule, this.dialect));
  }

  /** Null for a mixin, and for a local function, which may read variables that no memo follows. */
  get memo(): Memo | null {
    if (this.scope !== null || this.rule.kind === Kind.MixinRule) return null;
    return this.environment.memoFor(this.rule);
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
  readonly block: ContentBlock;
  readonly frame: Frame;
}

export type SassFunction = UserCallable | BuiltInFunction | HostFunction | CssFunction;
export type SassMixin = UserCallable | BuiltInMixin;
