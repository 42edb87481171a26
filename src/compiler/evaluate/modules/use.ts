// `@use` and `@forward`.
import { locate } from "../../../source/diagnostic.ts";
import type { ConfiguredVariable, ForwardRule, UseRule } from "../../parse/ast.ts";
import { OWN_NAMESPACES } from "../../pattern.ts";
import { NULL } from "../../values/value.ts";
import { Site } from "../evaluation.ts";
import { prepareStored } from "../expressions/slash.ts";
import { originOf } from "../lookup.ts";
import type { Execute, Frame, Scope } from "../scope.ts";
import { Configuration, Setting } from "./configuration.ts";
import { loadModule } from "./load.ts";
import { forwardMembers } from "./members.ts";
import type { Module } from "./module.ts";

type PreparedSetting = (frame: Frame) => Setting;

function prepareSetting(variable: ConfiguredVariable, scope: Scope): PreparedSetting {
  const value = prepareStored(variable.value, scope);
  return (frame) => new Setting(value(frame), variable, originOf(variable.value, scope, frame));
}

/** Puts the CSS of a module that has just been loaded ahead of the current one's. */
function addUpstream({ run, environment }: Frame, module: Module, loadedBefore: number): void {
  if (module.css === null) return;
  const comments = run.modules.size > loadedBefore ? run.output.takeLeadingComments() : [];
  environment.upstream.push({ module, comments });
}

export function prepareUse(rule: UseRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@use");
  const settings = rule.configuration.map((variable) => prepareSetting(variable, scope));
  const configure = (frame: Frame): Configuration => {
    const values = new Map(settings.map((setting, i) => [rule.configuration[i].name, setting(frame)]));
    return new Configuration(values, values.size > 0);
  };
  return (frame) => {
    const configuration = configure(frame);
    const loadedBefore = frame.run.modules.size;
    const module = loadModule(frame.run, rule.url, site, configuration);
    addUpstream(frame, module, loadedBefore);
    use(frame, module, rule);
    configuration.expectUsed();
    return undefined;
  };
}

function use({ environment }: Frame, module: Module, rule: UseRule): void {
  try {
    if (rule.namespace === OWN_NAMESPACES) environment.useNamespacesOf(module);
    else environment.use(module, rule.namespace);
  } catch (error) {
    throw locate(error, rule);
  }
}

export function prepareForward(rule: ForwardRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@forward");
  const settings = rule.configuration.map((variable) => prepareSetting(variable, scope));
  return (frame) => {
    const outer = frame.run.configuration.through(rule);
    const layers = settings.length === 0 ? null : layOver(outer, rule, settings, frame);
    const loadedBefore = frame.run.modules.size;
    const module = loadModule(frame.run, rule.url, site, layers?.all ?? outer);
    addUpstream(frame, module, loadedBefore);
    layers?.own.expectUsed();
    forward(frame, module, rule);
    return undefined;
  };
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
  settings: readonly PreparedSetting[],
  frame: Frame,
): { all: Configuration; own: Configuration } {
  const passed = new Map(outer.unused());
  const isExplicit = outer.isExplicit || passed.size === 0;
  const own = new Map<string, Setting>();
  rule.configuration.forEach(({ name, isDefault }, i) => {
    const given = isDefault ? outer.take(name) : undefined;
    own.set(name, given !== undefined && given.value !== NULL ? given.copy() : settings[i](frame));
  });
  return { all: new Configuration(new Map([...passed, ...own]), isExplicit), own: new Configuration(own, isExplicit) };
}
