// `@use` and `@forward`.
import { locate } from "../../../source/diagnostic.ts";
import type { ConfiguredVariable, ForwardRule, UseRule } from "../../parse/ast.ts";
import { OWN_NAMESPACES } from "../../pattern.ts";
import { NULL } from "../../values/value.ts";
import type { Site } from "../evaluation.ts";
import { evaluate } from "../expressions/expression.ts";
import type { Frame } from "../frame.ts";
import { originOf } from "../lookup.ts";
import { Configuration, Setting } from "./configuration.ts";
import { loadModule } from "./load.ts";
import { forwardMembers } from "./members.ts";
import type { Module } from "./module.ts";

function settingOf(variable: ConfiguredVariable, frame: Frame): Setting {
  return new Setting(evaluate(variable.value, frame, true), variable, originOf(variable.value, frame));
}

/** Puts the CSS of a module that has just been loaded ahead of the current one's. */
function addUpstream({ run, environment }: Frame, module: Module, loadedBefore: number): void {
  if (module.css === null) return;
  const comments = run.modules.size > loadedBefore ? run.output.takeLeadingComments() : [];
  environment.upstream.push({ module, comments });
}

export function executeUse(rule: UseRule, frame: Frame): void {
  const site: Site = { span: rule, member: "@use", dialect: frame.layout.dialect };
  const configuration = rule.configuration.length === 0 ? Configuration.none() : configure(rule, frame);
  const loadedBefore = frame.run.modules.size;
  const module = loadModule(frame.run, rule.url, site, configuration);
  addUpstream(frame, module, loadedBefore);
  use(frame, module, rule);
  configuration.expectUsed();
}

function configure(rule: UseRule, frame: Frame): Configuration {
  return new Configuration(new Map(rule.configuration.map((each) => [each.name, settingOf(each, frame)])), true);
}

function use({ environment }: Frame, module: Module, rule: UseRule): void {
  try {
    if (rule.namespace === OWN_NAMESPACES) environment.useNamespacesOf(module);
    else environment.use(module, rule.namespace);
  } catch (error) {
    throw locate(error, rule);
  }
}

export function executeForward(rule: ForwardRule, frame: Frame): void {
  const site: Site = { span: rule, member: "@forward", dialect: frame.layout.dialect };
  const outer = frame.run.configuration.through(rule);
  const layers = rule.configuration.length === 0 ? null : layOver(outer, rule, frame);
  const loadedBefore = frame.run.modules.size;
  const module = loadModule(frame.run, rule.url, site, layers?.all ?? outer);
  addUpstream(frame, module, loadedBefore);
  layers?.own.expectUsed();
  forward(frame, module, rule);
}

function forward({ environment }: Frame, module: Module, rule: ForwardRule): void {
  try {
    environment.forwarded = forwardMembers(environment.forwarded, module.members, rule);
  } catch (error) {
    throw locate(error, rule);
  }
}

/** `@forward ... with`: the rule's settings are laid over those from downstream, but for the ones marked `!default`. */
function layOver(
  outer: Configuration,
  rule: ForwardRule,

  frame: Frame,
): { all: Configuration; own: Configuration } {
  const passed = new Map(outer.unused());
  const isExplicit = outer.isExplicit || passed.size === 0;
  const own = new Map<string, Setting>();
  for (const variable of rule.configuration) {
    const given = variable.isDefault ? outer.take(variable.name) : undefined;
    own.set(variable.name, given !== undefined && given.value !== NULL ? given.copy() : settingOf(variable, frame));
  }
  return { all: new Configuration(new Map([...passed, ...own]), isExplicit), own: new Configuration(own, isExplicit) };
}
