import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { temporaryFolder, writeFiles } from "../support/folder.mjs";

export const SASS = fileURLToPath(new URL("../../bin/sass.cjs", import.meta.url));
export const SASSKIT = fileURLToPath(new URL("../../bin/sasskit.cjs", import.meta.url));

const scratch = temporaryFolder({ after });
const environment = { PATH: process.env.PATH, SASSKIT_CODE_CACHE: path.join(scratch, "code-cache") };

/** A temporary working directory for the command. */
export class Folder {
  root = fs.mkdtempSync(path.join(scratch, "case-"));

  constructor(files = {}) {
    writeFiles(this.root, files);
  }

  path(name) {
    return path.join(this.root, name);
  }

  write(name, text) {
    writeFiles(this.root, { [name]: text });
  }

  /** A file's text, or null if there is none. */
  read(name) {
    try {
      return fs.readFileSync(this.path(name), "utf8");
    } catch {
      return null;
    }
  }

  /** Every file's text, by its name. */
  files() {
    const names = fs.readdirSync(this.root, { recursive: true }).sort();
    return Object.fromEntries(names.map((name) => [name, this.read(name)]).filter(([, text]) => text !== null));
  }

  run(args, { command = SASS, env = {}, ...options } = {}) {
    const settings = { cwd: this.root, env: { ...environment, ...env }, encoding: "utf8", maxBuffer: 1e8, ...options };
    return spawnSync(process.execPath, [command, ...words(args)], settings);
  }

  start(args) {
    return spawn(process.execPath, [SASS, ...words(args)], { cwd: this.root, env: environment });
  }
}

function words(args) {
  return typeof args === "string" ? args.split(" ").filter(Boolean) : args;
}
