import { isCssUrl } from "../../source/load-urls.ts";
import type { Node } from "../../syntax/index.ts";
import { isSass } from "./options.ts";
import { ruleName } from "./statements.ts";
import { quote } from "./text.ts";

/** Replaces the URL of each stylesheet that `tree` loads, where that is written out in full. */
export function updateLoads(tree: Node, update: (url: string) => string): void {
  tree.walkStatements((statement) => {
    for (const node of loadedUrls(statement)) {
      const url = node.unquoted;
      const updated = String(update(url));
      if (updated === url) continue;
      // The quotes are kept, unless the new URL needs escapes.
      const isPlain = node.text.includes(url) && /^[\w./@~:-]+$/.test(updated);
      if (isPlain) node.text = node.text.replace(url, updated);
      else node.text = node.is("Url") ? `url(${quote(updated)})` : quote(updated);
    }
  });
}

function loadedUrls(statement: Node): Node[] {
  const name = ruleName(statement);
  const { prelude, syntax } = statement;
  if (prelude === null) return [];
  if (!isSass(syntax)) return name === "import" ? firstUrl(prelude) : [];
  if (name === "use" || name === "forward") return firstUrl(prelude);
  if (name === "import") {
    const urls = prelude.parts.flatMap((part) => (part.is("CommaList") ? part.parts : [part]));
    return urls.filter((url) => (url.is("String") || url.is("Raw")) && !isCssUrl(url.unquoted));
  }
  if (name !== "include" || !/^load[-_]css$/.test(prelude.parts[0]?.name ?? "")) return [];
  const args = prelude.child("Arguments")?.parts ?? [];
  const url = args.find((arg) => arg.is("Pair") && arg.parts[0].text === "$url")?.parts[1] ?? args[0];
  return url?.is("String") && url.children.length === 0 ? [url] : [];
}

function firstUrl(prelude: Node): Node[] {
  return [...prelude.findAll("String"), ...prelude.findAll("Url")].sort((a, b) => a.start - b.start).slice(0, 1);
}
