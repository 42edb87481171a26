// Which statements of a block must keep their order. Each statement reads and writes named resources, such as a
// variable or a longhand property. Two may swap unless one writes what the other reads or writes.
import type { Node } from "../../syntax/index.ts";
import { plainName, PropertyTable } from "./properties.ts";

/** The resources that stand for many others. No property or variable has such a name. */
const enum All {
  Statements = " statements",
  Properties = " properties",
  CustomProperties = " custom properties",
  Extends = " extends",
  /** The variables that a function can see. */
  Shared = " shared",
}

interface Footprint {
  readonly reads: string[];
  readonly writes: string[];
}

interface Resource {
  writer: number;
  readers: number[];
}

/** What a file's own functions can do to the statements that call them. */
interface Functions {
  /** Whether one is defined inside a block, where it sees local variables. */
  readonly areNested: boolean;
  /** The functions that may assign to a variable outside themselves. */
  readonly impure: ReadonlySet<string>;
}

const CONTROL_RULES: ReadonlySet<string | null> = new Set(["if", "else", "each", "for", "while"]);

/** Constant, but built only when something has to be sorted. */
let table: PropertyTable | undefined;

export class Dependencies {
  private readonly functions: Functions;

  constructor(stylesheet: Node) {
    this.functions = functionsOf(stylesheet);
  }

  /** For each run of nodes, which is a statement and its comments, the earlier runs that must stay before it. */
  among(runs: readonly (readonly Node[])[]): number[][] {
    const resources = new Map<string, Resource>();
    const resourceNamed = (name: string): Resource => {
      let resource = resources.get(name);
      if (resource === undefined) resources.set(name, (resource = { writer: -1, readers: [] }));
      return resource;
    };
    return runs.map((nodes, index) => {
      const footprint: Footprint = { reads: [All.Statements], writes: [] };
      for (const node of nodes) this.trace(node, "", footprint);
      const earlier = new Set<number>();
      for (const resource of footprint.reads.map(resourceNamed)) {
        earlier.add(resource.writer);
        resource.readers.push(index);
      }
      for (const resource of footprint.writes.map(resourceNamed)) {
        earlier.add(resource.writer);
        for (const reader of resource.readers) earlier.add(reader);
        resource.writer = index;
        resource.readers = [];
      }
      return [...earlier].filter((other) => other >= 0 && other !== index);
    });
  }

  /** `outer` is the start of the name that nested properties get. */
  private trace(node: Node, outer: string, footprint: Footprint): void {
    if (node.type === "Declaration") return this.traceDeclaration(node, outer, footprint);
    if (node.type === "VariableDeclaration") {
      footprint.writes.push(`$${memberName(node)}`);
      if (this.isShared(node)) footprint.writes.push(All.Shared);
    } else if (node.type === "AtRule" ? node.name === "extend" : node.type === "Rule" && node.block === null) {
      footprint.writes.push(All.Extends);
    } else if (!node.isTrivia && node.type !== "Punctuation") {
      // A mixin or an import can do anything, and a nested rule splits the one around it.
      return void footprint.writes.push(All.Statements);
    }
    this.traceExpressions(node, footprint);
  }

  private traceDeclaration(node: Node, outer: string, footprint: Footprint): void {
    const name = outer + (node.name ?? "");
    const { reads, writes } = footprint;
    const isInterpolated = name.includes("{");
    reads.push(All.Properties);
    if (name.startsWith("--")) {
      (isInterpolated ? writes : reads).push(All.CustomProperties);
      writes.push(name);
    } else if (isInterpolated || plainName(name) === "all") {
      writes.push(All.Properties);
    } else {
      const { sets, aliases } = (table ??= new PropertyTable()).coverageOf(plainName(name));
      writes.push(...sets);
      reads.push(...aliases);
    }
    for (const child of node.children) {
      if (child.type !== "Block") this.traceExpressions(child, footprint);
      else for (const nested of child.children) this.trace(nested, `${name}-`, footprint);
    }
  }

  private traceExpressions(node: Node, footprint: Footprint): void {
    if (node.type === "Variable") {
      footprint.reads.push(`$${memberName(node)}`);
    } else if (node.type === "FunctionCall") {
      const name = memberName(node);
      footprint.reads.push(All.Shared);
      if (name === "variable-exists" || this.functions.impure.has(name)) footprint.writes.push(All.Statements);
    }
    for (const child of node.children) this.traceExpressions(child, footprint);
  }

  private isShared(assignment: Node): boolean {
    if (this.functions.areNested || assignsGlobal(assignment)) return true;
    // Control rules that stand at the top level assign to global variables.
    for (let rule = assignment.parent?.parent; rule?.parent; rule = rule.parent.parent) {
      if (rule.type !== "AtRule" || !CONTROL_RULES.has(rule.name)) return false;
    }
    return true;
  }
}

function memberName(node: Node): string {
  return (node.name ?? "").replaceAll("_", "-");
}

function assignsGlobal(assignment: Node): boolean {
  return assignment.namespace !== null || assignment.flags.includes("global");
}

function functionsOf(stylesheet: Node): Functions {
  const definitions: Node[] = [];
  if (stylesheet.text.includes("@function")) {
    stylesheet.walkStatements((node) => {
      if (node.type === "AtRule" && node.name === "function") definitions.push(node);
    });
  }
  const areNested = definitions.some((definition) => definition.parent !== stylesheet);
  const hasEffects = definitions.some((definition) =>
    definition
      .findAll("VariableDeclaration")
      .some((assignment) => definition.parent !== stylesheet || assignsGlobal(assignment)),
  );
  // Any of them may call the one that has the effect.
  const names = hasEffects
    ? definitions.map((definition) => memberName(definition.prelude?.parts[0] ?? definition))
    : [];
  return { areNested, impure: new Set(names) };
}
