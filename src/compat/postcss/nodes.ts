// PostCSS's statements with sass-parser's additions. Those are all accessors, so parsing pays nothing for them.
// oxlint-disable no-unsafe-declaration-merging -- The fields of AtRule are the accessors that are defined below.
import * as postcss from "postcss";
import { defaultNamespace } from "../../source/load-urls.ts";
import { openInput, syntaxOf } from "./input.ts";
import { interpolationOf, preludeOf, setInterpolation, valueOf, type Field } from "./parts/binding.ts";
import { qualified, type Expression, type Interpolation } from "./parts/expressions.ts";
import type { Part } from "./parts/part.ts";
import { BLOCK_RULES, RULE_FORMS, type RuleFields } from "./parts/preludes.ts";
import { stringifierFor } from "./print/index.ts";
import { read } from "./read/index.ts";

/** Where a statement is expected, a plain object with the properties of one will do. */
type Props = Readonly<Record<string, unknown>>;
type NewChild = Parameters<postcss.Root["append"]>[0] | Props | readonly Props[];

export class Root extends postcss.Root {
  declare append: (...nodes: NewChild[]) => this;
  declare prepend: (...nodes: NewChild[]) => this;

  get sassType(): "root" {
    return "root";
  }
}

export class Rule extends postcss.Rule {
  declare append: (...nodes: NewChild[]) => this;
  declare prepend: (...nodes: NewChild[]) => this;
  declare selectorInterpolation: Interpolation;

  constructor(props?: postcss.RuleProps | Props) {
    super(props as postcss.RuleProps);
  }

  get sassType(): "rule" {
    return "rule";
  }
}

export class AtRule extends postcss.AtRule {
  declare append: (...nodes: NewChild[]) => this;
  declare prepend: (...nodes: NewChild[]) => this;
  declare nameInterpolation: Interpolation;
  declare paramsInterpolation: Interpolation;

  constructor(props?: postcss.AtRuleProps | Props) {
    // The name decides what the other properties mean, so it goes first.
    super(props && ({ name: impliedName(props), params: "", ...props } as postcss.AtRuleProps));
    if (props !== undefined && BLOCK_RULES.has(impliedName(props) ?? "")) this.nodes ??= [];
  }

  /** `use-rule`, `include-rule` and so on, or `atrule` for one that Sass leaves to CSS. */
  get sassType(): string {
    return isSassRule(this) ? `${this.name}-rule` : "atrule";
  }

  get defaultNamespace(): string | undefined {
    return this.useUrl === undefined ? undefined : defaultNamespace(this.useUrl);
  }

  /** The name that postcss-less gives to a variable's `params`. */
  get value(): string | undefined {
    return syntaxOf(this) === "less" && this.variable === true ? this.params : undefined;
  }

  set value(value: string) {
    if (this.value === undefined) setOwn(this, "value", value);
    else this.params = value;
  }
}

export interface AtRule extends RuleFields {}

export class Declaration extends postcss.Declaration {
  declare propInterpolation: Interpolation;
  /** Undefined if there is no value. */
  declare valueExpression: Expression | undefined;
  /** The same as `valueExpression`. */
  declare expression: Expression | undefined;

  constructor(props?: postcss.DeclarationProps | Props) {
    super(props as postcss.DeclarationProps);
  }

  get sassType(): "decl" | "variable-declaration" {
    return "decl";
  }
}

export class VariableDeclaration extends Declaration {
  /** Whether it has `!default`. */
  declare guarded: boolean;
  declare global: boolean;

  override get sassType(): "variable-declaration" {
    return "variable-declaration";
  }

  get namespace(): string | undefined {
    const dot = this.prop?.indexOf(".$") ?? -1;
    return dot < 0 ? undefined : this.prop.slice(0, dot);
  }

  set namespace(namespace: string | undefined) {
    this.prop = qualified(namespace, `$${this.variableName}`);
  }

  /** Without the `$`. */
  get variableName(): string {
    return this.prop?.slice(this.prop.indexOf("$") + 1) ?? "";
  }

  set variableName(name: string) {
    this.prop = qualified(this.namespace, `$${name}`);
  }
}

/** `font: 12px { … }`, as postcss-scss gives it: a declaration that is also a container. */
class NestedDeclaration extends postcss.Container {
  readonly isNested: boolean;

  constructor() {
    super();
    this.type = "decl";
    this.isNested = true;
  }

  get sassType(): "decl" {
    return "decl";
  }
}

export class Comment extends postcss.Comment {
  declare textInterpolation: Interpolation;

  constructor(props?: postcss.CommentProps | Props) {
    super(props as postcss.CommentProps);
  }

  get sassType(): "comment" | "sass-comment" {
    return this.raws.inline ? "sass-comment" : "comment";
  }
}

export const CLASSES = {
  Root,
  Rule,
  AtRule,
  Declaration,
  VariableDeclaration,
  NestedDeclaration: NestedDeclaration as unknown as typeof Declaration,
  Comment,
};

function isSassRule(node: AtRule): boolean {
  const syntax = syntaxOf(node);
  if (syntax === "css" || syntax === "less") return false;
  return (
    node.name === "import" ||
    (RULE_FORMS.has(node.name) && !(node.name === "function" && node.params?.startsWith("--")))
  );
}

function impliedName(props: object): string | undefined {
  return [...RULE_FORMS].find(([, { fields }]) => fields[0] in props)?.[0];
}

function setOwn(node: object, name: string, value: unknown): void {
  Object.defineProperty(node, name, { value, writable: true, enumerable: true, configurable: true });
}

type Class<Instance> = { prototype: Instance };

function showInterpolation({ prototype }: Class<postcss.Node>, field: Field): void {
  Object.defineProperty(prototype, `${field}Interpolation`, {
    get(this: postcss.Node) {
      return interpolationOf(this, field);
    },
    set(this: postcss.Node, props: string) {
      setInterpolation(this, field, props);
    },
  });
}

/** Shows a field of a statement's part as its own. Without such a part, the name is free for a plugin's data. */
function showField<Node>(
  { prototype }: Class<Node>,
  name: string,
  field: string,
  partOf: (node: Node) => Part | null,
): void {
  Object.defineProperty(prototype, name, {
    get(this: Node) {
      return partOf(this)?.fields.get(field);
    },
    set(this: Node & object, value: unknown) {
      const part = partOf(this);
      if (part === null) setOwn(this, name, value);
      else Object.assign(part, { [field]: value });
    },
  });
}

/** Turns text and plain objects into nodes of these classes, where PostCSS would read them as CSS. */
function toChildren(container: postcss.Container, child: unknown): unknown {
  if (typeof child === "string") {
    const root = read(openInput(child, syntaxOf(container), undefined), CLASSES);
    root.walk((node) => void delete node.source);
    return root;
  }
  if (Array.isArray(child)) return child.map((item) => (typeof item === "string" ? item : toChildren(container, item)));
  if (typeof child !== "object" || child === null || "type" in child) return child;
  const props = child as Props;
  if ("variableName" in props || String(props.prop).startsWith("$")) return new VariableDeclaration(props);
  if (
    ("prop" in props || "propInterpolation" in props) &&
    ("value" in props || "valueExpression" in props || "expression" in props)
  ) {
    return new Declaration(props);
  }
  if ("selector" in props || "selectors" in props || "selectorInterpolation" in props) return new Rule(props);
  if ("name" in props || "nameInterpolation" in props || impliedName(props) !== undefined) return new AtRule(props);
  return "text" in props || "textInterpolation" in props ? new Comment(props) : child;
}

for (const { prototype } of [Root, Rule, AtRule, Declaration, CLASSES.NestedDeclaration, Comment]) {
  const base = Object.getPrototypeOf(prototype);
  const method = (name: string, value: unknown): unknown =>
    Object.defineProperty(prototype, name, { value, writable: true });
  method("toString", function (this: postcss.Node, stringifier: unknown = stringifierFor(syntaxOf(this))) {
    return base.toString.call(this, stringifier);
  });
  if (!(prototype instanceof postcss.Container)) continue;
  method("normalize", function (this: postcss.Container, child: unknown, ...place: unknown[]) {
    return base.normalize.call(this, toChildren(this, child), ...place);
  });
}

showInterpolation(Rule, "selector");
showInterpolation(AtRule, "name");
showInterpolation(AtRule, "params");
showInterpolation(Comment, "text");
for (const Class of [Declaration, CLASSES.NestedDeclaration]) {
  showInterpolation(Class, "prop");
  showField(Class, "valueExpression", "valueExpression", valueOf);
  showField(Class, "expression", "valueExpression", valueOf);
}
showField(VariableDeclaration, "guarded", "guarded", valueOf);
showField(VariableDeclaration, "global", "global", valueOf);
for (const field of new Set([...RULE_FORMS.values()].flatMap(({ fields }) => fields))) {
  showField(AtRule, field, field, (node) => {
    const form = RULE_FORMS.get(node.name);
    return form?.fields.includes(field) && isSassRule(node) ? preludeOf(node, form) : null;
  });
}
