import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { errorCode, FileError } from "./file-error.ts";

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** What is at `file`, through any links, or null if nothing can be reached there. */
export function statOf(file: string): Stats | null {
  try {
    return statSync(file, { throwIfNoEntry: false }) ?? null;
  } catch {
    return null;
  }
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() === true;
}

/** The one name of a file, whatever links lead to it, or null if it is missing. */
export function realPathOf(file: string): string | null {
  try {
    return statOf(file) === null ? null : realpathSync.native(file);
  } catch {
    return null;
  }
}

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new FileError("read", file, error);
  }
}

/** Replaces a file in one step, so that a reader sees the old text or the new. Its mode and the links to it are kept. */
export function writeFile(file: string, contents: string | Uint8Array): void {
  try {
    const existing = statOf(file);
    if (existing !== null && !existing.isFile()) return writeFileSync(file, contents);
    const target = followLinks(file);
    // A rename would get round a file's being read-only.
    if (existing !== null) accessSync(target, constants.W_OK);
    else mkdirSync(dirname(target), { recursive: true });
    try {
      replace(target, contents, existing);
    } catch (error) {
      // A file can be writable and yet not replaceable: its folder is read-only, or it is a mount point.
      if (existing === null || !["EACCES", "EPERM", "EBUSY", "EROFS"].includes(errorCode(error))) throw error;
      writeFileSync(target, contents);
    }
  } catch (error) {
    throw new FileError("write", file, error);
  }
}

/** Whether `file` is an ordinary file with just this text. */
export function holdsText(file: string, text: string): boolean {
  try {
    return statOf(file)?.isFile() === true && readFileSync(file).equals(Buffer.from(text));
  } catch {
    return false;
  }
}

/** Returns whether there was a file to delete. */
export function deleteFile(file: string): boolean {
  if (statOf(file)?.isFile() !== true) return false;
  try {
    unlinkSync(file);
    return true;
  } catch (error) {
    throw new FileError("delete", file, error);
  }
}

/** The file that a chain of symbolic links ends at, which need not exist. */
export function followLinks(file: string): string {
  let target = file;
  for (let i = 0; lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); i++) {
    if (i === MAX_LINKS) return realpathSync(file);
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

function replace(target: string, contents: string | Uint8Array, existing: Stats | null): void {
  const temporary = join(dirname(target), `.sasskit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (existing !== null) copyPermissions(descriptor, existing);
      writeFileSync(descriptor, contents);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    unlinkSync(temporary);
    throw error;
  }
}

function copyPermissions(descriptor: number, from: Stats): void {
  const { uid, gid, mode } = fstatSync(descriptor);
  if (uid !== from.uid || gid !== from.gid) fchownSync(descriptor, from.uid, from.gid);
  if (mode !== from.mode) fchmodSync(descriptor, from.mode & 0o7777);
}
