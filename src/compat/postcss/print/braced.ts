import type { ChildNode, Container } from "postcss";
import { Printer } from "./printer.ts";

/** CSS, SCSS and Less. */
export class BracedPrinter extends Printer {
  protected topLevel(root: Container): void {
    this.body(root);
  }

  protected statement(node: ChildNode, hasSemicolon: boolean = false): void {
    if (node.type === "comment") {
      const text = this.comment(node);
      // The indented syntax's comments run over several lines without further slashes.
      return this.builder(this.isInline(node) ? text.replace(/\n(?![ \t]*\/\/)/g, "\n//") : text, node);
    }
    const head = this.head(node, this.syntax);
    const container = node as Container;
    if (container.nodes === undefined) {
      const between = node.type === "atrule" ? (node.raws.between ?? "") : "";
      return this.builder(head + between + (hasSemicolon ? ";" : ""), node);
    }
    const gap = node.type === "decl" ? (node.raws.beforeBlock ?? " ") : node.raw("between", "beforeOpen");
    this.builder(`${head}${gap as string}{`, node, "start");
    this.body(container);
    this.space(container.last === undefined ? node.raw("after", "emptyBody") : node.raw("after"), container.last);
    this.builder("}", node, "end");
    if (node.raws.ownSemicolon) this.builder(node.raws.ownSemicolon as string, node, "end");
  }

  private body(container: Container): void {
    const nodes = container.nodes ?? [];
    const last = nodes.findLastIndex((node) => node.type !== "comment");
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      this.space(node.raws.before ?? node.raw("before"), i > 0 ? nodes[i - 1] : undefined);
      this.statement(node, i !== last || Boolean(container.raws.semicolon ?? container.raw("semicolon")));
    }
  }

  /** Whatever a plugin has done to the spaces, nothing may follow a `//` comment on its line. */
  private space(text: string, previous: ChildNode | undefined): void {
    if (this.isInline(previous) && !/^[ \t]*[\n\r\f]/.test(text)) this.builder(`\n${text}`);
    else if (text !== "") this.builder(text);
  }
}
