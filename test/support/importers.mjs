/**
 * An importer of `files` (text by URL) that notes each call. It takes a relative URL to be in the scheme `name`.
 * `answer` may wrap each result, in a promise for instance.
 */
export function memoryImporter(name, files, note = () => {}, { readsContainingUrl = true, answer = (x) => x } = {}) {
  return {
    canonicalize(url, context) {
      note(name, "canonicalize", url, context.fromImport, readsContainingUrl ? context.containingUrl : "unread");
      const canonical = url.includes(":") ? url : `${name}:${url}`;
      return answer(Object.hasOwn(files, canonical) ? new URL(canonical) : null);
    },
    load(url) {
      note(name, "load", url);
      return answer(files[url.href] === null ? null : { contents: files[url.href], syntax: "scss" });
    },
  };
}

/** Resolves to `value` on a later turn of the event loop. */
export const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
