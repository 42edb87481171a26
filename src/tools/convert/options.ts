export type ConvertSyntax = "css" | "scss" | "sass" | "sugarss";

export interface ConvertOptions {
  /** The syntax of the text. */
  from: ConvertSyntax;
  /** The syntax of the result. */
  to: ConvertSyntax;
  /** One level of indentation: 1 to 16 spaces, or a tab. The default is the text's own, or else two spaces. */
  indent?: number | "tab";
  /** Where an opening brace goes. The default is `same-line`. */
  braces?: "same-line" | "next-line";
  /** Whether comments are kept (the default), stripped, or turned into line or block comments. */
  comments?: "keep" | "strip" | "line" | "block";
  /** Whether a block comment's lines are joined where the indented syntax would add stars. The default, except for CSS. */
  exactComments?: boolean;
  /** Is given the URL of each stylesheet that the text loads, and returns the URL to write. */
  updateLoad?: (url: string) => string;
}

/** The options with their defaults. */
export interface Settings extends Required<Omit<ConvertOptions, "indent" | "updateLoad">> {
  /** One level of indentation in the result, and in the source. */
  readonly unit: string;
  readonly sourceUnit: string;
}

const SYNTAXES = ["css", "scss", "sass", "sugarss"];
const MAX_INDENT = 16;

/** For each option, the test of a value and what the test asks for. */
const RULES = new Map<string, [isValid: (value: unknown) => boolean, expected: string]>([
  ["from", oneOf(SYNTAXES)],
  ["to", oneOf(SYNTAXES)],
  ["indent", [isIndent, `a whole number from 1 to ${MAX_INDENT}, or "tab"`]],
  ["braces", oneOf(["same-line", "next-line"])],
  ["comments", oneOf(["keep", "strip", "line", "block"])],
  ["exactComments", [(value) => typeof value === "boolean", "true or false"]],
  ["updateLoad", [(value) => typeof value === "function", "a function"]],
]);

function oneOf(choices: readonly unknown[]): [(value: unknown) => boolean, string] {
  return [(value) => choices.includes(value), `one of ${choices.join(", ")}`];
}

function isIndent(value: unknown): boolean {
  return value === "tab" || (typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= MAX_INDENT);
}

export function checkOptions(options: ConvertOptions): void {
  for (const [name, value] of Object.entries({ from: undefined, to: undefined, ...(options as object) })) {
    const rule = RULES.get(name);
    if (rule === undefined) throw badOption(`There is no option "${name}". There are ${[...RULES.keys()].join(", ")}.`);
    const isLeftOut = value === undefined && name !== "from" && name !== "to";
    if (!isLeftOut && !rule[0](value)) throw badOption(`"${name}" must be ${rule[1]}, not ${String(value)}.`);
  }
  const { from, to } = options;
  if (from === to || from === "css" || (isSass(from) ? isSass(to) : to === "css")) return;
  const advice = isSass(from) ? "Compile it to CSS instead." : "Convert it to css first.";
  throw badOption(`There is no conversion from ${from} to ${to}. ${advice}`);
}

export function withDefaults(options: ConvertOptions, sourceUnit: string): Settings {
  const { from, to, indent, braces = "same-line", comments = "keep", exactComments = from !== "css" } = options;
  const unit = indent === undefined ? sourceUnit : indent === "tab" ? "\t" : " ".repeat(indent);
  return { from, to, braces, comments, exactComments, unit, sourceUnit };
}

export function isSass(syntax: string): boolean {
  return syntax === "scss" || syntax === "sass";
}

export function hasBraces(syntax: string): boolean {
  return syntax === "scss" || syntax === "css";
}

/** The code is the one that Node gives such errors. */
function badOption(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: "ERR_INVALID_ARG_VALUE" });
}
