import { closestName } from "../../source/suggest.ts";

/** A number of spaces, or the white space itself. */
export type Whitespace = number | string;

export type PresetName = "default" | "csscomb" | "zen" | "yandex";

export type FormatSyntax = "css" | "scss" | "sass" | "less";

/** The contents of a `.csscomb.json`. An option that is left out, or null, changes nothing. */
export interface Config {
  "always-semicolon"?: boolean | null;
  "block-indent"?: Whitespace | null;
  "color-case"?: "lower" | "upper" | null;
  "color-shorthand"?: boolean | null;
  "element-case"?: "lower" | "upper" | null;
  "eof-newline"?: boolean | null;
  "leading-zero"?: boolean | null;
  "lines-between-rulesets"?: number | null;
  quotes?: "single" | "double" | null;
  "remove-empty-rulesets"?: boolean | null;
  /** Names, groups of names, or the preset whose order to use. */
  "sort-order"?: readonly string[] | readonly (readonly string[])[] | Exclude<PresetName, "default"> | null;
  "sort-order-fallback"?: "abc" | null;
  "space-after-colon"?: Whitespace | null;
  "space-after-combinator"?: Whitespace | null;
  "space-after-opening-brace"?: Whitespace | null;
  "space-after-selector-delimiter"?: Whitespace | null;
  "space-before-closing-brace"?: Whitespace | null;
  "space-before-colon"?: Whitespace | null;
  "space-before-combinator"?: Whitespace | null;
  "space-before-opening-brace"?: Whitespace | null;
  "space-before-selector-delimiter"?: Whitespace | null;
  "space-between-declarations"?: Whitespace | null;
  "strip-spaces"?: boolean | null;
  "tab-size"?: number | null;
  "unitless-zero"?: boolean | null;
  "vendor-prefix-align"?: boolean | null;

  /** False sorts by the order alone, even where that changes what a stylesheet does. */
  "keep-meaning"?: boolean | null;
  /** Globs of files to leave alone. */
  exclude?: readonly string[] | null;
  /** A stylesheet whose style supplies the options that are not given. */
  template?: string | null;
  verbose?: boolean | null;

  "colon-space"?: readonly [before: Whitespace, after: Whitespace] | null;
  "combinator-space"?: readonly [before: Whitespace, after: Whitespace] | null;
  "rule-indent"?: Whitespace | null;
  "stick-brace"?: Whitespace | null;
}

/** What an option takes. */
interface Kind {
  readonly description: string;
  accepts(value: unknown): boolean;
}

const MOST_SPACES = 100;

function isCount(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MOST_SPACES;
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === "string" && name !== "");
}

function oneOf(...choices: unknown[]): Kind {
  const description = choices.map((choice) => JSON.stringify(choice)).join(" or ");
  return { description, accepts: (value) => choices.includes(value) };
}

function spaces(pattern: RegExp, characters: string): Kind {
  return {
    description: `a whole number up to ${MOST_SPACES}, or a string of ${characters}`,
    accepts: (value) => isCount(value) || (typeof value === "string" && pattern.test(value)),
  };
}

const SWITCH = oneOf(true, false);
const CASE = oneOf("lower", "upper");
const COUNT: Kind = { description: `a whole number up to ${MOST_SPACES}`, accepts: isCount };
const INDENT = spaces(/^[ \t]*$/, "spaces and tabs");
const SPACE = spaces(/^(?:[ \t]|\r?\n)*$/, "spaces, tabs and line breaks");
const SPACE_PAIR: Kind = {
  description: `a list of two items, each ${SPACE.description}`,
  accepts: (value) => Array.isArray(value) && value.length === 2 && value.every(SPACE.accepts),
};
const PRESET_ORDER = oneOf("csscomb", "zen", "yandex");

const KINDS: Readonly<Record<keyof Config, Kind>> = {
  "always-semicolon": SWITCH,
  "block-indent": INDENT,
  "color-case": CASE,
  "color-shorthand": SWITCH,
  "element-case": CASE,
  "eof-newline": SWITCH,
  "leading-zero": SWITCH,
  "lines-between-rulesets": COUNT,
  quotes: oneOf("single", "double"),
  "remove-empty-rulesets": SWITCH,
  "sort-order": {
    description: `a list of names, a list of such lists, ${PRESET_ORDER.description}`,
    accepts: (value) => PRESET_ORDER.accepts(value) || isNames(value) || (Array.isArray(value) && value.every(isNames)),
  },
  "sort-order-fallback": oneOf("abc"),
  "space-after-colon": SPACE,
  "space-after-combinator": SPACE,
  "space-after-opening-brace": SPACE,
  "space-after-selector-delimiter": SPACE,
  "space-before-closing-brace": SPACE,
  "space-before-colon": SPACE,
  "space-before-combinator": SPACE,
  "space-before-opening-brace": SPACE,
  "space-before-selector-delimiter": SPACE,
  "space-between-declarations": SPACE,
  "strip-spaces": SWITCH,
  "tab-size": COUNT,
  "unitless-zero": SWITCH,
  "vendor-prefix-align": SWITCH,
  "keep-meaning": SWITCH,
  exclude: { description: "a list of globs", accepts: isNames },
  template: { description: "the path of a stylesheet", accepts: (value) => typeof value === "string" },
  verbose: SWITCH,
  "colon-space": SPACE_PAIR,
  "combinator-space": SPACE_PAIR,
  "rule-indent": INDENT,
  "stick-brace": SPACE,
};

export function isOption(name: string): name is keyof Config {
  return Object.hasOwn(KINDS, name);
}

/** What is wrong with setting the option `name` to `value`, or null if nothing is. */
export function optionFault(name: string, value: unknown): string | null {
  if (!isOption(name)) {
    const near = closestName(name, Object.keys(KINDS));
    return `There is no option "${name}".${near === null ? "" : ` Did you mean "${near}"?`}`;
  }
  if (value === null || value === undefined || KINDS[name].accepts(value)) return null;
  return `The option "${name}" takes ${KINDS[name].description}, not ${JSON.stringify(value)?.slice(0, 80)}.`;
}
