// `@include` and `@content`.
import { locate } from "../../../source/diagnostic.ts";
import type { ContentRule, IncludeRule } from "../../parse/ast.ts";
import { Site } from "../evaluation.ts";
import { findMixin, hasOnlyGlobalCallables, undefinedMember } from "../lookup.ts";
import type { Execute, Frame, Scope, Slots } from "../scope.ts";
import { ArgumentList } from "./arguments.ts";
import { type Content, Routine, type SassMixin, UserCallable } from "./callable.ts";
import {
  bindRoutine,
  DirectCall,
  enterMixin,
  expectContentAccepted,
  expectRestRead,
  fillDefaults,
  invokeMixin,
} from "./invoke.ts";

type Include = (frame: Frame, content: Content | null) => void;

export function prepareInclude(rule: IncludeRule, scope: Scope): Execute {
  const args = new ArgumentList(rule.arguments, scope);
  const site = new Site(rule, scope, "");
  const routine =
    rule.content && new Routine("The content block", rule.content.parameters, rule.content.body, scope.content());
  const isStable = rule.namespace !== null || hasOnlyGlobalCallables(scope);
  let token: object | null = null;
  let callee: SassMixin | null = null;
  let linked: DirectCall | Include;
  return (frame) => {
    const content = routine === null ? null : { routine, frame };
    if (frame.environment.token !== token) {
      const found = resolve(rule, scope, frame);
      expectContentAccepted(found, content, rule);
      if (found !== callee) linked = link((callee = found), args, site);
      if (isStable) token = frame.environment.token;
    }
    if (typeof linked === "function") linked(frame, content);
    else {
      linked.routine.body(enterDirectly(linked, args, frame, content));
      frame.run.depth--;
    }
    return undefined;
  };
}

function resolve(rule: IncludeRule, scope: Scope, frame: Frame): SassMixin {
  let found: SassMixin | undefined;
  try {
    found = findMixin(rule.name, rule.namespace, scope, frame);
  } catch (error) {
    throw locate(error, rule);
  }
  if (found === undefined) throw undefinedMember("mixins", rule, scope, frame);
  return found;
}

function link(callee: SassMixin, args: ArgumentList, site: Site): DirectCall | Include {
  site.member = `${callee.name}()`;
  if (!(callee instanceof UserCallable)) {
    return (frame, content) => invokeMixin(callee, args.evaluate(frame), null, content, site, frame);
  }
  const { signature } = callee.definition.routine();
  return (
    DirectCall.plan(callee, args, site) ??
    ((frame, content) => {
      const values = args.evaluate(frame);
      invokeMixin(
        callee,
        values,
        frame.run.tracksOrigins ? args.origins(signature, frame) : null,
        content,
        site,
        frame,
      );
    })
  );
}

function enterDirectly(call: DirectCall, args: ArgumentList, frame: Frame, content: Content | null): Frame {
  const { run } = frame;
  const slots = call.slots(frame);
  return enterMixin(run, call, slots, run.tracksOrigins ? args.origins(call.routine.signature, frame) : null, content);
}

export function prepareContent(rule: ContentRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@content");
  const args = new ArgumentList(rule.arguments, scope);
  return (frame) => {
    const { content } = frame;
    if (content === null) return undefined;
    const given = enterContent(content, args, site, frame);
    content.routine.body(content.frame);
    frame.run.depth--;
    if (content.routine.signature.rest !== null)
      expectRestRead(frame.run, content.routine.signature, given!.at(-1), site);
    return undefined;
  };
}

/** Readies the frame in which a content block was written, and gives the block's arguments if there are any. */
function enterContent({ routine, frame: home }: Content, args: ArgumentList, site: Site, frame: Frame): Slots | null {
  const { run } = frame;
  const { signature, firstSlot } = routine;
  const hasArguments = args.values.length > 0 || args.node.rest !== null || signature.width > 0;
  const given = hasArguments ? bindRoutine(run, routine, args.evaluate(frame), site, signature.width) : null;

  routine.scope.clear(home);
  run.enter(site, 1);
  if (given === null) return null;
  for (let i = 0; i < given.length; i++) home.slots[firstSlot + i] = given[i];
  if (home.origins !== null)
    args.origins(signature, frame).forEach((origin, i) => (home.origins![firstSlot + i] = origin));
  fillDefaults(routine, home);
  return given;
}
