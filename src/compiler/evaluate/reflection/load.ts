// Loading a module by a URL and a configuration that are computed.
import { argumentError } from "../../../source/diagnostic.ts";
import { isPrivate } from "../../parse/identifier.ts";
import { expectMap, expectString } from "../../values/expect.ts";
import { NULL, type Value } from "../../values/value.ts";
import { calling } from "../evaluation.ts";
import { Configuration, Setting } from "../modules/configuration.ts";
import { loadModule } from "../modules/load.ts";
import type { Module } from "../modules/module.ts";
import type { Caller } from "./define.ts";
import { memberName } from "./names.ts";

/** `member` is what the Sass stack calls the code of the module. */
export function loadDynamically(member: string, url: Value, settings: Value, caller: Caller): Module {
  const { run } = caller.frame;
  const { text } = expectString(url, "url");
  const configuration = settings === NULL ? Configuration.none() : toConfiguration(settings, caller);
  run.effects++;
  const module = loadModule(run, text, calling(caller.site, member), configuration);
  configuration.expectUsed();
  return module;
}

function toConfiguration(value: Value, { site: { span }, frame: { run } }: Caller): Configuration {
  const map = expectMap(value, "with");
  const settings = new Map<string, Setting>();
  for (let i = 0; i < map.size; i++) {
    const name = memberName(expectString(map.keyAt(i), "with key"), span, run).replaceAll("_", "-");
    if (settings.has(name)) throw argumentError("with", `$${name} is configured twice.`);
    if (isPrivate(name))
      run.deprecateAt("with-private", () => `The private $${name} is not meant to be configured.`, span);
    settings.set(name, new Setting(map.valueAt(i), span, span));
  }
  return new Configuration(settings, settings.size > 0);
}
