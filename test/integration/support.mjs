import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../support/folder.mjs";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

const scratch = temporaryFolder({ after });

// `npm run` describes the checkout in variables and puts its tools on the PATH. A user's project has neither.
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(CHECKOUT))
    .join(path.delimiter),
};

/** A folder outside the checkout, where commands run as they do for a user. */
export class Project {
  folder = fs.mkdtempSync(path.join(scratch, "project-"));

  path(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  run(command, ...args) {
    return execFileSync(command, args, { cwd: this.folder, env: environment, encoding: "utf8", stdio: "pipe" });
  }

  install(manifest, ...flags) {
    fs.writeFileSync(this.path("package.json"), JSON.stringify({ private: true, ...manifest }));
    this.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...flags);
  }
}

/** A git repository of the checkout's files as they are now, committed or not, with nothing built. */
export function snapshotRepository() {
  const repository = new Project();
  const listed = repository.run("git", "-C", CHECKOUT, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const name of listed.split("\0")) {
    if (name !== "" && fs.existsSync(path.join(CHECKOUT, name)))
      fs.cpSync(path.join(CHECKOUT, name), repository.path(name));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  repository.run("git", "init", "--quiet");
  repository.run("git", "add", "--all");
  repository.run("git", ...author, "commit", "--quiet", "--message=Snapshot");
  return repository;
}

/** Packs the checkout as it is built, and returns the tarball as an npm dependency. */
export function pack() {
  const project = new Project();
  project.run("npm", "pack", "--ignore-scripts", CHECKOUT);
  return `file:${project.path(fs.readdirSync(project.folder)[0])}`;
}
