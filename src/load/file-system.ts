export type EntryKind = "file" | "folder";

/** Every look at the disk goes through one of these. Paths are absolute, with forward slashes and no final one. */
export interface FileSystem {
  /** Follows symbolic links. Null if nothing is there. */
  kindOf(path: string): EntryKind | null;
  /** Throws an error with Node's `code` if the file cannot be read. */
  readFile(path: string): Uint8Array;
  /** A quicker way to the text of a file, if it turns out to be plain UTF-8. Null for any other, and for any fault. */
  readUtf8?(path: string): string | null;
  /**
   * A quicker way to rule out most paths that a load would try: the stylesheets and folders named as `stem` is, but for case,
   * a leading underscore and extensions. A folder's has a final slash. Null if only `kindOf` can tell.
   */
  namesLike?(stem: string): readonly string[] | null;
  /** As `listStylesheets` in system.ts. */
  list(folder: string): readonly string[];
  /** An existing path as the disk spells it, where several spellings name one file. */
  trueCase?(path: string): string;
}

/** Why a file could not be read, without the code and the path that Node puts round it. */
export function failureReason(error: unknown): string {
  const message = String((error as Partial<Error> | null)?.message ?? error);
  return /^E[A-Z]+: (.+?), \w+/.exec(message)?.[1] ?? message;
}
