import type { Span } from "../../source/file.ts";

/** Says where a rule was written. A file is named by its path from `folder`, a URL that ends in a slash. */
export function sourceComment({ file, start }: Span, folder: string): string {
  const name = file.url === null ? "stdin" : relativeName(file.url, folder);
  // Nothing in a name may end the comment, its line, or the <style> element around it.
  return `/* line ${file.lineAt(start) + 1}, ${name.replace(/(?<=[*<])\/|\p{Cc}/gu, encodeURIComponent)} */`;
}

function relativeName(url: string, folder: string): string {
  if (!url.startsWith("file:") || !folder.startsWith("file:")) return url;
  const to = url.split("/");
  const from = folder.split("/").slice(0, -1);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const path = "../".repeat(from.length - shared) + to.slice(shared).join("/");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
