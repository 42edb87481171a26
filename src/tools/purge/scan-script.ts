// Finds the strings that a script may make, and the tags and attributes of its JSX.
import { parse, type ParserPlugin } from "@babel/parser";
import type { CallExpression, Node } from "@babel/types";
import { addTo } from "../sheet.ts";
import { scanText } from "./scan-text.ts";
import type { Usage } from "./usage.ts";
import { HOLE } from "./words.ts";

export type ScriptLanguage = "jsx" | "ts" | "tsx";

const PLUGINS: Readonly<Record<ScriptLanguage, ParserPlugin[]>> = {
  jsx: ["jsx", "decorators"],
  ts: ["typescript", "decorators-legacy"],
  tsx: ["typescript", "jsx", "decorators-legacy"],
};

/** Names in a script that make an element without spelling its tag. */
const MAKES_TAG: ReadonlyMap<string, string> = new Map([
  ["Image", "img"],
  ["Audio", "audio"],
  ["Option", "option"],
  ["innerText", "br"],
  ["outerText", "br"],
  ["insertRow", "tr"],
  ["insertCell", "td"],
  ["createTHead", "thead"],
  ["createTFoot", "tfoot"],
  ["createCaption", "caption"],
]);

/** Beyond this many ways to spell a string, anything may stand round them. */
const MAX_SPELLINGS = 64;
const UNKNOWN: readonly string[] = [HOLE];

export function scanScript(code: string, language: ScriptLanguage, usage: Usage): void {
  try {
    const { program } = parse(code, {
      sourceType: "unambiguous",
      plugins: PLUGINS[language],
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      attachComment: false,
    });
    new ScriptScanner(usage).scan(program);
  } catch (error) {
    // A RangeError is code nested deeper than the stack.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    scanText(code, usage);
  }
}

class ScriptScanner {
  /** The strings that a variable of each name is given, in any scope. */
  private readonly constants = new Map<string, string[]>();
  /** The names that stylesheets are imported under, whose properties are classes. */
  private readonly cssModules = new Set<string>();
  private readonly spelled = new Map<Node, readonly string[]>();

  constructor(private readonly usage: Usage) {}

  scan(program: Node): void {
    const nodes = descendants(program);
    for (const node of nodes) this.declare(node);
    // Inner nodes go first, so that spelling a long sum needs no deep recursion.
    for (const node of nodes.reverse()) this.visit(node);
  }

  private declare(node: Node): void {
    if (node.type === "VariableDeclarator") this.assign(node.id, node.init);
    else if (node.type === "AssignmentExpression" || node.type === "AssignmentPattern")
      this.assign(node.left, node.right);
    else if (node.type === "ImportDeclaration" && /\.(?:s?css|sass|less)$/.test(node.source.value)) {
      for (const specifier of node.specifiers) {
        this.cssModules.add(specifier.local.name);
        if (specifier.type === "ImportSpecifier") this.addKey(specifier.imported);
      }
    }
  }

  private assign(target: Node, value: Node | null | undefined): void {
    if (target.type !== "Identifier" || value?.type !== "StringLiteral") return;
    const known = this.constants.get(target.name) ?? [];
    if (known.length < 4 && !known.includes(value.value)) addTo(this.constants, target.name, value.value);
  }

  private visit(node: Node): void {
    const { usage } = this;
    switch (node.type) {
      case "DirectiveLiteral":
        return usage.words.add(node.value);
      case "StringLiteral":
        // It may be a template of its own.
        return node.value.includes("{") ? scanText(node.value, usage) : usage.words.add(node.value);
      case "TemplateLiteral":
      case "BinaryExpression":
      case "AssignmentExpression":
      case "CallExpression":
        for (const text of this.spellings(node)) usage.words.add(text);
        return;
      case "ObjectProperty":
        return node.computed ? undefined : this.addKey(node.key);
      case "MemberExpression":
      case "OptionalMemberExpression":
        if (node.computed || node.property.type !== "Identifier") return;
        usage.properties.add(node.property.name);
        if (node.object.type === "Identifier" && this.cssModules.has(node.object.name)) this.addKey(node.property);
        return;
      case "Identifier":
        if (MAKES_TAG.has(node.name)) usage.tags.add(MAKES_TAG.get(node.name)!);
        return;
      case "JSXOpeningElement":
        if (node.name.type === "JSXIdentifier") usage.tags.add(node.name.name.toLowerCase());
        return;
      case "JSXAttribute":
        // A namespace, as in `class:open`, may make the name a class.
        if (node.name.type === "JSXIdentifier") usage.properties.add(node.name.name);
        else usage.words.add(node.name.name.name);
        return;
    }
  }

  /** A key counts as a string, for `classnames({ active })` and its like. */
  private addKey(key: Node): void {
    if (key.type === "Identifier") this.usage.words.add(key.name);
  }

  /** The strings that an expression may give, with holes for what is unknown. */
  private spellings(node: Node | null): readonly string[] {
    if (node === null) return UNKNOWN;
    const spellings = this.spelled.get(node) ?? this.spell(node);
    if (spellings !== UNKNOWN) this.spelled.set(node, spellings);
    return spellings;
  }

  private spell(node: Node): readonly string[] {
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
        return [String(node.value)];
      case "Identifier":
        // Scopes are not told apart, so the variable may also be another one.
        return this.constants.get(node.name)?.concat(HOLE) ?? UNKNOWN;
      case "TemplateLiteral":
        return this.concatenate(
          node.quasis.flatMap(({ value, tail }, index) => {
            const text = [value.cooked ?? value.raw];
            return tail ? [text] : [text, this.spellings(node.expressions[index])];
          }),
        );
      case "BinaryExpression":
        return node.operator === "+"
          ? this.concatenate([this.spellings(node.left), this.spellings(node.right)])
          : UNKNOWN;
      case "AssignmentExpression":
        return node.operator === "+="
          ? this.concatenate([this.spellings(node.left), this.spellings(node.right)])
          : UNKNOWN;
      case "ConditionalExpression":
        return [...this.spellings(node.consequent), ...this.spellings(node.alternate)];
      case "LogicalExpression":
        return [...this.spellings(node.left), ...this.spellings(node.right)];
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
        return this.spellings(node.expression);
      case "CallExpression":
        return this.spellCall(node);
      default:
        return UNKNOWN;
    }
  }

  private spellCall({ callee, arguments: args }: CallExpression): readonly string[] {
    if (callee.type !== "MemberExpression" || callee.property.type !== "Identifier") return UNKNOWN;
    const { object, property } = callee;
    switch (property.name) {
      case "concat":
        return this.concatenate([object, ...args].map((part) => this.spellings(part)));
      case "toLowerCase":
        return this.spellings(object).map((text) => text.toLowerCase());
      case "join": {
        const joint = args.length === 0 ? [","] : this.spellings(args[0]);
        const items = object.type === "ArrayExpression" ? object.elements : [null, null];
        return this.concatenate(items.flatMap((item) => [joint, this.spellings(item)]).slice(1));
      }
      default:
        return UNKNOWN;
    }
  }

  /** Only the first and last words of a string can join others, so those between are recorded here and left out. */
  private concatenate(parts: ReadonlyArray<readonly string[]>): readonly string[] {
    const { words } = this.usage;
    let starts: readonly string[] = [""];
    for (const part of parts) {
      const texts = new Set<string>();
      for (const start of starts) {
        for (const end of part) {
          const tokens = (start + end).replaceAll(HOLE + HOLE, HOLE).split(/\s+/);
          for (const token of tokens.splice(1, tokens.length - 2)) words.add(token);
          texts.add(tokens.join(" "));
        }
      }
      starts = [...texts];
      if (starts.length <= MAX_SPELLINGS) continue;
      for (const text of starts) words.add(HOLE + text + HOLE);
      starts = UNKNOWN;
    }
    return starts;
  }
}

/** Parents come before their children. */
function descendants(root: Node): Node[] {
  const nodes = [root];
  const add = (value: unknown): void => {
    if (typeof (value as Partial<Node> | null)?.type === "string") nodes.push(value as Node);
  };
  for (const node of nodes) {
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) value.forEach(add);
      else add(value);
    }
  }
  return nodes;
}
