// Runs the test files under test/, or only those whose path contains an argument. Node 20 has no globs for this.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const filters = process.argv.slice(2);
// Integration tests install other packages, so they run only when they are named.
const isChosen = (file) =>
  filters.length === 0 ? !file.startsWith("test/integration/") : filters.some((filter) => file.includes(filter));

const files = readdirSync(path.join(root, "test"), { recursive: true })
  .map((file) => `test/${file.replaceAll(path.sep, "/")}`)
  .filter((file) => file.endsWith(".test.mjs") && !file.includes("/node_modules/") && isChosen(file))
  .sort();
if (files.length === 0) {
  console.error("No test file matches.");
  process.exit(1);
}
process.exitCode = spawnSync(process.execPath, ["--test", ...files], { cwd: root, stdio: "inherit" }).status ?? 1;
