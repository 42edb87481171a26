import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as sass from "sasskit";
import { temporaryFolder } from "../support/folder.mjs";
import { memoryImporter } from "../support/importers.mjs";
import { sameAsReference, spanData } from "../support/reference.mjs";

/** Notes all but the wording of the compiler's own warnings. */
function notingLogger(note) {
  return {
    warn(_, { deprecation, deprecationType, span, stack }) {
      note("warn", deprecation, deprecationType?.id, spanData(span), /root stylesheet/.test(stack) ? stack : null);
    },
    debug: (message, { span }) => note("debug", message, spanData(span)),
  };
}

const DIVISION = "a { b: (1/2) }\n";
const cases = [
  ["@warn and @debug", () => ({}), '@mixin m { @warn "w"; }\n@include m;\n@debug (a: 1);'],
  ["a deprecation", () => ({}), DIVISION],
  ["repeats", () => ({}), DIVISION.repeat(7)],
  ["verbose", () => ({ verbose: true }), DIVISION.repeat(7)],
  ["a silenced id", () => ({ silenceDeprecations: ["slash-div"] })],
  ["a silenced object, alone", (sass) => ({ silenceDeprecations: sass.deprecations["slash-div"] })],
  ["a fatal id", () => ({ fatalDeprecations: ["slash-div"] })],
  ["a fatal version", (sass) => ({ fatalDeprecations: [new sass.Version(1, 33, 0)] })],
  ["an earlier fatal version", (sass) => ({ fatalDeprecations: sass.Version.parse("1.32.9") })],
  ["a version still to come", (sass) => ({ fatalDeprecations: new sass.Version(1, 999, 0) }), ""],
  ["dartSass2", (sass) => ({ fatalDeprecations: sass.deprecations.dartSass2 })],
  ["an exclusion", (sass) => ({ fatalDeprecations: { include: new sass.Version(1, 80, 0), exclude: "slash-div" } })],
  ["a stray exclusion", () => ({ fatalDeprecations: { include: "import", exclude: ["elseif"] } })],
  ["fatal and silenced", () => ({ fatalDeprecations: ["slash-div"], silenceDeprecations: ["slash-div"] })],
  [
    "unknown ids",
    () => ({ fatalDeprecations: ["constructor"], silenceDeprecations: ["x"], futureDeprecations: ["y"] }),
  ],
  ["obsolete ids", () => ({ fatalDeprecations: ["mixed-decls"], silenceDeprecations: ["type-function"] })],
  ["user-authored", () => ({ silenceDeprecations: ["user-authored"] })],
  ["an active id as future", () => ({ futureDeprecations: ["import"] })],
  ["quietDeps", () => ({ quietDeps: true }), `@use "db:noisy"; ${DIVISION}`],
  ["no quietDeps", () => ({}), '@use "db:noisy";'],
  ["quietDeps and a relative load", () => ({ quietDeps: true, url: new URL("db:main") }), '@use "noisy";'],
];
const importer = memoryImporter("db", { "db:noisy": `@use "more"; @warn "w"; ${DIVISION}`, "db:more": DIVISION });
for (const [name, options, source = DIVISION] of cases) {
  test(`the logger hears what Dart Sass's does: ${name}`, async () => {
    for (const compile of ["compileString", "compileStringAsync"]) {
      await sameAsReference((sass, note) =>
        sass[compile](source, { ...options(sass), importer, importers: [importer], logger: notingLogger(note) }),
      );
    }
  });
}

test("the deprecations are those of Dart Sass", async () => {
  await sameAsReference((sass) =>
    Object.entries(sass.deprecations).map(([key, d]) => [key, d.id, d.status, `${d.deprecatedIn} ${d.obsoleteIn}`]),
  );
});

test("Version.parse takes three numbers only", async () => {
  for (const text of ["1.2.3", "1.2", "1.2.3-beta", "v1.2.3", ""]) {
    await sameAsReference((sass) => ["major", "minor", "patch"].map((part) => sass.Version.parse(text)[part]));
  }
});

test("quietDeps covers node_modules reached by a relative path, but not the entry's own package", (t) => {
  const root = temporaryFolder(t, {
    "main.scss": '@use "node_modules/lib/part";',
    "node_modules/lib/index.scss": '@use "part"; @use "../other";',
    "node_modules/lib/part.scss": DIVISION,
    "node_modules/other/index.scss": DIVISION,
  });
  const warnedFiles = (entry) => {
    const files = [];
    const logger = { warn: (_, { span }) => files.push(path.basename(span.url.pathname)) };
    sass.compile(path.join(root, entry), { quietDeps: true, logger });
    return files;
  };
  assert.deepEqual(warnedFiles("main.scss"), []);
  assert.deepEqual(warnedFiles("node_modules/lib/index.scss"), ["part.scss"]);
});

function printed(t, source, options) {
  const write = t.mock.method(process.stderr, "write", () => true);
  sass.compileString(source, options);
  write.mock.restore();
  return write.mock.calls.map((call) => call.arguments[0]).join("");
}

test("what the logger has no method for is printed", (t) => {
  const source = '@warn "careful"; @debug 1 + 1;';
  const plain = { alertColor: false };
  assert.equal(printed(t, source, { ...plain, logger: { warn() {} } }), "-:1 DEBUG: 2\n");
  assert.equal(
    printed(t, source, { ...plain, logger: { debug() {} } }),
    "WARNING: careful\n  - 1:1  root stylesheet\n\n",
  );
  assert.equal(printed(t, source, { logger: sass.Logger.silent }), "");
  assert.match(printed(t, DIVISION, plain), /^DEPRECATION WARNING \[slash-div\]: [^]*╷/);
  assert.match(printed(t, DIVISION, { ...plain, alertAscii: true }), /^[\n -~]+$/);
  assert.ok(printed(t, source, { alertColor: true }).includes("\x1b[0m"));
});

test("a warning's details can be sent to another thread", () => {
  const copies = [];
  sass.compileString(DIVISION, { logger: { warn: (_, details) => copies.push(structuredClone({ ...details })) } });
  assert.equal(copies[0].deprecationType.id, "slash-div");
  assert.equal(copies[0].span.text, "1/2");
});

for (const source of [
  "a {\n  b: $c;\n}",
  '@function f() {\r\n  @error "no";\r\n}\r\na { b: f() }',
  "a { b: (1px +\n 1s) }",
]) {
  test(`an exception has the span and stack of Dart Sass's: ${JSON.stringify(source)}`, async () => {
    for (const url of [undefined, pathToFileURL("styles/my main.scss"), new URL("db:main")]) {
      assert.ok((await sameAsReference((sass) => sass.compileString(source, { url }))).error.span);
    }
  });
}

test("an exception is an editable Error that lists what was loaded", () => {
  const importers = [memoryImporter("db", { "db:a": "", "db:b": "a {" })];
  assert.throws(
    () => sass.compileString('@use "a"; @use "b";', { importers, alertColor: false }),
    (error) => {
      assert.ok(error instanceof Error && error instanceof sass.Exception);
      assert.deepEqual(error.loadedUrls, [new URL("db:a"), new URL("db:b")]);
      assert.ok(error.message.startsWith(`${error.sassMessage}\n`));
      assert.equal(String(Object.assign(error, { message: "edited", id: "x" })), "edited");
      return true;
    },
  );
});
