// `@include` and `@content`.
import { locate } from "../../../source/diagnostic.ts";
import { NO_ARGUMENTS } from "../../parse/arguments.ts";
import type { ContentRule, IncludeRule } from "../../parse/ast.ts";
import type { Site } from "../evaluation.ts";
import { evaluate } from "../expressions/expression.ts";
import type { Frame } from "../frame.ts";
import { findMixin, originOf, undefinedMember } from "../lookup.ts";
import { execute } from "../statements/statement.ts";
import { argumentOrigins, evaluateArguments } from "./arguments.ts";
import { type Content, type SassMixin, UserCallable } from "./callable.ts";
import { bindInside, expectContentAccepted, expectRestRead, invokeMixin } from "./invoke.ts";
import { type GeneralLink, type MixinLink, Route, type UserLink } from "./link.ts";
import { Signature } from "./signature.ts";
import { argumentSlots, enterMixin, linkUser } from "./user-call.ts";

export function executeInclude(rule: IncludeRule, frame: Frame): void {
  const link = rule.token === frame.environment.token && frame.scope === null ? rule.link! : linkInclude(rule, frame);
  if (link.route === Route.General) return includeGenerally(link, rule, frame);
  const inner = enterDirectly(link, rule, frame);
  execute(link.routine.rule.body, inner);
  frame.run.depth--;
}

function contentOf({ content: block }: IncludeRule, frame: Frame): Content | null {
  return block === null ? null : { block, frame };
}

function linkInclude(rule: IncludeRule, frame: Frame): MixinLink {
  const { name, namespace } = rule;
  const { environment } = frame;
  let callee: SassMixin | undefined;
  try {
    callee = namespace === null ? findMixin(name, frame) : environment.module(namespace).members.mixins.get(name);
  } catch (error) {
    throw locate(error, rule);
  }
  if (callee === undefined) throw undefinedMember("mixins", rule, frame);
  if (rule.content !== null) expectContentAccepted(callee, rule);
  rule.token = frame.scope === null ? environment.token : null;
  if (rule.link?.callee === callee) return rule.link;
  const { dialect } = frame.layout;
  const direct = callee instanceof UserCallable ? linkUser(callee, rule, dialect) : null;
  return (rule.link = direct ?? { route: Route.General, callee, span: rule, member: `${callee.name}()`, dialect });
}

function enterDirectly(link: UserLink, rule: IncludeRule, frame: Frame): Frame {
  const { run } = frame;
  const slots = argumentSlots(link, frame);
  const origins = run.tracksOrigins ? argumentOrigins(rule.args, link.routine.signature, frame) : null;
  return enterMixin(run, link, slots, origins, contentOf(rule, frame));
}

function includeGenerally(
  link: GeneralLink<SassMixin>,
  rule: IncludeRule,

  frame: Frame,
): void {
  const { callee } = link;
  const values = evaluateArguments(rule.args, frame);
  const hasOrigins = frame.run.tracksOrigins && callee instanceof UserCallable;
  const origins = hasOrigins ? argumentOrigins(rule.args, callee.routine.signature, frame) : null;
  invokeMixin(callee, values, origins, contentOf(rule, frame), link, frame);
}

/** A content block runs in the frame where it was written, which stands just as it did at the `@include`. */
export function executeContent(rule: ContentRule, frame: Frame): void {
  if (frame.content === null) return;
  const home = frame.content.frame;
  const mark = home.enterBlock();
  const check = enterContent(frame.content, rule, frame);
  execute(frame.content.block.body, home);
  home.contentDepth--;
  home.leaveBlock(mark);
  frame.run.depth--;
  if (check !== null) check();
}

/** What has to be checked after a content block has run, if anything. */
type Check = (() => void) | null;

function enterContent(content: Content, rule: ContentRule, frame: Frame): Check {
  const site: Site = { span: rule, member: "@content", dialect: frame.layout.dialect };
  const { list, rest } = content.block.parameters;
  content.frame.contentDepth++;
  if (rule.args !== NO_ARGUMENTS || list.length > 0 || rest !== null) return bindContent(content, rule, site, frame);
  frame.run.enter(site, 1);
  return null;
}

function bindContent({ block, frame: home }: Content, rule: ContentRule, site: Site, frame: Frame): Check {
  const { run } = frame;
  const signature = Signature.declared("The content block", block.parameters);
  const given = bindInside(run, signature, evaluateArguments(rule.args, frame), site, signature.width);
  const origins = home.origins === null ? null : argumentOrigins(rule.args, signature, frame);
  run.enter(site, 1);
  block.parameters.list.forEach(({ name, defaultValue }, i) => {
    if (given[i] !== undefined) return void home.bind(name, given[i], origins?.[i] ?? null);
    const value = evaluate(defaultValue!, home, true);
    home.bind(name, value, origins && originOf(defaultValue!, home));
  });
  if (signature.rest === null) return null;
  home.bind(signature.rest, given.at(-1)!, null);
  return () => expectRestRead(run, signature, given.at(-1), site);
}
