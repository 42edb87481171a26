// URLs as normalised strings (RFC 3986). The URL class cannot hold a relative URL or resolve against `db:a/b`, and it
// is too slow to use for every load.

const SCHEME = /^[a-z][a-z\d+.-]*(?=:)/i;
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;
/** A relative URL that is normal but for an opening `./`: parents, then plain names. Nearly every load rule has one. */
const PLAIN_RELATIVE = /^(?:\.\/)?(?:\.\.\/)*(?:[\w@~-][\w.@+~-]*(?:\/|$))+$/;
/** Likewise for what importers return. */
const PLAIN_FILE = /^file:\/\/(?:\/\.?[\w@~-][\w.:@+~-]*)+$/;
const ESCAPE_OR_UNSAFE = /%[\da-f]{2}|[^\w!$&'()*+,./:;=?@~-]/giu;
const DEFAULT_PORT = /^(http:\/\/.*):80$|^(https:\/\/.*):443$/;

/** The scheme without its colon, or null for a relative URL. */
export function schemeOf(url: string): string | null {
  if (url.startsWith("file:")) return "file";
  return url.includes(":") ? (SCHEME.exec(url)?.[0] ?? null) : null;
}

/** The one spelling of a URL, absolute or relative, that importers see and that caches are keyed on. */
export function normalizeUrl(url: string): string {
  if (PLAIN_FILE.test(url)) return url;
  const plain = plainRelative(url);
  if (plain !== null) return plain;
  const [, scheme = "", authority = "", path, query = "", fragment = ""] = PARTS.exec(url.replaceAll("\\", "/"))!;
  const host = authority.replace(/[^@]*$/, (name) => name.toLowerCase());
  const origin = (scheme.toLowerCase() + host).replace(DEFAULT_PORT, "$1$2");
  const tail = normalizeEscapes(query) + (fragment && `#${normalizeEscapes(fragment.slice(1))}`);
  return origin + removeDotSegments(normalizeEscapes(path), origin === "") + tail;
}

/** `url` normalised, if it is relative and has only parents and plain names. */
function plainRelative(url: string): string | null {
  return !PLAIN_RELATIVE.test(url) ? null : url.startsWith("./") ? url.slice(2) : url;
}

/** Resolves a result of `plainRelative`. Null unless `base` is just the path of a file. */
function resolvePlain(base: string, reference: string): string | null {
  if (!base.startsWith("file:///") || base.includes("?") || base.includes("#")) return null;
  let end = base.lastIndexOf("/");
  let start = 0;
  for (; reference.startsWith("../", start); start += 3) {
    if (end > "file://".length) end = base.lastIndexOf("/", end - 1);
  }
  return base.slice(0, end + 1) + reference.slice(start);
}

/** Resolves a URL that has no scheme against an absolute one. Both are normalised, and so is the result. */
export function resolveUrl(base: string, reference: string): string {
  const plain = PLAIN_RELATIVE.test(reference) ? resolvePlain(base, reference) : null;
  if (plain !== null) return plain;
  const [, scheme = "", authority = "", basePath, baseQuery = ""] = PARTS.exec(base)!;
  const [, , ownAuthority, path, query, fragment = ""] = PARTS.exec(reference)!;
  if (ownAuthority !== undefined) return scheme + reference;
  if (path === "") return scheme + authority + basePath + (query ?? baseQuery) + fragment;
  const folder = authority !== "" && basePath === "" ? "/" : basePath.slice(0, basePath.lastIndexOf("/") + 1);
  const merged = removeDotSegments(path.startsWith("/") ? path : folder + path, false);
  return scheme + authority + merged + (query ?? "") + fragment;
}

/** Percent-encodes a path, in which `%`, `?` and `#` are ordinary characters. */
export function escapePath(path: string): string {
  return path.replace(/[^\w!$&'()*+,./:;=@~-]/gu, escapeCharacter);
}

/** Undoes percent-encoding, leaving alone any run of escapes that is not UTF-8. */
export function unescapePath(path: string): string {
  if (!path.includes("%")) return path;
  return path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** A `data:` URL that holds `text`, which stands for a stylesheet that lives nowhere else. */
export function dataUrl(text: string): string {
  return `data:;charset=utf-8,${encodeURI(wellFormed(text)).replaceAll("#", "%23")}`;
}

/** `keepsLeadingParents` is for a relative URL, whose `../` still has a base to climb. */
export function removeDotSegments(path: string, keepsLeadingParents: boolean): string {
  if (!path.includes("./") && !path.endsWith(".")) return path;
  const isRooted = path.startsWith("/");
  const segments = path.slice(isRooted ? 1 : 0).split("/");
  const kept: string[] = [];
  let prefix = isRooted ? "/" : "";
  for (const segment of segments) {
    if (segment === "..") {
      const removed = kept.pop();
      if (isRooted) continue;
      if (keepsLeadingParents) prefix += removed === undefined ? "../" : "";
      else if (kept.length === 0 && removed !== undefined) prefix = "/";
    } else if (segment !== ".") {
      kept.push(segment);
    }
  }
  if (segments.at(-1) === "." || segments.at(-1) === "..") kept.push("");
  return prefix + kept.join("/") || (keepsLeadingParents ? "./" : "");
}

function normalizeEscapes(text: string): string {
  return text.replace(ESCAPE_OR_UNSAFE, (match) => {
    if (match.length < 3) return escapeCharacter(match);
    const character = String.fromCharCode(parseInt(match.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : match.toUpperCase();
  });
}

function escapeCharacter(character: string): string {
  return encodeURIComponent(wellFormed(character));
}

/** Half of a surrogate pair has no encoding. */
function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, "\ufffd");
}
