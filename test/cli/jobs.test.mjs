import assert from "node:assert/strict";
import { test } from "node:test";
import { Folder } from "./support.mjs";

/** Enough work that the workers start in time to take some of it. */
const LIBRARY = `
  @function slow($n) { $sum: 0; @for $i from 1 through 150000 { $sum: ($sum + $i * $n) % 1000; } @return $sum; }
  @mixin card($n) { @warn "card #{$n}"; .c#{$n} { top: slow($n); left: (10px/2); } }`;

function project(extra) {
  const entries = Array.from({ length: 12 }, (_, i) => [
    `src/${String.fromCharCode(97 + i)}.scss`,
    `@use "lib"; @debug ${i}; @include lib.card(${i});`,
  ]);
  return { "src/_lib.scss": LIBRARY, ...Object.fromEntries(entries), ...extra };
}

const cases = [
  ["warnings and maps", "--embed-sources src:out", {}, 0],
  ["errors", "src:out", { "src/f.scss": '@warn "first"; a { b: $c }', "src/k.scss": "a {" }, 65],
  ["a stop at the first error", "--stop-on-error src:out", { "src/h.scss": "a { b: $c }" }, 65],
  ["a missing file", "-q src:out nowhere.scss:out/x.css", {}, 66],
  ["options", "-s compressed --dialect legacy --precision 2 --additional-data=/*!x*/ src:out", {}, 0],
  [
    "an entry that loads another's output",
    "-q src:out",
    { "src/l.scss": '@use "../out/k.css";', "out/k.css": "old { top: 0 }" },
    0,
  ],
  ["a cache", "--cache-dir cache src:out", {}, 0],
];

for (const [name, args, extra, status] of cases) {
  test(`threads give what a serial run does, with ${name}`, () => {
    const [serial, threaded] = [1, 3].map((jobs) => {
      const folder = new Folder(project(extra));
      const { stdout, stderr, status } = folder.run(`--jobs ${jobs} ${args}`);
      return { stdout, stderr, status, files: folder.files() };
    });
    assert.equal(serial.status, status);
    assert.match(serial.files["out/b.css"], /\.c1/);
    assert.deepEqual(threaded, serial);
  });
}

test("an entry that is too deep for the main thread fails in a worker too", () => {
  const deep = "@function f($n) { @if $n == 0 { @return 0; } @return 1 + f($n - 1); } a { b: f(3900); }";
  const files = project(Object.fromEntries([..."hijkl"].map((name) => [`src/${name}.scss`, deep])));
  const [serial, threaded] = [1, 3].map((jobs) =>
    new Folder(files).run(`-q -j${jobs} src:out`).stderr.match(/^Error/gm),
  );
  assert.deepEqual(threaded, serial);
});

for (const value of ["0", "-1", "1.5", "many"]) {
  test(`--jobs=${value} is refused`, () => {
    const { status, stderr } = new Folder({ "a.scss": "" }).run(`--jobs=${value} a.scss`);
    assert.equal(status, 64);
    assert.match(stderr, /--jobs takes/);
  });
}
