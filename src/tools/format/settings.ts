import type { Config, Whitespace } from "./config.ts";
import { presetOrder } from "./orders.ts";
import { SortOrder } from "./sort-order.ts";
import { withEmptyLines } from "./whitespace.ts";

/** A checked config, as the formatter reads it. Null leaves a thing as it was written. */
export class Settings {
  readonly keepsMeaning: boolean;
  readonly order: SortOrder | null;

  readonly addsSemicolons: boolean;
  readonly alignsPrefixes: boolean;
  readonly removesEmptyRules: boolean;
  readonly stripsSpaces: boolean;
  readonly endsInNewline: boolean | null;
  readonly linesBetweenRules: number | null;

  readonly colorCase: "lower" | "upper" | null;
  readonly shortensColors: boolean | null;
  readonly elementCase: "lower" | "upper" | null;
  readonly leadingZero: boolean | null;
  readonly dropsZeroUnits: boolean;
  readonly quote: string | null;

  /** Finds what an option might change in a value. Most values have none of it, and are not looked into. */
  readonly changeable: RegExp;

  /** What a tab becomes. */
  readonly tab: string | null;
  readonly indent: string | null;
  /** Where `beforeClosingBrace` is null, CSScomb indents a closing brace like the contents, but for `rule-indent`. */
  readonly indentsClosingBrace: boolean;
  readonly beforeColon: string | null;
  readonly afterColon: string | null;
  readonly beforeCombinator: string | null;
  readonly afterCombinator: string | null;
  readonly beforeComma: string | null;
  readonly afterComma: string | null;
  readonly beforeOpeningBrace: string | null;
  readonly afterOpeningBrace: string | null;
  readonly beforeClosingBrace: string | null;
  readonly betweenDeclarations: string | null;

  constructor(config: Config) {
    const order = config["sort-order"] ?? null;
    const groups = typeof order === "string" ? presetOrder(order) : order;
    this.keepsMeaning = config["keep-meaning"] ?? true;
    this.order = groups === null ? null : new SortOrder(groups, config["sort-order-fallback"] === "abc");

    this.addsSemicolons = config["always-semicolon"] ?? false;
    this.alignsPrefixes = config["vendor-prefix-align"] ?? false;
    this.removesEmptyRules = config["remove-empty-rulesets"] ?? false;
    this.stripsSpaces = config["strip-spaces"] ?? false;
    this.endsInNewline = config["eof-newline"] ?? null;
    this.linesBetweenRules = config["lines-between-rulesets"] ?? null;

    this.colorCase = config["color-case"] ?? null;
    this.shortensColors = config["color-shorthand"] ?? null;
    this.elementCase = config["element-case"] ?? null;
    this.leadingZero = config["leading-zero"] ?? null;
    this.dropsZeroUnits = config["unitless-zero"] ?? false;
    this.quote = config.quotes === "single" ? "'" : config.quotes === "double" ? '"' : null;

    const otherQuote = this.quote === null ? "" : this.quote === "'" ? '|"' : "|'";
    this.changeable = new RegExp(`[\\n\\t]|#[\\da-f]|\\b0+[a-z]|\\.\\d|:extend${otherQuote}`, "i");

    const tabSize = config["tab-size"] ?? 0;
    this.tab = tabSize === 0 ? null : " ".repeat(tabSize);
    this.indent = this.space(config["block-indent"]);
    this.indentsClosingBrace = (config["rule-indent"] ?? null) === null;
    this.beforeColon = this.space(config["space-before-colon"]);
    this.afterColon = this.space(config["space-after-colon"]);
    this.beforeCombinator = this.space(config["space-before-combinator"]);
    this.afterCombinator = this.space(config["space-after-combinator"]);
    this.beforeComma = this.space(config["space-before-selector-delimiter"]);
    this.afterComma = this.space(config["space-after-selector-delimiter"]);
    this.beforeOpeningBrace = this.space(config["space-before-opening-brace"]);
    this.afterOpeningBrace = this.space(config["space-after-opening-brace"]);
    this.beforeClosingBrace = this.space(config["space-before-closing-brace"]);
    this.betweenDeclarations = this.space(config["space-between-declarations"]);
  }

  /** Applies the options that hold for all white space. */
  tidy(space: string): string {
    if (space.length === 0 || space === " ") return space;
    const stripped = this.stripsSpaces ? withEmptyLines(space) : space;
    return this.tab === null ? stripped : stripped.replaceAll("\t", this.tab);
  }

  private space(value: Whitespace | null | undefined): string | null {
    if (value === null || value === undefined) return null;
    return typeof value === "number" ? " ".repeat(value) : this.tidy(value.replaceAll("\r", ""));
  }
}
