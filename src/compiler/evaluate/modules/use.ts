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

/** Loads a module whose CSS goes ahead of the current one's. */
function loadUpstream(frame: Frame, url: string, site: Site, configuration: Configuration): Module {
  const { run } = frame;
  const loadedBefore = run.modules.size;
  const module = loadModule(run, url, site, configuration);
  if (module.css !== null) {
    const comments = run.modules.size > loadedBefore ? run.output.takeLeadingComments() : [];
    frame.environment.upstream.push({ module, comments });
  }
  return module;
}

export function prepareUse(rule: UseRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@use");
  const settings = rule.configuration.map((variable) => prepareSetting(variable, scope));
  return (frame) => {
    const values = new Map(settings.map((setting, i) => [rule.configuration[i].name, setting(frame)]));
    const configuration = new Configuration(values, values.size > 0);
    const module = loadUpstream(frame, rule.url, site, configuration);
    try {
      if (rule.namespace === OWN_NAMESPACES) frame.environment.useNamespacesOf(module);
      else frame.environment.use(module, rule.namespace);
    } catch (error) {
      throw locate(error, rule);
    }
    configuration.expectUsed();
    return undefined;
  };
}

export function prepareForward(rule: ForwardRule, scope: Scope): Execute {
  const site = new Site(rule, scope, "@forward");
  const settings = rule.configuration.map((variable) => prepareSetting(variable, scope));
  return (frame) => {
    const { run, environment } = frame;
    const outer = run.configuration.through(rule);
    const module =
      settings.length === 0
        ? loadUpstream(frame, rule.url, site, outer)
        : loadConfigured(frame, rule, site, settings, outer);
    try {
      environment.forwarded = forwardMembers(environment.forwarded, module.members, rule);
    } catch (error) {
      throw locate(error, rule);
    }
    return undefined;
  };
}

/** `@forward ... with`: the rule's settings are laid over those from downstream, but for the ones marked `!default`. */
function loadConfigured(
  frame: Frame,
  rule: ForwardRule,
  site: Site,
  settings: readonly PreparedSetting[],
  outer: Configuration,
): Module {
  const passed = new Map(outer.unused());
  const isExplicit = outer.isExplicit || passed.size === 0;
  const own = new Map<string, Setting>();
  rule.configuration.forEach(({ name, isDefault }, i) => {
    const given = isDefault ? outer.take(name) : undefined;
    own.set(name, given !== undefined && given.value !== NULL ? given.copy() : settings[i](frame));
  });
  const module = loadUpstream(frame, rule.url, site, new Configuration(new Map([...passed, ...own]), isExplicit));
  new Configuration(own, isExplicit).expectUsed();
  return module;
}
