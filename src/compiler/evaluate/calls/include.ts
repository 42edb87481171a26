// `@include` and `@content`.
import { locate } from "../../../source/diagnostic.ts";
import type { ContentRule, IncludeRule } from "../../parse/ast.ts";
import { Site } from "../evaluation.ts";
import { findMixin, hasOnlyGlobalCallables, undefinedMember } from "../lookup.ts";
import type { Execute, Frame, Scope, Slots } from "../scope.ts";
import { ArgumentList } from "./arguments.ts";
import { type Content, Routine, type SassMixin, UserCallable } from "./callable.ts";
import { bindRoutine, expectContentAccepted, expectRestRead, fillDefaults, invokeMixin, runMixin } from "./invoke.ts";
import { planBinding } from "./signature.ts";

type Include = (frame: Frame, content: Content | null) => void;

export function prepareInclude(rule: IncludeRule, scope: Scope): Execute {
  const args = new ArgumentList(rule.arguments, scope);
  const site = new Site(rule, scope, "");
  const routine =
    rule.content && new Routine("The content block", rule.content.parameters, rule.content.body, scope.content());
  const isStable = rule.namespace !== null || hasOnlyGlobalCallables(scope);
  let token: object | null = null;
  let callee: SassMixin | null = null;
  let linked: Include;
  return (frame) => {
    const content = routine === null ? null : { routine, frame };
    if (frame.environment.token !== token) {
      const found = resolve(rule, scope, frame);
      expectContentAccepted(found, content, rule);
      if (found !== callee) linked = link((callee = found), args, site);
      if (isStable) token = frame.environment.token;
    }
    linked(frame, content);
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

function link(callee: SassMixin, args: ArgumentList, site: Site): Include {
  site.member = `${callee.name}()`;
  if (!(callee instanceof UserCallable)) {
    return (frame, content) => invokeMixin(callee, args.evaluate(frame), null, content, site, frame);
  }
  const routine = callee.definition.routine();
  const { signature } = routine;
  const targets = planBinding(signature, args.node);
  if (targets === null) {
    return (frame, content) => {
      const values = args.evaluate(frame);
      invokeMixin(
        callee,
        values,
        frame.run.tracksOrigins ? args.origins(signature, frame) : null,
        content,
        site,
        frame,
      );
    };
  }
  const { size } = routine.scope.layout;
  const { values } = args;
  return (frame, content) => {
    const { run } = frame;
    const slots: Slots = new Array(size);
    for (let i = 0; i < values.length; i++) slots[targets[i]] = values[i](frame);
    runMixin(run, callee, routine, slots, run.tracksOrigins ? args.origins(signature, frame) : null, content, site);
  };
}

export function prepareContent(rule: ContentRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@content");
  const args = new ArgumentList(rule.arguments, scope);
  const hasArguments = args.values.length > 0 || rule.arguments.rest !== null;
  return (frame) => {
    if (frame.content === null) return undefined;
    const { run } = frame;
    const { routine, frame: home } = frame.content;
    const { signature, firstSlot } = routine;
    const given =
      hasArguments || signature.width > 0
        ? bindRoutine(run, routine, args.evaluate(frame), site, signature.width)
        : null;

    routine.scope.clear(home);
    run.enter(site, 1);
    if (given !== null) {
      for (let i = 0; i < given.length; i++) home.slots[firstSlot + i] = given[i];
      if (home.origins !== null)
        args.origins(signature, frame).forEach((origin, i) => (home.origins![firstSlot + i] = origin));
      fillDefaults(routine, home);
    }
    routine.body(home);
    run.depth--;
    if (signature.rest !== null) expectRestRead(run, signature, given!.at(-1), site);
    return undefined;
  };
}
