// What the URL in a load rule means by itself, before anything is looked for.

/** Whether Sass leaves an `@import` of this URL to the browser. */
export function isCssUrl(url: string): boolean {
  return url.length >= "a.css".length && (/\.css$/i.test(url) || /^(?:https?:)?\/\//.test(url));
}

/** What comes before the namespace, in a URL that ends in a plain name, as nearly all do. */
const PLAIN_FOLDER = /(?:sass:|[\w@./-]*\/)?_?(?=[a-z][\w-]*$)/y;

/** The last segment of a URL's path, without its extensions or the underscore of a partial. */
export function defaultNamespace(url: string): string {
  PLAIN_FOLDER.lastIndex = 0;
  if (PLAIN_FOLDER.test(url)) return url.slice(PLAIN_FOLDER.lastIndex);
  const path = url.replace(/^[a-z][a-z\d+.-]*:|[?#].*/gis, "");
  const segment = percentDecoded(path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1));
  const dot = segment.indexOf(".");
  return segment.slice(segment.startsWith("_") ? 1 : 0, dot < 0 ? segment.length : dot);
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
