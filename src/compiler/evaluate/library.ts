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
import type { Host } from "../host.ts";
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

// Each table is made on first use, and nothing changes what it holds.
const modules = new Map<string, Module>();
const signatures = new Map<BuiltInFunction, readonly Signature[]>();
let globals: ReadonlyMap<string, BuiltInFunction> | null = null;

export function findBuiltInModule(url: string): Module | undefined {
  let module = modules.get(url);
  if (module === undefined && LIBRARIES.has(url)) modules.set(url, (module = builtInModule(url)));
  return module;
}

/** A built-in comes before a custom function of its name. */
export function globalFunction(name: string, dialect: Dialect, { functions }: Host): SassFunction | undefined {
  const found = (globals ??= collectGlobals()).get(name);
  if (found !== undefined && !dialect.removedFunctions.has(name)) return found;
  for (let i = functions.length - 1; i >= 0; i--) if (memberName(functions[i].name) === name) return functions[i];
  return undefined;
}

export function signatureOf(callee: BuiltInFunction, overload: Overload): Signature {
  let known = signatures.get(callee);
  if (known === undefined) signatures.set(callee, (known = Signature.builtIn(callee)));
  return known[callee.overloads.indexOf(overload)];
}

function collectGlobals(): Map<string, BuiltInFunction> {
  const members = [...LIBRARIES.values()].flatMap((library) => library.globals);
  return byName([...members, ...reflectionGlobals(), ifFunction]);
}

function builtInModule(url: string): Module {
  const { functions, variables = {} } = LIBRARIES.get(url)!;
  const isMeta = url === "sass:meta";
  const members = Members.over({
    variables: new Map(Object.entries(variables).map(([name, value]) => [name, new Cell(value, null, null)])),
    functions: byName(isMeta ? [...functions, ...reflectionFunctions()] : functions),
    mixins: byName(isMeta ? reflectionMixins() : []),
  });
  return new Module(url, members, null, null);
}

function byName<Member extends { readonly name: string }>(members: readonly Member[]): Map<string, Member> {
  return new Map(members.map((member) => [member.name, member]));
}
