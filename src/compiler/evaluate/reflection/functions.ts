// The functions of sass:meta that look at the running program.
import { ScriptError } from "../../../source/diagnostic.ts";
import { builtIn, type BuiltInFunction, optional, overload, restOverload } from "../../builtins/define.ts";
import { removedFunctionHint } from "../../dialect.ts";
import { HostFunction } from "../../host.ts";
import { expectFunction, expectMixin, expectString } from "../../values/expect.ts";
import { mapOf } from "../../values/map.ts";
import { FunctionValue, MixinValue, ModuleValue } from "../../values/reference.ts";
import { describe } from "../../values/serialize.ts";
import { quoted, unquoted } from "../../values/string.ts";
import { booleanValue, FALSE, isTruthy, NULL, type Value, ValueKind } from "../../values/value.ts";
import { passOn } from "../calls/arguments.ts";
import { CssFunction, type SassFunction, type SassMixin, UserCallable } from "../calls/callable.ts";
import { acceptsContent, invokeFunction } from "../calls/invoke.ts";
import { calling } from "../evaluation.ts";
import { globalFunction } from "../library.ts";
import { findFunction, findGlobal, findMixin, findVariable } from "../lookup.ts";
import type { MemberKind, MemberTypes } from "../modules/members.ts";
import { Owner } from "../frame.ts";
import { type Caller, callerOf, reflective } from "./define.ts";
import { loadDynamically } from "./load.ts";
import { memberName, moduleArgument, nameArgument } from "./names.ts";

function functionNamed(name: string, module: Value, caller: Caller): SassFunction | undefined {
  const { site, frame } = caller;
  if (module !== NULL) return moduleArgument(module, caller).members.functions.get(name);
  return findFunction(name, frame) ?? globalFunction(name, site.dialect, frame.run.host);
}

function mixinNamed(name: string, module: Value, caller: Caller): SassMixin | undefined {
  if (module !== NULL) return moduleArgument(module, caller).members.mixins.get(name);
  return findMixin(name, caller.frame);
}

/** A variable that is missing now may be defined later, which no memo would notice. */
function existence(exists: boolean, { frame }: Caller): Value {
  if (!exists) frame.run.effects++;
  return booleanValue(exists);
}

/** The functions that also have a global name. */
function lookups(): { tests: BuiltInFunction[]; getters: BuiltInFunction[]; call: BuiltInFunction } {
  const nameAndModule = ["name", optional("module", NULL)] as const;

  const globalVariableExists = overload(nameAndModule, (context, variable, module) => {
    const caller = callerOf(context);
    const name = nameArgument(variable, caller);
    if (module !== NULL) return booleanValue(moduleArgument(module, caller).members.variables.get(name) !== undefined);
    return existence(findGlobal("variables", name, caller.frame) !== undefined, caller);
  });

  const variableExists = overload(["name"], (context, name) => {
    const caller = callerOf(context);
    return existence(findVariable(nameArgument(name, caller), caller.frame) !== undefined, caller);
  });

  const functionExists = overload(nameAndModule, (context, name, module) => {
    const caller = callerOf(context);
    return booleanValue(functionNamed(nameArgument(name, caller), module, caller) !== undefined);
  });

  const mixinExists = overload(nameAndModule, (context, name, module) => {
    const caller = callerOf(context);
    return booleanValue(mixinNamed(nameArgument(name, caller), module, caller) !== undefined);
  });

  const contentExists = overload([], (context) => {
    const { frame } = callerOf(context);
    if (frame.layout.owner !== Owner.Mixin || frame.contentDepth > 0) {
      throw new ScriptError("content-exists() works only in the body of a mixin.");
    }
    return booleanValue(frame.content !== null);
  });

  const getFunction = overload(
    ["name", optional("css", FALSE), optional("module", NULL)],
    (context, name, css, module) => {
      const caller = callerOf(context);
      if (isTruthy(css)) {
        if (module !== NULL) throw new ScriptError("A CSS function has no module: pass $css or $module, not both.");
        return new FunctionValue(
          new CssFunction(memberName(expectString(name, "name"), caller.site.span, caller.frame.run)),
        );
      }
      const found = functionNamed(nameArgument(name, caller), module, caller);
      if (found === undefined) {
        const hint = removedFunctionHint(nameArgument(name, caller));
        throw new ScriptError(`There is no function called ${describe(name)}.`, { hint });
      }
      if (found instanceof HostFunction) caller.frame.run.noteUnrepeatable();
      return new FunctionValue(found);
    },
  );

  const getMixin = overload(nameAndModule, (context, name, module) => {
    const caller = callerOf(context);
    const found = mixinNamed(nameArgument(name, caller), module, caller);
    if (found === undefined) throw new ScriptError(`There is no mixin called ${describe(name)}.`);
    return new MixinValue(found);
  });

  const call = restOverload(["function"], "args", (context, target, args) => {
    const caller = callerOf(context);
    const { site, frame } = caller;
    let callee: SassFunction;
    if (target.kind === ValueKind.String) {
      const { text } = target;
      context.deprecate(
        "call-string",
        () => `call() takes a function, rather than its name.\nPass get-function("${text}").`,
      );
      callee = functionNamed(text.replaceAll("_", "-"), NULL, caller) ?? new CssFunction(text);
    } else callee = expectFunction(target, "function").callable as SassFunction;
    if (callee instanceof UserCallable) frame.run.noteIndirectCall(callee.environment);
    return invokeFunction(callee, passOn(args), calling(site, `${callee.name}()`), frame);
  });

  return {
    tests: [
      reflective("global-variable-exists", globalVariableExists),
      reflective("variable-exists", variableExists),
      reflective("function-exists", functionExists),
      reflective("mixin-exists", mixinExists),
      reflective("content-exists", contentExists),
    ],
    getters: [reflective("get-function", getFunction), reflective("get-mixin", getMixin)],
    call: reflective("call", call),
  };
}

/** `module-variables()` and its like: a module's members of one kind, as a map. */
function listing<K extends MemberKind>(kind: K, toValue: (member: MemberTypes[K]) => Value): BuiltInFunction {
  const list = overload(["module"], (context, module) => {
    const caller = callerOf(context);
    const { members } = moduleArgument(module, caller);
    if (kind === "variables") caller.frame.run.effects++;
    const names = members[kind].names();
    return mapOf(
      names.map(context.dialect.quotesNames ? quoted : unquoted),
      names.map((name) => toValue(members.get(kind, name)!)),
    );
  });
  return reflective(`module-${kind}`, list);
}

export function reflectionFunctions(): BuiltInFunction[] {
  const getModule = overload(
    ["module"],
    (context, module) => new ModuleValue(moduleArgument(module, callerOf(context))),
  );
  const load = overload(
    ["url", optional("with", NULL)],
    (context, url, settings) => new ModuleValue(loadDynamically("load()", url, settings, callerOf(context))),
  );
  const { tests, getters, call } = lookups();
  return [
    builtIn("accepts-content", ["mixin"], (_, mixin) =>
      booleanValue(acceptsContent(expectMixin(mixin, "mixin").callable as SassMixin)),
    ),
    ...tests,
    listing("variables", (cell) => cell.value),
    listing("functions", (callable) => new FunctionValue(callable)),
    listing("mixins", (callable) => new MixinValue(callable)),
    ...getters,
    reflective("get-module", getModule),
    reflective("load", load),
    call,
  ];
}

export function reflectionGlobals(): BuiltInFunction[] {
  const { tests, getters, call } = lookups();
  return [...tests, ...getters, call].map((member) => member.asGlobal("meta"));
}
