// `sasskit/postcss/purge`: the purge as a PostCSS plugin. It edits the nodes, so that PostCSS's source map holds.
import type { AnyNode, Plugin, Root, Stringifier } from "postcss";
import { Content, purge, type PurgeSettings } from "../../tools/purge/index.ts";

const NAME = "sasskit-purge";

export default function postcssPurge(settings: PurgeSettings): Plugin {
  return {
    postcssPlugin: NAME,
    OnceExit(root, { result, stringify, AtRule }): void {
      const content =
        settings?.content instanceof Content ? settings.content : new Content(settings?.content, settings);
      for (const file of content.files)
        result.messages.push({ type: "dependency", plugin: NAME, file, parent: result.opts.from });

      const { css, nodes } = print(root, stringify);
      const { edits, removed, bytes } = purge(css, { ...settings, content, sourceMap: false });
      for (const { start, end, text } of edits) {
        const node = nodes.get(start + css.slice(start, end).search(/[^ \t\n\r\f]/));
        if (text === "") node?.remove();
        else if (node?.type === "rule") node.selector = text;
        else if (node?.type === "atrule") {
          const { name, params, source, raws } = node;
          node.replaceWith(new AtRule({ name, params, source, raws: { before: raws.before, between: "" } }));
        }
      }
      result.messages.push({ type: "purge", plugin: NAME, removed, bytes });
    },
  };
}
postcssPurge.postcss = true as const;

/** The CSS, and the node that starts at each offset of it. */
function print(root: Root, stringify: Stringifier): { css: string; nodes: Map<number, AnyNode> } {
  const nodes = new Map<number, AnyNode>();
  let css = "";
  stringify(root, (text, node, edge) => {
    if (node !== undefined && edge !== "end") nodes.set(css.length, node);
    css += text;
  });
  return { css, nodes };
}
