import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Folder } from "./support.mjs";

/** Only a failing test waits this long. */
const PATIENCE_MS = 20_000;

const rule = (value) => `a{top:${value}}\n`;

class Watched extends Folder {
  log = "";

  async watch(context, args) {
    this.child = this.start(`--watch --no-source-map --style=compressed ${args}`);
    this.exit = once(this.child, "exit");
    context.after(() => (this.child.kill(), this.exit));
    for (const stream of [this.child.stdout, this.child.stderr]) stream.on("data", (text) => (this.log += text));
    await this.until(() => this.log.includes("watching for changes"));
    return this;
  }

  async until(condition) {
    for (const deadline = Date.now() + PATIENCE_MS; !condition(); await sleep(5)) {
      if (Date.now() > deadline) assert.fail(`Never true: ${condition}\n${this.log}`);
    }
  }

  becomes(name, text) {
    return this.until(() => this.read(name) === text);
  }

  fails(name) {
    return this.until(() => this.read(name)?.includes("body::before"));
  }

  rename(from, to) {
    fs.renameSync(this.path(from), this.path(to));
  }

  remove(name) {
    fs.rmSync(this.path(name), { recursive: true });
  }
}

const USES_LIB = { "src/a.scss": '@use "lib";', "far/away/_lib.scss": rule(0) };

describe("--watch", { concurrency: 2 }, () => {
  test("follows the matches of a pattern", async (context) => {
    const folder = new Watched({ "a.scss": '@use "parts/**/*";', "parts/_b.scss": rule(1) });
    await folder.watch(context, "--glob-imports a.scss a.css");
    folder.write("parts/new/_c.scss", rule(2));
    await folder.becomes("a.css", rule(1).trim() + rule(2));
    folder.remove("parts/_b.scss");
    await folder.becomes("a.css", rule(2));
  });

  for (const mode of ["--no-poll", "--poll"]) {
    test(`${mode} follows every way of saving a loaded file`, async (context) => {
      const folder = await new Watched(USES_LIB).watch(context, `${mode} -I far/away src:out`);
      assert.equal(folder.read("out/a.css"), rule(0));

      folder.write("far/away/_lib.scss", rule(1));
      await folder.becomes("out/a.css", rule(1));

      folder.write("far/away/new", rule(2));
      folder.rename("far/away/new", "far/away/_lib.scss");
      await folder.becomes("out/a.css", rule(2));

      folder.rename("far/away/_lib.scss", "far/away/backup");
      folder.write("far/away/_lib.scss", rule(3));
      await folder.becomes("out/a.css", rule(3));

      for (let value = 100; value <= 300; value++) folder.write("far/away/_lib.scss", rule(value));
      await folder.becomes("out/a.css", rule(300));

      folder.write("far/away/_lib.scss", "");
      await folder.becomes("out/a.css", "\n");
    });

    test(`${mode} notices new and deleted entries`, async (context) => {
      const folder = await new Watched({ "src/a.scss": rule(0) }).watch(context, `${mode} src:out late.scss:late.css`);
      folder.write("src/new/deep/b.scss", rule(1));
      await folder.becomes("out/new/deep/b.css", rule(1));
      folder.write("late.scss", rule(2));
      await folder.becomes("late.css", rule(2));
      folder.remove("late.scss");
      await folder.becomes("late.css", null);
      folder.remove("src");
      await folder.becomes("out/a.css", null);
      await folder.becomes("out/new/deep/b.css", null);
      folder.write("src/a.scss", rule(3));
      await folder.becomes("out/a.css", rule(3));
    });
  }

  test("rebuilds only the entries that load the changed file", async (context) => {
    const files = { ...USES_LIB, "src/b.scss": rule(0), "src/c.scss": '@use "lib";' };
    const folder = await new Watched(files).watch(context, "-I far/away --depfile=deps src:out");
    folder.log = "";
    folder.write("src/_unused.scss", rule(1));
    folder.write("new", rule(1));
    folder.rename("new", "far/away/_lib.scss");
    await folder.until(() => folder.log.includes("out/c.css"));
    assert.deepEqual(folder.log.match(/src\/\w\.scss/g), ["src/a.scss", "src/c.scss"]);

    folder.write("src/b.scss", '@use "unused";');
    await folder.until(() => folder.read("deps").includes("out/b.css: src/b.scss src/_unused.scss\n"));
  });

  test("takes a new file that wins resolution, and the old one when that goes", async (context) => {
    const folder = await new Watched(USES_LIB).watch(context, "-I not/yet -I far/away src/a.scss a.css");
    folder.write("not/yet/lib/_index.scss", rule(1));
    await folder.becomes("a.css", rule(1));
    folder.write("src/_lib.scss", rule(2));
    await folder.becomes("a.css", rule(2));
    folder.remove("src/_lib.scss");
    folder.remove("not");
    await folder.becomes("a.css", rule(0));
  });

  test("recovers from a missing file, a syntax error and a run-time error", async (context) => {
    const folder = await new Watched({ "a.scss": '@use "parts/lib";' }).watch(context, "a.scss a.css");
    await folder.fails("a.css");
    for (const [value, fault] of ["a {", "a { top: $missing }", '@use "none";'].entries()) {
      folder.write("parts/_lib.scss", rule(value));
      await folder.becomes("a.css", rule(value));
      folder.write("parts/_lib.scss", fault);
      await folder.fails("a.css");
    }
    folder.write("parts/_none.scss", rule(9));
    await folder.becomes("a.css", rule(9));
  });

  test("follows a symbolic link, and its change of target", async (context) => {
    const folder = new Watched({ "src/a.scss": '@use "lib";', "one/lib.scss": rule(0), "two/lib.scss": rule(2) });
    fs.symlinkSync("../one/lib.scss", folder.path("src/_lib.scss"));
    await folder.watch(context, "src:out");
    folder.write("one/lib.scss", rule(1));
    await folder.becomes("out/a.css", rule(1));
    fs.symlinkSync("../two/lib.scss", folder.path("src/link"));
    folder.rename("src/link", "src/_lib.scss");
    await folder.becomes("out/a.css", rule(2));
    folder.remove("two/lib.scss");
    await folder.fails("out/a.css");
    folder.write("two/lib.scss", rule(3));
    await folder.becomes("out/a.css", rule(3));
  });

  test("goes on after a folder above a loaded file is replaced", async (context) => {
    const folder = await new Watched({ ...USES_LIB, "next/away/_lib.scss": rule(1) }).watch(
      context,
      "-I far/away src:out",
    );
    folder.rename("far", "old");
    folder.rename("next", "far");
    await folder.becomes("out/a.css", rule(1));
    folder.write("far/away/_lib.scss", rule(2));
    await folder.becomes("out/a.css", rule(2));
  });

  test("leaves a current output alone at the start, and ends at an error with --stop-on-error", async (context) => {
    const folder = new Watched({ "a.scss": rule(0), "a.css": "current" });
    await folder.watch(context, "--stop-on-error a.scss a.css");
    assert.equal(folder.read("a.css"), "current");
    folder.write("a.scss", "a {");
    await folder.until(() => folder.child.exitCode !== null);
    assert.equal(folder.child.exitCode, 65);
  });
});
