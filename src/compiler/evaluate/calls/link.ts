// What a call site keeps once it has found its callee: the quickest way there for the arguments that it has.
import type { BuiltInFunction, Overload } from "../../builtins/define.ts";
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
export interface UserLink extends Site {
  readonly route: Route.User;
  readonly callee: UserCallable;
  readonly routine: Routine;
  readonly memo: Memo | null;
  /** The arguments as they are written, and the slot of each. Null if they are in the parameters' order. */
  readonly args: readonly Expression[];
  readonly targets: readonly number[] | null;
}

export interface BuiltInLink extends Site {
  readonly route: Route.BuiltIn;
  readonly callee: BuiltInFunction;
  readonly body: Overload["run"];
  /** In the parameters' order, defaults included. */
  readonly args: readonly Expression[];
  /** The index of the first argument that a rest parameter takes, or -1. */
  readonly restStart: number;
  /** For a deprecated name, the stretch of the compilation in which the site has had its warning. */
  warnedIn: object | null;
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
