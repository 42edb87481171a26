import type { AnyNode, AtRule, Builder, ChildNode, Comment, Container, Declaration, Node } from "postcss";
import type { Syntax } from "../../../syntax/index.ts";
import { textOf } from "../spelling.ts";

/** What the printers share. A raw that a node lacks is guessed by PostCSS from the rest of the stylesheet. */
export abstract class Printer {
  constructor(
    protected readonly builder: Builder,
    protected readonly syntax: Syntax,
  ) {}

  /** Prints a statement that is not inside anything being printed. */
  protected abstract statement(node: ChildNode): void;
  protected abstract topLevel(root: Container): void;

  print(any: Node): void {
    const node = any as AnyNode;
    if (node.type === "document") {
      for (const root of node.nodes) this.print(root);
    } else if (node.type === "root") {
      if (node.source?.input.hasBOM) this.builder("\ufeff", node, "start");
      this.topLevel(node);
      if (node.raws.after) this.builder(node.raws.after);
    } else {
      this.statement(node);
    }
  }

  /** A statement up to its block or semicolon, without the spaces before those. */
  protected head(node: Exclude<ChildNode, Comment>, spelling: Syntax): string {
    switch (node.type) {
      case "decl":
        return node.prop + this.colon(node) + textOf(node, "value", spelling) + important(node);
      case "rule":
        return textOf(node, "selector", spelling);
      case "atrule":
        return atRule(node, textOf(node, "params", spelling));
      default:
        throw new TypeError(`A node of type "${(node as Node).type}" cannot be printed as ${this.syntax}.`);
    }
  }

  protected colon(node: Declaration): string {
    return node.raws.between ?? node.raw("between", "colon");
  }

  protected isInline(node: ChildNode | undefined): boolean {
    return node?.type === "comment" && this.syntax !== "css" && Boolean(node.raws.inline ?? (node as Marked).inline);
  }

  protected comment(node: Comment): string {
    const { raws, text } = node;
    const left = raws.left ?? node.raw("left", "commentLeft");
    const right = (raws.inlineRight as string | undefined) ?? raws.right;
    if (this.isInline(node)) {
      // A plugin may have changed either spelling.
      return `//${left}${raws.parsedText === text ? (raws.text ?? text) : text}${right ?? ""}`;
    }
    return `/*${left}${text}${right ?? node.raw("right", "commentRight")}${raws.unclosed && this.syntax === "sass" ? "" : "*/"}`;
  }
}

/** The marks that postcss-less puts on nodes. */
interface Marked {
  readonly inline?: boolean;
  readonly important?: boolean;
}

export function important(node: ChildNode): string {
  return (node as Marked).important ? String(node.raws.important ?? " !important") : "";
}

function atRule(node: AtRule, params: string): string {
  const { identifier = "@", afterName = params === "" ? "" : " " } = node.raws;
  // A rule that has gained parameters has no space for them yet.
  const gap = afterName === "" && /^[\w-]/.test(params) ? " " : afterName;
  return `${identifier as string}${node.name}${gap}${params}${important(node)}`;
}
