// system.ts where there is no file system: nothing exists, and only importers can supply stylesheets.
import type { FileSystem } from "./file-system.ts";

export const HAS_FILES: boolean = false;
export const IS_WINDOWS = false;

export const LIVE_DISK: FileSystem = {
  kindOf: () => null,
  list: () => [],
  readFile() {
    throw new Error("there is no file system outside Node.js");
  },
};

export function globMatcher(): (path: string) => boolean {
  return () => false;
}

export function openDisk(): FileSystem {
  return LIVE_DISK;
}

export function absolutePath(path: string): string {
  return path.startsWith("/") ? path : `/${path}`;
}

export function relativePath(path: string): string {
  return path;
}

export function environmentLoadPaths(): string[] {
  return [];
}

export function mainScriptFolder(): string | null {
  return null;
}
