import type { ChildNode, Comment, Container, Root } from "postcss";
import { hasLineBreak } from "../../source/characters.ts";
import type { Node as TreeNode, Tree } from "../../syntax/index.ts";
import { firstSugarFault, type Fault } from "../../tools/sugarss.ts";
import { indentIn } from "../postcss/input.ts";
import { Reader, type Outline } from "../postcss/read/reader.ts";

/** SugarSS, whose nodes are made to be printed by PostCSS as CSS. A node's source range is that of its head. */
export class SugarReader extends Reader {
  private step = "";
  private depth = 0;

  override read(): Root {
    const root = super.read();
    if (this.step !== "") root.raws.indent = this.step;
    return root;
  }

  protected override firstFault(tree: Tree): Fault | undefined {
    return firstSugarFault(tree);
  }

  protected statement(parent: Container, outline: Outline): void {
    const { statement, headLength, block } = outline;
    // A comment on the line that opens a block belongs to the head.
    const { end: headEnd } = statement.children.findLast((child) => child !== block && child.type !== "Space")!;
    const { start, type } = statement;
    let node: ChildNode;
    if (type === "AtRule") {
      node = this.open(new this.classes.AtRule(), parent, start);
      const rest = statement.children.slice(1);
      const params =
        headLength > 1 ? statement.prelude : rest.find((child) => child !== block && child.type !== "Space");
      this.nameAndParams(node, statement.children[0].end, params?.start ?? headEnd, headEnd);
    } else if (type === "Declaration" && block === null) {
      node = this.open(new this.classes.Declaration(), parent, start);
      this.declaration(node, outline, headEnd);
    } else {
      node = this.rule(parent, start, start, headEnd);
    }
    this.close(node, headEnd - (node.type === "decl" ? (node.raws.important?.length ?? 0) : 0));
    this.noteIndent(node);
    if (block === null) return;

    const lineEnd = this.text.slice(headEnd, block.children[0].end).search(/[^ \t]/);
    if (lineEnd > 0) node.raws.sssBetween = this.takeTo(headEnd + lineEnd);
    const container = node as Container;
    container.nodes = [];
    this.depth++;
    this.body(container, block.children);
    this.depth--;
  }

  protected override comment(parent: Container, comment: TreeNode): Comment {
    const node = super.comment(parent, comment);
    const indent = this.noteIndent(node);
    const usual = this.step.repeat(this.depth);
    if (indent !== null && indent !== usual) node.raws.extraIndent = indent.slice(usual.length);
    return node;
  }

  protected override important(node: ChildNode & { important?: boolean }, written: string): void {
    node.important = true;
    node.raws.important = written;
  }

  protected override close(node: ChildNode, end: number): void {
    node.source!.end = this.positionAt(end);
  }

  /** Gives the indentation of a node that starts its line. The first that is not empty is the file's step. */
  private noteIndent({ raws: { before = "" }, source }: ChildNode): string | null {
    if (!hasLineBreak(before) && source!.start!.offset > before.length) return null;
    const indent = indentIn(before);
    this.step ||= indent;
    return indent;
  }
}
