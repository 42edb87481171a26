import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export function writeFiles(root, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), contents);
  }
}

/** A new folder that holds `files` (contents by relative path), and is removed when the test `t` ends. */
export function temporaryFolder(t, files = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "sasskit-test-")));
  t.after(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}
