import type { Node } from "../../syntax/index.ts";
import { ValueWriter } from "./values.ts";

export abstract class SelectorWriter extends ValueWriter {
  protected selectors(list: Node): void {
    const inKeyframes = /keyframes$/i.test(list.parent?.parent?.parent?.name ?? "");
    for (const node of list.children) {
      if (this.trivia(node)) continue;
      const [first, second] = node.children;
      const isKeyframe =
        second === undefined &&
        first?.type === "CompoundSelector" &&
        (inKeyframes || first.children[0].type === "Number");
      if (node.type === "Punctuation") this.leaf("delimiter", node.end);
      else if (node.type !== "Selector") this.name(node, node.end, "raw");
      else this.parent("selector", () => (isKeyframe ? this.keyframe(first) : this.selectorParts(node)));
    }
  }

  protected selectorParts(parent: Node): void {
    for (const node of parent.children) {
      if (!this.trivia(node)) this.selectorPart(node);
    }
  }

  private keyframe(compound: Node): void {
    const end = compound.text.endsWith("%") ? compound.end - 1 : compound.end;
    const write = (): void => {
      for (const node of compound.children) {
        this.leaf("number", node.type === "Number" ? node.end - (node.unit?.length ?? 0) : node.start);
        this.name(node, Math.min(node.end, end));
      }
    };
    this.parent("keyframesSelector", end < compound.end ? () => this.parent("percentage", write) : write);
  }

  private selectorPart(node: Node): void {
    switch (node.type) {
      case "CompoundSelector":
        return this.selectorParts(node);
      case "Combinator":
        return this.leaf("combinator", node.end);
      case "PlaceholderSelector":
        return this.named("placeholder", node);
      case "InterpolatedSelector":
        return node.previous === null ? this.named("typeSelector", node) : this.name(node);
      case "TypeSelector":
        return this.parent("typeSelector", () => this.qualifiedName(node));
      case "UniversalSelector":
        return this.parent("universalSelector", () => this.qualifiedName(node, node.end - 1));
      case "ParentSelector":
        this.leaf("parentSelector", node.start + 1);
        if (this.offset < node.end) this.parent("parentSelectorExtension", () => this.suffix(node));
        return;
      case "AttributeSelector":
        return this.parent("attributeSelector", () => this.attribute(node));
      case "PseudoClass":
        return this.parent("pseudoClass", () => this.pseudo(node));
      case "PseudoElement":
        return this.parent("pseudoElement", () => this.pseudo(node));
      default:
        return this.value(node);
    }
  }

  private suffix(node: Node): void {
    if (this.syntax === "less") this.leaf("number", this.offset + node.text.slice(1).search(/\D|$/));
    this.name(node);
  }

  private qualifiedName(node: Node, end: number = node.end): void {
    if (node.namespace !== null) {
      const bar = node.start + node.text.indexOf("|");
      this.parent("namePrefix", () => {
        if (bar > node.start) this.parent("namespacePrefix", () => this.name(node, bar));
        this.leaf("namespaceSeparator", bar + 1);
      });
    }
    this.name(node, end);
  }

  private attribute(selector: Node): void {
    const [name, , value] = selector.parts;
    for (const node of selector.children.slice(1, -1)) {
      if (this.trivia(node)) continue;
      if (node === name) this.parent("attributeName", () => this.qualifiedName(node));
      else if (node.type === "Operator") this.leaf("attributeMatch", node.end);
      else this.parent(node === value ? "attributeValue" : "attributeFlags", () => this.value(node));
    }
  }

  protected pseudo(selector: Node): void {
    const [name, list] = selector.parts;
    this.name(name);
    if (list === undefined) return;
    this.parent("arguments", () => {
      for (const node of list.children.slice(1, -1)) {
        if (node.type === "Nth") this.nth(node);
        else if (node.type === "Identifier") this.typeSelector(node);
        else this.values([node], "delimiter");
      }
    });
  }

  /** A lone word between a pseudo-class's parentheses counts as a selector. */
  private typeSelector(node: Node): void {
    this.parent("selector", () => this.named("typeSelector", node));
  }

  private nth(node: Node): void {
    const isWord = node.children.length === 1 || /^[a-z]{2,}$/i.test(node.text);
    if (isWord) return this.typeSelector(node);
    for (const part of node.children.length === 0 ? [node] : node.children) {
      if (part.type === "Interpolation") {
        this.name(node, part.end);
        continue;
      }
      for (const [text, space, digits, sign] of part.text.matchAll(/([ \t\n\r\f]+)|(\d+)|([+-])|[^ \t\n\r\f\d+-]+/g)) {
        this.leaf(space ? "space" : digits ? "number" : sign ? "operator" : "ident", this.offset + text.length);
      }
    }
  }
}
