// Finds the options that a stylesheet follows. Each place that shows a choice casts a vote.
import type { Node } from "../../syntax/index.ts";
import { type Line, propertyPadding, valuePadding } from "./align.ts";
import { isAssignment, isStatement, lacksSemicolon, readBody } from "./body.ts";
import type { Config } from "./config.ts";
import { SHORTENABLE_COLOR, takesBareZero, ZERO_LENGTH } from "./spelling.ts";
import { commonest } from "./stylesheet.ts";
import { hasBreak, indentBefore, lastLine, withIndent } from "./whitespace.ts";

/** `names` limits the options to look for. */
export function detectConfig(stylesheet: Node, names?: readonly string[]): Config {
  return new Detector(stylesheet, names).config();
}

class Detector {
  private readonly votes = new Map<keyof Config, (string | boolean)[]>();
  private readonly source: string;

  constructor(
    private readonly stylesheet: Node,
    private readonly names: readonly string[] | undefined,
  ) {
    this.source = stylesheet.text;
  }

  config(): Config {
    const { source, stylesheet } = this;
    const end = source.slice(source.trimEnd().length);
    this.vote("eof-newline", hasBreak(end));
    this.vote("strip-spaces", !/[ \t]\n/.test(source) && (end === "" || end === "\n"));
    stylesheet.walk((node) => this.visit(node));
    const winners = [...this.votes.keys()].sort().map((name) => [name, this.winner(name)]);
    return Object.fromEntries(winners) as Config;
  }

  private winner(name: keyof Config): string | boolean | undefined {
    const votes = this.votes.get(name) ?? [];
    // One empty rule shows that they are not removed.
    return name === "remove-empty-rulesets" ? !votes.includes(false) : commonest(votes);
  }

  private wants(name: keyof Config): boolean {
    return this.names?.includes(name) ?? true;
  }

  private vote<Name extends keyof Config>(name: Name, value: (Config[Name] & (string | boolean)) | null): void {
    if (value === null || !this.wants(name)) return;
    const votes = this.votes.get(name);
    if (votes === undefined) this.votes.set(name, [value]);
    else votes.push(value);
  }

  private visit(node: Node): void {
    const { text } = node;
    switch (node.type) {
      case "Block":
        return this.block(node);
      case "Color":
        this.vote("color-case", caseOf(text));
        return this.vote("color-shorthand", text.length === 4 ? true : SHORTENABLE_COLOR.test(text) ? false : null);
      case "Number":
        this.vote("leading-zero", /^[+-]?0\./.test(text) ? true : /^[+-]?\./.test(text) ? false : null);
        if ((text === "0" || ZERO_LENGTH.test(text)) && takesBareZero(node)) this.vote("unitless-zero", text === "0");
        return;
      case "String":
        return this.vote("quotes", text[0] === "'" ? "single" : "double");
      case "TypeSelector":
        return this.vote("element-case", caseOf(text));
      case "Combinator":
        return this.spacesAround(node, "space-before-combinator", "space-after-combinator");
      case "Punctuation":
        if (text === ":" && isAssignment(node.parent!))
          this.spacesAround(node, "space-before-colon", "space-after-colon");
        if (text !== "," || node.parent?.parent?.type !== "Rule") return;
        return this.spacesAround(node, "space-before-selector-delimiter", "space-after-selector-delimiter");
    }
  }

  private spacesAround(mark: Node, before: keyof Config, after: keyof Config): void {
    if (mark.previous !== null) this.vote(before, this.unindented(spaceOf(mark.previous)));
    if (mark.next !== null) this.vote(after, this.unindented(spaceOf(mark.next)));
  }

  /** `block-indent` accounts for what follows a line break. */
  private unindented(space: string): string {
    return this.wants("block-indent") ? withIndent(space, "") : space;
  }

  private block(block: Node): void {
    const { items, end } = readBody(block);
    const outer = indentBefore(this.source, block.parent!.start) ?? "";
    const inner = (space: string): string => lastLine(space).slice(outer.length);
    const first = items.find((item) => hasBreak(item.before));
    if (first !== undefined) this.vote("block-indent", inner(first.before));
    this.vote("remove-empty-rulesets", items.length > 0);
    this.alignment(items.map((item) => item.node).filter((node) => node.type === "Declaration"));
    if (block.syntax === "sass") return;

    const last = items.findLast((item) => isStatement(item.node))?.node;
    if (last?.block === null) this.vote("always-semicolon", !lacksSemicolon(last));
    this.vote("space-before-opening-brace", this.unindented(spaceOf(block.previous)));
    if (items.length > 0) this.vote("space-after-opening-brace", this.unindented(items[0].before));
    this.vote("space-before-closing-brace", this.wants("block-indent") ? withIndent(end, inner(end)) : end);
  }

  private alignment(declarations: readonly Node[]): void {
    const properties: Line[] = [];
    const values: Line[] = [];
    for (const declaration of declarations) {
      const { start, value } = declaration;
      const column = indentBefore(this.source, start)?.length;
      if (column === undefined || value === null) continue;
      properties.push({ declaration, column });
      values.push({ declaration, column: column + value.start - start });
    }
    for (const padding of [propertyPadding(properties), valuePadding(values)]) {
      if (padding.size > 0)
        this.vote(
          "vendor-prefix-align",
          [...padding.values()].every((spaces) => spaces === 0),
        );
    }
  }
}

function spaceOf(node: Node | null): string {
  return node?.type === "Space" ? node.text : "";
}

function caseOf(text: string): "lower" | "upper" | null {
  const hasLower = /[a-z]/.test(text);
  return hasLower === /[A-Z]/.test(text) ? null : hasLower ? "lower" : "upper";
}
