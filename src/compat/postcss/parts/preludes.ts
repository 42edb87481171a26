// The text after a Sass at-rule's name, or after a declaration's colon, as one part. Its statement shows its fields.
import { defaultNamespace } from "../../../source/load-urls.ts";
import type { Node as TreeNode } from "../../../syntax/index.ts";
import { ArgumentList, qualified, toExpression, type Expression } from "./expressions.ts";
import { Configuration, ParameterList } from "./members.ts";
import type { PartReader } from "./part-reader.ts";
import { asIs, define, escapeString, instanceOf, Part, type Coercion } from "./part.ts";

/** Each Sass at-rule has its own few of these. For the others they are undefined. */
export interface RuleFields {
  useUrl?: string;
  forwardUrl?: string;
  /** Of `@use`, where null stands for `as *`, and of `@include`. */
  namespace?: string | null;
  prefix?: string;
  show?: readonly string[];
  hide?: readonly string[];
  configuration?: Configuration;
  mixinName?: string;
  functionName?: string;
  includeName?: string;
  parameters?: ParameterList;
  arguments?: ArgumentList;
  using?: ParameterList;
  contentArguments?: ArgumentList;
  ifCondition?: Expression;
  elseCondition?: Expression;
  whileCondition?: Expression;
  returnExpression?: Expression;
  debugExpression?: Expression;
  warnExpression?: Expression;
  errorExpression?: Expression;
  variables?: readonly string[];
  eachExpression?: Expression;
  /** The counter of `@for`. In Less, true for a variable's declaration. */
  variable?: string | boolean;
  fromExpression?: Expression;
  to?: "to" | "through";
  toExpression?: Expression;
}

export interface ValueFields {
  valueExpression?: Expression;
  guarded?: boolean;
  global?: boolean;
}

/** The grammar of one kind of text. */
export interface Form<Fields> {
  /** The first is the one that tells which at-rule is meant. */
  readonly fields: readonly string[];
  /** `parts` are those of the tree's `Prelude` or `Value`. Gives null if they make no sense. */
  read(parts: readonly TreeNode[], reader: PartReader): Fields | null;
  create(fields: Fields): Part;
}

function form<Fields extends object>(
  coercions: { [Field in keyof Fields]: Coercion },
  read: Form<Fields>["read"],
  format: (fields: Fields) => string,
): Form<Fields> {
  class Prelude extends Part {
    protected format(): string {
      return format(this as unknown as Fields);
    }
  }
  define(Prelude, "prelude", coercions);
  return { fields: Object.keys(coercions), read, create: (fields) => new Prelude(fields) };
}

const ruleForm = form<RuleFields>;
const names = (list: Iterable<string>): string[] => [...list];
const toArguments = instanceOf(ArgumentList);
const toParameters = instanceOf(ParameterList);
const toConfiguration = instanceOf(Configuration);

function quoted(url: string = ""): string {
  return `"${escapeString(url, '"')}"`;
}

/** The part that follows a keyword. */
function after(parts: readonly TreeNode[], word: string): TreeNode | undefined {
  return parts.find((_, index) => parts[index - 1]?.type === "Keyword" && parts[index - 1].text === word);
}

function argumentsIn(parts: readonly TreeNode[], reader: PartReader): ArgumentList {
  const node = parts.find((part) => part.type === "Arguments");
  return node === undefined ? new ArgumentList() : reader.arguments(node);
}

function parametersIn(parts: readonly TreeNode[], reader: PartReader): ParameterList | undefined {
  const node = parts.find((part) => part.type === "Parameters");
  return node && reader.parameters(node);
}

function configured(fields: RuleFields, parts: readonly TreeNode[], reader: PartReader): RuleFields | null {
  const node = after(parts, "with");
  const configuration = node === undefined ? new Configuration() : reader.configuration(node);
  return configuration && { ...fields, configuration };
}

function withClause(configuration: Configuration | undefined): string {
  return configuration?.size ? ` with ${configuration}` : "";
}

/** A list that may be left out is, if it is empty and was not written. */
function optional(list: ArgumentList | ParameterList | undefined): string {
  return list && (list.nodes.length > 0 || list.raws.empty !== undefined) ? String(list) : "";
}

function expressionForm(field: keyof RuleFields): Form<RuleFields> {
  return ruleForm(
    { [field]: toExpression },
    ([node], reader) => ({ [field]: node && reader.expression(node) }),
    (fields) => String(fields[field] ?? ""),
  );
}

export const BLOCK_RULES: ReadonlySet<string> = new Set(["mixin", "function", "if", "else", "while", "each", "for"]);

export const RULE_FORMS: ReadonlyMap<string, Form<RuleFields>> = new Map(
  Object.entries({
    use: ruleForm(
      { useUrl: String, namespace: asIs, configuration: toConfiguration },
      (parts, reader) => {
        const useUrl = parts[0]?.unquoted;
        const name = after(parts, "as")?.text ?? (useUrl && defaultNamespace(useUrl));
        return configured({ useUrl, namespace: name === "*" ? null : name }, parts, reader);
      },
      ({ useUrl, namespace, configuration }) => {
        const isDefault = namespace === undefined || namespace === defaultNamespace(useUrl ?? "");
        return quoted(useUrl) + (isDefault ? "" : ` as ${namespace ?? "*"}`) + withClause(configuration);
      },
    ),
    forward: ruleForm(
      { forwardUrl: String, prefix: String, show: names, hide: names, configuration: toConfiguration },
      (parts, reader) => {
        const members = (word: string): string[] | undefined => {
          const first = after(parts, word);
          const rest = first && parts.slice(parts.indexOf(first));
          return rest?.filter(({ type }) => type === "Identifier" || type === "Variable").map(({ text }) => text);
        };
        const prefix = after(parts, "as")?.text.slice(0, -1) ?? "";
        return configured(
          { forwardUrl: parts[0]?.unquoted, prefix, show: members("show"), hide: members("hide") },
          parts,
          reader,
        );
      },
      ({ forwardUrl, prefix, show, hide, configuration }) => {
        const members = show?.length ? ` show ${show.join(", ")}` : hide?.length ? ` hide ${hide.join(", ")}` : "";
        return quoted(forwardUrl) + (prefix ? ` as ${prefix}*` : "") + members + withClause(configuration);
      },
    ),
    mixin: ruleForm(
      { mixinName: String, parameters: toParameters },
      (parts, reader) => ({
        mixinName: parts[0]?.text,
        parameters: parametersIn(parts, reader) ?? new ParameterList(),
      }),
      ({ mixinName = "", parameters }) => mixinName + optional(parameters),
    ),
    function: ruleForm(
      { functionName: String, parameters: toParameters },
      (parts, reader) => ({
        functionName: parts[0]?.text,
        parameters: parametersIn(parts, reader) ?? new ParameterList(),
      }),
      ({ functionName = "", parameters }) => `${functionName}${parameters ?? "()"}`,
    ),
    include: ruleForm(
      { includeName: String, namespace: asIs, arguments: toArguments, using: toParameters },
      (parts, reader) => ({
        includeName: parts[0]?.name ?? undefined,
        namespace: parts[0]?.namespace ?? undefined,
        arguments: argumentsIn(parts, reader),
        using: parametersIn(parts, reader),
      }),
      ({ includeName = "", namespace, arguments: list, using }) =>
        qualified(namespace, includeName) + optional(list) + (using ? ` using ${using}` : ""),
    ),
    content: ruleForm(
      { contentArguments: toArguments },
      (parts, reader) => ({ contentArguments: argumentsIn(parts, reader) }),
      ({ contentArguments }) => optional(contentArguments),
    ),
    if: expressionForm("ifCondition"),
    else: ruleForm(
      { elseCondition: toExpression },
      ([, node], reader) => ({ elseCondition: node && reader.expression(node) }),
      ({ elseCondition }) => (elseCondition ? `if ${elseCondition}` : ""),
    ),
    while: expressionForm("whileCondition"),
    return: expressionForm("returnExpression"),
    debug: expressionForm("debugExpression"),
    warn: expressionForm("warnExpression"),
    error: expressionForm("errorExpression"),
    each: ruleForm(
      { eachExpression: toExpression, variables: names },
      (parts, reader) => {
        const list = after(parts, "in");
        const variables = list ? parts.slice(0, parts.indexOf(list) - 1).map(({ name }) => name ?? "") : [];
        return { variables, eachExpression: list && reader.expression(list) };
      },
      ({ variables = [], eachExpression }) =>
        `${variables.map((name) => `$${name}`).join(", ")} in ${eachExpression ?? ""}`,
    ),
    for: ruleForm(
      { fromExpression: toExpression, variable: String, to: String, toExpression },
      ([variable, , from, to, end], reader) => ({
        variable: variable?.name ?? undefined,
        fromExpression: from && reader.expression(from),
        to: to?.text.toLowerCase() === "through" ? "through" : "to",
        toExpression: end && reader.expression(end),
      }),
      (rule) => `$${rule.variable ?? ""} from ${rule.fromExpression ?? ""} ${rule.to} ${rule.toExpression ?? ""}`,
    ),
  }),
);

export const VALUE_FORM = form<ValueFields>(
  { valueExpression: toExpression, guarded: Boolean, global: Boolean },
  (parts, reader) => {
    const flags = parts.filter(({ type }) => type === "Flag").map(({ name }) => name);
    const node = parts.find(({ type }) => type !== "Flag");
    return {
      valueExpression: node && reader.expression(node),
      guarded: flags.includes("default"),
      global: flags.includes("global"),
    };
  },
  ({ valueExpression, guarded, global }) =>
    `${valueExpression ?? ""}${guarded ? " !default" : ""}${global ? " !global" : ""}`,
);
