// The mixins of sass:meta.
import { optional, overload, restOverload } from "../../builtins/define.ts";
import { expectMixin } from "../../values/expect.ts";
import { NULL } from "../../values/value.ts";
import { passOn } from "../calls/arguments.ts";
import { BuiltInMixin, type SassMixin, UserCallable } from "../calls/callable.ts";
import { expectContentAccepted, invokeMixin } from "../calls/invoke.ts";
import { calling } from "../evaluation.ts";
import { combineCss } from "../modules/combine.ts";
import { replayCss } from "../output/replay.ts";
import { callerOf, reflective } from "./define.ts";
import { loadDynamically } from "./load.ts";
import { moduleArgument } from "./names.ts";

export function reflectionMixins(): BuiltInMixin[] {
  const css = overload(["module"], (context, module) => {
    const caller = callerOf(context);
    replayCss(caller.frame.run, combineCss(moduleArgument(module, caller), caller.frame.run.budget));
    return NULL;
  });

  const loadCss = overload(["url", optional("with", NULL)], (context, url, settings) => {
    const caller = callerOf(context);
    replayCss(
      caller.frame.run,
      combineCss(loadDynamically("load-css()", url, settings, caller), caller.frame.run.budget),
    );
    return NULL;
  });

  const apply = restOverload(["mixin"], "args", (context, mixin, args) => {
    const { site, frame } = callerOf(context);
    const { content, tracksOrigins } = frame.run;
    const callee = expectMixin(mixin, "mixin").callable as SassMixin;
    if (content !== null) expectContentAccepted(callee, site.span);
    if (callee instanceof UserCallable) frame.run.noteIndirectCall(callee.environment);
    const origins = tracksOrigins ? [] : null;
    invokeMixin(callee, passOn(args), origins, content, calling(site, `${callee.name}()`), frame);
    return NULL;
  });

  return [
    new BuiltInMixin(reflective("css", css), false),
    new BuiltInMixin(reflective("load-css", loadCss), false),
    new BuiltInMixin(reflective("apply", apply), true),
  ];
}
