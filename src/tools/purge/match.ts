// Whether a selector may match. Each simple selector is judged alone, since a script may put any name on any element.
import type { Node } from "../../syntax/index.ts";
import type { NameList } from "./lists.ts";
import type { Usage } from "./usage.ts";

/** Pseudo-classes that match only if one of the selectors in them does. */
const NEEDS_ARGUMENT = /^(?:is|where|has|matches|-(?:webkit|moz)-any|nth-child|nth-last-child)$/;
/** HTML ignores the case of many other attributes' values. */
const CASE_SENSITIVE = /^(?:data-|aria-|(?:class|id|href|src|title|name|role|alt|value)$)/;
const BEYOND_ASCII = /[\u0080-\uffff]/;

export class Matcher {
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly usage: Usage,
    private readonly keep: NameList,
    private readonly drop: NameList,
  ) {}

  /** `parentMatches` is what `&` stands for, written or implied. */
  mayMatch(selector: Node, parentMatches: boolean): boolean {
    if (!parentMatches && selector.findAll("ParentSelector").length === 0) return false;
    return this.complex(selector, parentMatches);
  }

  /** Whether the content names an animation, a font or a custom property. */
  mentions(name: string): boolean {
    const { words, styles } = this.usage;
    return this.keep.has(name) || (!this.drop.has(name) && (words.has(name) || styles.has(name)));
  }

  /** The same for a name whose case does not matter. */
  mentionsCaseless(name: string): boolean {
    const { words, styles } = this.usage;
    return this.mentions(name) || (!this.drop.has(name) && (words.includes(name) || styles.includes(name)));
  }

  private complex(selector: Node, parentMatches: boolean): boolean {
    return selector.children.every((compound) => compound.children.every((part) => this.simple(part, parentMatches)));
  }

  private simple(simple: Node, parentMatches: boolean): boolean {
    if (simple.is("ParentSelector")) return parentMatches;
    if (simple.is("PseudoClass")) {
      const list = NEEDS_ARGUMENT.test(simple.name?.toLowerCase() ?? "") ? simple.child("Arguments")?.selector : null;
      return list?.parts.some((selector) => this.complex(selector, parentMatches)) ?? true;
    }
    const { text } = simple;
    if (!this.verdicts.has(text)) this.verdicts.set(text, this.judge(simple));
    return this.verdicts.get(text)!;
  }

  private judge(simple: Node): boolean {
    const name = simple.name;
    if (!name) return true;
    const sigil = simple.is("ClassSelector") ? "." : simple.is("IdSelector") ? "#" : "";
    const isListable = sigil !== "" || simple.is("TypeSelector") || simple.is("AttributeSelector");
    if (!isListable || this.keep.has(name, sigil)) return true;
    if (this.drop.has(name, sigil)) return false;
    if (this.usage.isGarbled && BEYOND_ASCII.test(simple.unquoted)) return true;
    if (sigil !== "") return sigil === "." ? this.usage.hasClass(name) : this.usage.hasId(name);
    if (simple.namespace !== null) return true;
    return simple.is("TypeSelector") ? this.usage.hasTag(name) : this.attribute(name.toLowerCase(), simple);
  }

  private attribute(name: string, selector: Node): boolean {
    const { usage } = this;
    const [, operatorNode, valueNode, modifier] = selector.parts;
    const values = usage.attributes.get(name);
    if (valueNode === undefined) return values !== undefined || name === "class" || usage.maySet(name);

    const operator = operatorNode.text;
    const ignoresCase = modifier === undefined ? !CASE_SENSITIVE.test(name) : modifier.text.toLowerCase() === "i";
    const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
    const wanted = fold(valueNode.unquoted);
    for (const value of values ?? []) if (compare(fold(value), operator, wanted)) return true;
    if (name !== "class") return usage.maySet(name) || (name === "id" && this.keep.mayContain(wanted));

    // Scripts add, remove and reorder classes, so each word of the value is judged alone.
    const mayBeInClass = (word: string): boolean =>
      usage.words.hasPatterns ||
      usage.words.includes(word) ||
      this.keep.mayContain(word) ||
      [...usage.classes].some((known) => fold(known).includes(word));
    const isStatic =
      usage.words.plain.size === 0 && usage.properties.size === 0 && !this.keep.mayContain(wanted.trim());
    return !isStatic && wanted.split(/\s+/).every(mayBeInClass);
  }
}

function compare(value: string, operator: string, wanted: string): boolean {
  switch (operator) {
    case "=":
      return value === wanted;
    case "~=":
      return value.split(/[ \t\n\r\f]+/).includes(wanted);
    case "|=":
      return value === wanted || value.startsWith(`${wanted}-`);
    case "^=":
      return value.startsWith(wanted);
    case "$=":
      return value.endsWith(wanted);
    default:
      return value.includes(wanted);
  }
}
