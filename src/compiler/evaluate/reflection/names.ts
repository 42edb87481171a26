// Strings that name members and modules.
import { argumentError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { isIdentifier } from "../../parse/identifier.ts";
import { expectString } from "../../values/expect.ts";
import { describe } from "../../values/serialize.ts";
import type { StringValue } from "../../values/string.ts";
import { type Value, ValueKind } from "../../values/value.ts";
import type { Evaluation } from "../evaluation.ts";
import type { Module } from "../modules/module.ts";
import type { Caller } from "./define.ts";

/** The text of a string that stands for an identifier. */
export function memberName({ text, quoted }: StringValue, span: Span, run: Evaluation): string {
  if (quoted && (!isIdentifier(text) || text.includes("\\"))) {
    const advice = `"${text}" is not a name as it stands, and Sass 3 will escape it. Pass an unquoted string instead.`;
    run.deprecateAt("meta-escape", () => advice, span);
  }
  return text;
}

/** The `$name` argument of a sass:meta function, spelt as the evaluator's tables spell it. */
export function nameArgument(value: Value, { site, frame }: Caller): string {
  return memberName(expectString(value, "name"), site.span, frame.run).replaceAll("_", "-");
}

/** A `$module` argument: a module value, or a namespace of the calling file. */
export function moduleArgument(value: Value, { site, frame }: Caller): Module {
  if (value.kind === ValueKind.Module) return value.module as Module;
  if (value.kind === ValueKind.String) return frame.environment.module(memberName(value, site.span, frame.run));
  throw argumentError("module", `Expected a namespace or a module, but got ${describe(value)}.`);
}
