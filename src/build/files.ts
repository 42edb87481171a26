import * as fs from "node:fs";
import * as path from "node:path";
import { errorCode, FileError } from "./file-error.ts";

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** What is at `file`, through any links, or null if nothing can be reached there. */
export function statOf(file: string): fs.Stats | null {
  try {
    return fs.statSync(file, { throwIfNoEntry: false }) ?? null;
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
    return statOf(file) === null ? null : fs.realpathSync.native(file);
  } catch {
    return null;
  }
}

/** Replaces a file in one step, so that a reader sees the old text or the new. Its mode and the links to it are kept. */
export function writeFile(file: string, text: string): void {
  try {
    const existing = statOf(file);
    if (existing !== null && !existing.isFile()) return fs.writeFileSync(file, text);
    const target = followLinks(file);
    // A rename would get round a file's being read-only.
    if (existing !== null) fs.accessSync(target, fs.constants.W_OK);
    else fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      replace(target, text, existing);
    } catch (error) {
      // A file can be writable and yet not replaceable: its folder is read-only, or it is a mount point.
      if (existing === null || !["EACCES", "EPERM", "EBUSY", "EROFS"].includes(errorCode(error))) throw error;
      fs.writeFileSync(target, text);
    }
  } catch (error) {
    throw new FileError("write", file, error);
  }
}

/** Returns whether there was a file to delete. */
export function deleteFile(file: string): boolean {
  if (statOf(file)?.isFile() !== true) return false;
  try {
    fs.unlinkSync(file);
    return true;
  } catch (error) {
    throw new FileError("delete", file, error);
  }
}

/** The file that a chain of symbolic links ends at, which need not exist. */
export function followLinks(file: string): string {
  let target = file;
  for (let i = 0; fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); i++) {
    if (i === MAX_LINKS) return fs.realpathSync(file);
    target = path.resolve(fs.realpathSync(path.dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

function replace(target: string, text: string, existing: fs.Stats | null): void {
  const temporary = path.join(
    path.dirname(target),
    `.sasskit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, "wx");
  try {
    try {
      if (existing !== null) copyPermissions(descriptor, existing);
      fs.writeFileSync(descriptor, text);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.unlinkSync(temporary);
    throw error;
  }
}

function copyPermissions(descriptor: number, from: fs.Stats): void {
  const { uid, gid, mode } = fs.fstatSync(descriptor);
  if (uid !== from.uid || gid !== from.gid) fs.fchownSync(descriptor, from.uid, from.gid);
  if (mode !== from.mode) fs.fchmodSync(descriptor, from.mode & 0o7777);
}
