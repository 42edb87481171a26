import type { AtRule, ChildNode, Comment, Container } from "postcss";
import type { Node as TreeNode } from "../../../syntax/index.ts";
import { setText } from "../spelling.ts";
import { BracedReader } from "./braced.ts";
import type { Outline } from "./reader.ts";

/** Less, in the shapes that plugins know from postcss-less. */
export class LessReader extends BracedReader {
  protected override comment(parent: Container, comment: TreeNode): Comment {
    const node = super.comment(parent, comment);
    if (!node.raws.inline) return node;
    node.raws.begin = "//";
    return Object.assign(node, { inline: true });
  }

  protected override head(parent: Container, outline: Outline): ChildNode {
    const { statement, block } = outline;
    if (statement.type === "VariableDeclaration") return this.variable(parent, outline);
    if (statement.type === "MixinCall") return this.call(parent, outline);
    if (statement.type === "Rule" && block === null) return this.extension(parent, outline);
    const node = super.head(parent, outline);
    if (node.type === "rule" && node.selector.includes(":extend(")) Object.assign(node, { extend: true });
    if (node.type === "atrule" && node.name === "import") {
      const options = node.params.startsWith("(") ? node.params.slice(0, node.params.indexOf(")") + 1) : "";
      Object.assign(node, { import: true, filename: node.params.slice(options.length).trim() }, options && { options });
    }
    return node;
  }

  private variable(parent: Container, { statement, headEnd }: Outline): AtRule {
    const node = this.open(new this.classes.AtRule(), parent, statement.start);
    this.nameAndParams(node, statement.children[0].end, statement.value?.start ?? headEnd, headEnd);
    return Object.assign(node, { variable: true });
  }

  /** `.name()`, `#space > .name` and `@ruleset()` are mixins, and `each(…)` is a function. */
  private call(parent: Container, { statement, headEnd }: Outline): AtRule {
    const { start, prelude } = statement;
    const node = this.open(new this.classes.AtRule(), parent, start);
    const [name, ...rest] = prelude!.children;
    const identifier = name.type === "Identifier" ? "" : this.text[start];
    const important = this.importantStart(headEnd);
    const end = important < 0 ? headEnd : important;
    this.taken = start + identifier.length - 1;
    this.nameAndParams(node, name.end, Math.min(rest.find((part) => !part.isTrivia)?.start ?? end, end), end);
    node.raws.identifier = identifier;
    if (important >= 0) this.important(node, this.takeTo(headEnd));
    return Object.assign(node, identifier === "" ? { function: true } : { mixin: true });
  }

  /** `&:extend(…);` is a declaration of `&`. */
  private extension(parent: Container, { statement, headEnd, semicolon }: Outline): ChildNode {
    const node = this.open(new this.classes.Declaration(), parent, statement.start);
    node.prop = this.takeTo(statement.start + 1);
    node.raws.between = this.takeTo(statement.start + 2);
    setText(node, "value", this.takeTo(semicolon?.start ?? headEnd), "less", false);
    return Object.assign(node, { extend: true });
  }
}
