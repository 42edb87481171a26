import { failureReason } from "../load/file-system.ts";

/** A file that could not be read or written. */
export class FileError extends Error {
  /** `reason` is a phrase, or what Node threw. */
  constructor(action: "read" | "write" | "delete", name: string, reason: unknown) {
    super(`Cannot ${action} ${name}: ${failureReason(reason)}.`, { cause: reason });
  }
}

/** Inputs and outputs that do not fit together. */
export class PlanError extends Error {}

/** The system's name for a failure, such as `ENOENT`, or "" for any other error. */
export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
