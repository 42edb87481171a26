// Runs the commands' bundle through V8's code cache, since compiling JavaScript is most of a short run.
// Everything here is paid for at every start: it loads no module that Node has not loaded already.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = path.join(__dirname, "..", "dist", "cli.cjs");
/** A cache file starts with a line of this length: its key, and the processor time of the run that wrote it. */
const HEADER_BYTES = 128;
/** A run this many times longer than the cache's author has probably compiled functions that the cache lacks. */
const REFRESH_FACTOR = 1.5;
const MAX_CACHE_FILES = 16;
const PIECE_BYTES = 65_536;

module.exports = function launch(command) {
  const { size, ino, ctimeMs } = fs.statSync(BUNDLE);
  const key = `${process.version} ${size} ${ino} ${ctimeMs}`;
  const file = cacheFile();
  const cache = file === null ? null : readCache(file, key);

  // The bundle is ASCII, and Latin-1 is the quickest way to decode that.
  const source = `(function (module, exports, require, __filename, __dirname) {${fs.readFileSync(BUNDLE, "latin1")}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData: cache?.code });
  const bundle = { exports: {} };
  // The bundle names the subpaths' bundles from its own folder.
  const load = (name) => require(name.startsWith("./") ? path.join(path.dirname(BUNDLE), name) : name);
  script.runInThisContext()(bundle, bundle.exports, load, BUNDLE, path.dirname(BUNDLE));
  const before = process.cpuUsage();
  bundle.exports.main(command, process.argv.slice(2));
  const { user, system } = process.cpuUsage(before);

  // Only after a run does the script hold the functions that V8 compiles on their first call.
  const work = user + system;
  const isAdequate = cache !== null && !script.cachedDataRejected && work < cache.work * REFRESH_FACTOR;
  if (file === null || isAdequate) return;
  bundle.exports.withUsualEngine(() => writeCache(file, `${key}\t${work}`, script.createCachedData()));
};

/** Where this installation keeps its cache for this Node, or null if there is no folder that only this user can write. */
function cacheFile() {
  const { SASSKIT_CODE_CACHE: chosen, TMPDIR, LOCALAPPDATA } = process.env;
  const user = process.geteuid?.();
  const parent = user === undefined ? LOCALAPPDATA : TMPDIR || "/tmp";
  if (chosen === "off" || !(chosen || parent)) return null;
  const folder = chosen || path.join(parent, `sasskit-${user ?? "code"}`);
  try {
    let stats = fs.lstatSync(folder, { throwIfNoEntry: false });
    if (stats === undefined) {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      stats = fs.lstatSync(folder);
    }
    // The cache is code: whoever can write it can run anything as this user.
    if (!stats.isDirectory() || (user !== undefined && (stats.uid !== user || stats.mode & 0o022))) return null;
  } catch {
    return null;
  }
  let hash = 0;
  for (let i = 0; i < BUNDLE.length; i++) hash = (Math.imul(hash, 31) + BUNDLE.charCodeAt(i)) >>> 0;
  return path.join(folder, `${hash}-${process.version}-${process.arch}.v8`);
}

function readCache(file, key) {
  let descriptor;
  try {
    descriptor = fs.openSync(file, "r");
    const bytes = Buffer.allocUnsafeSlow((HEADER_BYTES + fs.fstatSync(descriptor).size) / 2);
    if (fs.readSync(descriptor, bytes) !== bytes.length) return null;
    const [storedKey, work] = bytes.toString("latin1", 0, HEADER_BYTES).split("\t");
    const code = bytes.subarray(HEADER_BYTES);
    return storedKey === key && code.length > 0 && isRepeated(code, descriptor) ? { code, work: +work } : null;
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** V8 crashes on damaged code. The file holds it twice, as comparing copies is far quicker than any checksum here. */
function isRepeated(code, descriptor) {
  const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
  for (let start = 0; start < code.length; start += PIECE_BYTES) {
    const length = fs.readSync(descriptor, piece);
    if (!piece.subarray(0, length).equals(code.subarray(start, start + PIECE_BYTES))) return false;
  }
  return true;
}

function writeCache(file, header, code) {
  const temporary = `${file}.${process.pid}.${Date.now()}`;
  try {
    try {
      const bytes = Buffer.concat([Buffer.from(header.padEnd(HEADER_BYTES), "latin1"), code, code]);
      fs.writeFileSync(temporary, bytes, { flag: "wx", mode: 0o600 });
      fs.renameSync(temporary, file);
      removeOldest(path.dirname(file));
    } finally {
      if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    }
  } catch {
    // The command has done its work, and the next run does without a cache.
  }
}

function removeOldest(folder) {
  const names = fs.readdirSync(folder).filter((name) => /^\d+-v.+\.v8(\.\d+\.\d+)?$/.test(name));
  if (names.length <= MAX_CACHE_FILES) return;
  const files = names.map((name) => path.join(folder, name));
  files.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const file of files.slice(MAX_CACHE_FILES)) fs.unlinkSync(file);
}
