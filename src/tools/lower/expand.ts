// Substitutes the calls in one value, under one choice of which conditions hold.
import type { Conditions, CustomFunction, Library } from "./library.ts";
import type { Call, Piece, Reference, Template } from "./template.ts";
import { coerce, type Destination } from "./types.ts";
import { concatenate, isCssWideKeyword, literal, Obstacle, orElse, reference, type Value } from "./value.ts";

const MAX_DEPTH = 100;
const MAX_STEPS = 100_000;

/** The names of one call. A function also sees those of its callers, and through them the element's. */
class Scope {
  private readonly values = new Map<string, Value>();
  private readonly pending = new Set<string>();

  constructor(
    readonly outer: Scope | null,
    /** Gives undefined for a name that is not this scope's. */
    private readonly resolve: (name: string, scope: Scope) => Value | undefined,
  ) {}

  own(name: string): Value | undefined {
    if (this.values.has(name)) return this.values.get(name);
    if (this.pending.has(name)) throw new Obstacle(`${name} depends on itself`);
    this.pending.add(name);
    const value = this.resolve(name, this);
    this.pending.delete(name);
    if (value !== undefined) this.values.set(name, value);
    return value;
  }
}

export class Expander {
  /** The element's own custom properties that were read, whether or not they reached the result. */
  readonly reads = new Set<string>();
  private readonly destination: Destination;
  private holds: (condition: string) => boolean = () => false;
  /** The functions being called, and those among them whose arguments are still being read. */
  private readonly active = new Map<string, "arguments" | "body">();
  private depth = 0;
  private steps = 0;

  constructor(
    private readonly library: Library,
    property: string,
  ) {
    this.destination = {
      property,
      typeOf: (name) => /^<([\w-]+)>$/.exec(library.registered.get(name) ?? "")?.[1] ?? null,
    };
  }

  /** Throws an `Obstacle` if no value means the same. The limit on steps covers all the runs together. */
  run(template: Template, holds: (condition: string) => boolean): Value {
    this.holds = holds;
    return this.substitute(template, null);
  }

  private substitute(template: Template, scope: Scope | null): Value {
    this.steps += template.length + 1;
    if (this.steps > MAX_STEPS) throw new Obstacle(`it takes more than ${MAX_STEPS} steps to expand`);
    if (++this.depth > MAX_DEPTH) throw new Obstacle(`its calls and references nest more than ${MAX_DEPTH} deep`);
    const value = concatenate(template.map((piece) => this.piece(piece, scope)));
    this.depth--;
    return value;
  }

  private piece(piece: Piece, scope: Scope | null): Value {
    if (typeof piece === "string") return literal(piece);
    if (piece.kind === "substitution") {
      if (piece.readsScope && scope !== null)
        throw new Obstacle("a style query or inherit() reads the function's own scope");
      const content = this.substitute(piece.content, scope);
      if (content === null) throw new Obstacle("an invalid value stands inside if(), attr() or env()");
      return { ...content, isDeferred: true, mayFail: true, reference: null };
    }
    const value = piece.kind === "call" ? this.call(piece, scope) : this.reference(piece, scope);
    return value?.isUnreduced && piece.isInMath ? { ...value, isUnreduced: false } : value;
  }

  private reference({ name, spelling, fallback }: Reference, scope: Scope | null): Value {
    const value = this.lookUp(name, spelling, scope);
    return fallback === null ? value : orElse(value, () => this.substitute(fallback, scope));
  }

  private lookUp(name: string, spelling: string, innermost: Scope | null): Value {
    for (let scope = innermost; scope !== null; scope = scope.outer) {
      const value = scope.own(name);
      if (value !== undefined) return value;
    }
    this.reads.add(name);
    return reference(spelling, null);
  }

  private call({ name, args }: Call, caller: Scope | null): Value {
    const state = this.active.get(name);
    if (state === "body") throw new Obstacle(`${name}() is recursive`);
    if (state === "arguments")
      throw new Obstacle(`${name}() is called in its own argument, which Chromium takes for recursion`);
    const definition = this.library.candidates(name).find(({ conditions }) => this.allHold(conditions));
    if (definition === undefined) {
      throw new Obstacle(
        `${name}() is ${this.library.definitions.has(name) ? "not always" : "not"} defined in this stylesheet`,
      );
    }
    const callee = this.library.functionOf(definition.rule, name);
    const missing = callee.parameters.slice(args.length).find(({ fallback }) => fallback === null);
    if (missing !== undefined) throw new Obstacle(`${name}() needs an argument for ${missing.name}`);
    if (args.length > callee.parameters.length)
      throw new Obstacle(`${name}() is given more arguments than it has parameters`);

    this.active.set(name, "arguments");
    const values = args.map((arg) => withoutKeyword(this.substitute(arg, caller)));
    this.active.set(name, "body");
    const result = this.runBody(callee, this.bind(callee, values, caller));
    this.active.delete(name);
    return result;
  }

  private bind({ parameters }: CustomFunction, args: readonly Value[], caller: Scope | null): Scope {
    const { destination } = this;
    const bound = new Scope(caller, (name, scope) => {
      const index = parameters.findIndex((parameter) => parameter.name === name);
      if (index < 0) return undefined;
      const { type, fallback } = parameters[index];
      const byDefault = (): Value =>
        fallback && coerce(withoutKeyword(this.substitute(fallback, scope)), type, destination);
      return orElse(coerce(args[index] ?? null, type, destination), byDefault);
    });
    for (const { name } of parameters) bound.own(name);
    return bound;
  }

  private runBody({ body, parameters, returns }: CustomFunction, bound: Scope): Value {
    const assigned = (name: string): Template | undefined =>
      body.get(name)?.findLast(({ conditions }) => this.allHold(conditions))?.value;
    const locals = new Scope(bound, (name, scope) => {
      const template = assigned(name);
      if (template === undefined) return undefined;
      const keyword = template.length === 1 && typeof template[0] === "string" ? template[0].toLowerCase() : "";
      if (keyword === "initial") return bound.own(name) ?? null;
      const value = keyword === "inherit" ? this.lookUp(name, name, bound.outer) : this.substitute(template, scope);
      const type = parameters.find((parameter) => parameter.name === name)?.type ?? null;
      return coerce(withoutKeyword(value), type, this.destination);
    });
    // A browser evaluates every local, so a cycle in an unused one counts too.
    for (const name of body.keys()) if (name !== "result") locals.own(name);
    const result = assigned("result");
    if (result === undefined) return null;
    const value = this.substitute(result, locals);
    return returns === null ? value : coerce(withoutKeyword(value), returns, this.destination);
  }

  private allHold(conditions: Conditions): boolean {
    return conditions.every((condition) => this.holds(condition));
  }
}

/** Browsers and the standard disagree on what a keyword such as `inherit` means in an argument or a local. */
function withoutKeyword(value: Value): Value {
  if (value !== null && isCssWideKeyword(value.text))
    throw new Obstacle(`${value.text} has a meaning of its own inside a function`);
  return value;
}
