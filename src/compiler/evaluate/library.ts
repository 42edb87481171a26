// What a stylesheet can use without loading a file: the sass: modules and the global functions.
import { colorLibrary } from "../builtins/color/index.ts";
import { builtIn, type BuiltInFunction, type BuiltInLibrary, type Overload } from "../builtins/define.ts";
import { listLibrary } from "../builtins/list.ts";
import { mapLibrary } from "../builtins/map.ts";
import { mathLibrary } from "../builtins/math.ts";
import { metaLibrary } from "../builtins/meta.ts";
import { selectorLibrary } from "../builtins/selector.ts";
import { stringLibrary } from "../builtins/string.ts";
import type { Dialect } from "../dialect.ts";
import type { HostFunction } from "../host.ts";
import { memberName } from "../parse/identifier.ts";
import { isTruthy } from "../values/value.ts";
import type { SassFunction } from "./calls/callable.ts";
import { Signature } from "./calls/signature.ts";
import { Cell } from "./environment.ts";
import { Members } from "./modules/members.ts";
import { Module } from "./modules/module.ts";
import { reflectionFunctions, reflectionGlobals } from "./reflection/functions.ts";
import { reflectionMixins } from "./reflection/mixins.ts";

/** `if()` as a first-class function. A direct call is syntax, since it evaluates only one branch. */
const ifFunction = builtIn("if", ["condition", "if-true", "if-false"], (_, condition, ifTrue, ifFalse) =>
  isTruthy(condition) ? ifTrue : ifFalse,
);

const LIBRARIES: ReadonlyMap<string, BuiltInLibrary> = new Map([
  ["sass:color", colorLibrary],
  ["sass:list", listLibrary],
  ["sass:map", mapLibrary],
  ["sass:math", mathLibrary],
  ["sass:meta", metaLibrary],
  ["sass:selector", selectorLibrary],
  ["sass:string", stringLibrary],
]);

export const BUILT_IN_URLS: readonly string[] = [...LIBRARIES.keys()];

export class Library {
  private readonly signatures = new Map<Overload, Signature>();
  private globals: Map<string, BuiltInFunction | HostFunction> | null = null;

  constructor(
    private readonly hostFunctions: readonly HostFunction[],
    private readonly modules: Map<string, Module>,
  ) {}

  module(url: string): Module | undefined {
    let module = this.modules.get(url);
    if (module === undefined && LIBRARIES.has(url)) this.modules.set(url, (module = builtInModule(url)));
    return module;
  }

  globalFunction(name: string, dialect: Dialect): SassFunction | undefined {
    if (dialect.removedFunctions.has(name))
      return this.hostFunctions.findLast((host) => memberName(host.name) === name);
    return (this.globals ??= this.collectGlobals()).get(name);
  }

  signatureOf({ name }: BuiltInFunction, overload: Overload): Signature {
    let signature = this.signatures.get(overload);
    if (signature === undefined) this.signatures.set(overload, (signature = Signature.builtIn(name, overload)));
    return signature;
  }

  private collectGlobals(): Map<string, BuiltInFunction | HostFunction> {
    const globals = new Map<string, BuiltInFunction | HostFunction>();
    for (const member of this.hostFunctions) globals.set(memberName(member.name), member);
    for (const library of LIBRARIES.values()) for (const member of library.globals) globals.set(member.name, member);
    for (const member of [...reflectionGlobals(), ifFunction]) globals.set(member.name, member);
    return globals;
  }
}

function builtInModule(url: string): Module {
  const { functions, variables = {} } = LIBRARIES.get(url)!;
  const members = new Members();
  for (const member of functions) members.functions.set(member.name, member);
  for (const [name, value] of Object.entries(variables)) members.variables.set(name, new Cell(value, null, null));
  if (url === "sass:meta") {
    for (const member of reflectionFunctions()) members.functions.set(member.name, member);
    for (const member of reflectionMixins()) members.mixins.set(member.name, member);
  }
  return new Module(url, members, null, null);
}
