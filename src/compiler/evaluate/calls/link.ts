// What a call site keeps once it has found its callee: the quickest way there for the arguments that it has.
import type { Span } from "../../../source/file.ts";
import type { BuiltInFunction, Overload } from "../../builtins/define.ts";
import type { Dialect } from "../../dialect.ts";
import type { Expression } from "../../parse/ast.ts";
import type { Site } from "../evaluation.ts";
import type { Routine, SassFunction, SassMixin, UserCallable } from "./callable.ts";
import type { Memo } from "./memo.ts";

export const enum Route {
  User,
  BuiltIn,
  General,
  Css,
  Calculation,
}

/** A call of a function or mixin that is written in Sass. */
export class UserLink implements Site {
  readonly route = Route.User;
  readonly routine: Routine;
  readonly memo: Memo | null;
  readonly member: string;

  constructor(
    readonly callee: UserCallable,
    readonly span: Span,
    readonly dialect: Dialect,
    /** As they are written. */
    readonly args: readonly Expression[],
    /** The slot of each argument, or null if they are in the parameters' order. */
    readonly targets: readonly number[] | null,
  ) {
    this.routine = callee.routine;
    this.memo = callee.memo;
    this.member = this.routine.signature.label;
  }
}

export class BuiltInLink implements Site {
  readonly route = Route.BuiltIn;
  readonly member = "";
  /** For a deprecated name, the stretch of the compilation in which the site has had its warning. */
  warnedIn: object | null = null;

  constructor(
    readonly callee: BuiltInFunction,
    readonly span: Span,
    readonly dialect: Dialect,
    readonly body: Overload["run"],
    /** In the parameters' order, defaults included. */
    readonly args: readonly Expression[],
    /** The index of the first argument that a rest parameter takes, or -1. */
    readonly restStart: number,
  ) {}
}

/** A call whose arguments have to be bound afresh each time. */
export interface GeneralLink<Callee> extends Site {
  readonly route: Route.General;
  readonly callee: Callee;
}

/** A call that no Sass function answers. */
export interface CssLink {
  readonly route: Route.Css | Route.Calculation;
  readonly callee: undefined;
}

export type FunctionLink = UserLink | BuiltInLink | GeneralLink<SassFunction> | CssLink;
export type MixinLink = UserLink | GeneralLink<SassMixin>;
