const REASONS = new Map([
  ["ENOENT", "it does not exist"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "part of its path is not a folder"],
  ["EEXIST", "part of its path is not a folder"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "it would be too large"],
  ["EROFS", "the file system is read-only"],
  ["ELOOP", "its symbolic links form a loop"],
  ["ENAMETOOLONG", "its name is too long"],
  ["EPIPE", "the pipe is closed"],
]);

/** A file that could not be read or written. */
export class FileError extends Error {
  /** `reason` is a phrase, or what Node threw. */
  constructor(action: "read" | "write" | "delete", name: string, reason: unknown) {
    const phrase = REASONS.get(errorCode(reason)) ?? (reason instanceof Error ? reason.message : String(reason));
    super(`Cannot ${action} ${name}: ${phrase}.`, { cause: reason });
  }
}

/** The system's name for a failure, such as `ENOENT`, or "" for any other error. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
