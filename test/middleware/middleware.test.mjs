import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import express from "express";
import * as sass from "sasskit";
import middleware from "sasskit/middleware";
import { Folder } from "../cli/support.mjs";

const FILES = {
  "src/a.scss": '@use "part"; a { top: part.$top }',
  "src/_part.scss": "$top: 1px;",
  "src/deep/b c.sass": "b\n  top: 0",
  "src/bad.scss": 'a { top: "*/</style>" * 2 }',
  "secret.scss": "secret { top: 0 }",
};

/** An Express server on loopback, whose last handlers tell what reached them. */
class Site extends Folder {
  events = [];

  async serve(t, options = {}, mount = (handler) => this.app(handler)) {
    const log = (_severity, key) => this.events.push(key);
    const defaults = { root: this.root, src: "src", dest: "out", outputStyle: "compressed", debug: true, log };
    this.server = http.createServer(mount(middleware({ ...defaults, ...options }))).listen(0, "127.0.0.1");
    t.after(() => this.server.close());
    await once(this.server, "listening");
    return this;
  }

  app(handler) {
    return express()
      .use(handler)
      .use((_request, response) => response.status(404).end("next"))
      .use((error, _request, response, _next) => response.status(500).end(`line ${error.line}`));
  }

  /** Unlike fetch, sends the path exactly as it is given. */
  async get(path, options) {
    const request = http.request({
      host: "127.0.0.1",
      port: this.server.address().port,
      agent: false,
      path,
      ...options,
    });
    const [response] = await once(request.end(), "response");
    return { status: response.statusCode, headers: response.headers, body: String(await buffer(response)) };
  }

  async text(path) {
    return (await this.get(path)).body;
  }

  get compiles() {
    return this.events.filter((key) => key === "compile").length;
  }
}

const serve = (t, options, mount) => new Site(FILES).serve(t, options, mount);

test("compiles, writes and answers", async (t) => {
  const site = await serve(t, { maxAge: 60 });
  const { status, headers, body } = await site.get("/a.css?v=1");
  assert.deepEqual([status, body, site.read("out/a.css")], [200, "a{top:1px}", "a{top:1px}"]);
  assert.deepEqual([headers["content-type"], headers["cache-control"]], ["text/css; charset=utf-8", "max-age=60"]);
  assert.equal(await site.text("/deep/b%20c.css"), "b{top:0}");
});

test("compiles again only when a loaded file changes or the output goes", async (t) => {
  const site = await serve(t);
  await Promise.all([site.get("/a.css"), site.get("/a.css")]);
  site.write("src/other.scss", "");
  await site.get("/a.css");
  assert.equal(site.compiles, 1);
  site.write("src/_part.scss", "$top: 2px;");
  assert.deepEqual([await site.text("/a.css"), site.compiles], ["a{top:2px}", 2]);
  fs.rmSync(site.path("out"), { recursive: true });
  await site.get("/a.css");
  assert.equal(site.read("out/a.css"), "a{top:2px}");
});

test("sees a new match of a pattern", async (t) => {
  const site = await serve(t, { globImports: true });
  site.write("src/all.scss", '@use "deep/*";');
  await site.get("/all.css");
  site.write("src/deep/c.scss", "c { top: 0 }");
  assert.equal(await site.text("/all.css"), "b{top:0}c{top:0}");
});

test("honours ETag and HEAD", async (t) => {
  const site = await serve(t);
  const head = await site.get("/a.css", { method: "HEAD" });
  assert.deepEqual([head.body, head.headers["content-length"]], ["", "10"]);
  const status = async () =>
    (await site.get("/a.css", { headers: { "if-none-match": `"x", W/${head.headers.etag}` } })).status;
  assert.equal(await status(), 304);
  site.write("src/_part.scss", "$top: 2px;");
  assert.equal(await status(), 200);
});

test("response: true writes nothing, and force always compiles", async (t) => {
  const site = await serve(t, { response: true, force: true });
  await site.get("/a.css");
  assert.deepEqual([await site.text("/a.css"), site.compiles, site.files()], ["a{top:1px}", 2, FILES]);
});

test("response: false leaves the answer to the next handler", async (t) => {
  const site = await serve(t, { response: false });
  assert.deepEqual([await site.text("/a.css"), site.read("out/a.css")], ["next", "a{top:1px}"]);
});

test("serves and writes source maps", async (t) => {
  const site = await serve(t, { sourceMap: true, prefix: "/css" });
  assert.match(await site.text("/css/a.css"), /sourceMappingURL=a\.css\.map \*\/$/);
  const map = await site.text("/css/a.css.map");
  assert.equal(map, site.read("out/a.css.map"));
  assert.deepEqual(
    [JSON.parse(map).sources[0], JSON.parse(map).sourcesContent[0]],
    ["../src/a.scss", FILES["src/a.scss"]],
  );
  for (const path of ["/a.css", "/cssa.css"]) assert.equal(await site.text(path), "next");
});

test("passes options to render(), whose values are those of the package", async (t) => {
  const functions = { "two()": () => new sass.types.Number(2) };
  const site = await serve(t, { functions, additionalData: "z { top: two() }" });
  assert.equal(await site.text("/a.css"), "z{top:2}a{top:1px}");
});

test("uses the compiler that compile() gives, and follows its files", async (t) => {
  const render = ({ file }, done) => done(null, { css: fs.readFileSync(file), stats: { includedFiles: [file] } });
  const site = await serve(t, { compile: () => ({ render }) });
  assert.equal(await site.text("/a.css"), FILES["src/a.scss"]);
  site.write("src/a.scss", "new");
  assert.equal(await site.text("/a.css"), "new");
});

test("shows a failure as CSS, until it is mended", async (t) => {
  const errors = [];
  const site = await serve(t, { errorCss: true, error: (error) => errors.push(error.file) });
  const { status, headers, body } = await site.get("/bad.css");
  assert.deepEqual([status, headers["cache-control"], site.files()], [200, "no-store", FILES]);
  assert.match(body, /body::before/);
  assert.doesNotMatch(body, /<\/style>/);
  assert.deepEqual(errors, [site.path("src/bad.scss")]);
  site.write("src/bad.scss", "a { top: 0 }");
  assert.equal(await site.text("/bad.css"), "a{top:0}");
});

test("in production a failure goes to the error handler", async (t) => {
  const { env } = process;
  process.env = { ...env, NODE_ENV: "production" };
  t.after(() => (process.env = env));
  assert.equal(await (await serve(t)).text("/bad.css"), "line 1");
});

test("serves node:http by itself", async (t) => {
  const site = await serve(t, { errorCss: false }, (handler) => handler);
  const answers = await Promise.all(["/a.css", "/none.css", "/bad.css"].map((path) => site.get(path)));
  assert.deepEqual(
    answers.map(({ status }) => status),
    [200, 404, 500],
  );
});

test("leaves alone what is not a stylesheet inside src", async (t) => {
  const site = await serve(t);
  fs.symlinkSync(site.path("secret.scss"), site.path("src/link.scss"));
  const outside = [
    "/../secret.css",
    "/%2e%2e/secret.css",
    "/deep%2f..%2f..%2fsecret.css",
    "/..%5csecret.css",
    "/link.css",
  ];
  const others = [
    "/none.css",
    "/_part.css",
    "/a.scss",
    "/a.css.map",
    "/a%00.css",
    "/%e0.css",
    "/.css",
    "/a.scss/b.css",
  ];
  for (const path of [...outside, ...others]) assert.equal(await site.text(path), "next", path);
  assert.equal((await site.get("/a.css", { method: "POST" })).body, "next");
  assert.equal(site.compiles, 0);
});

test("writes through no link that leaves dest, and over no input", async (t) => {
  const site = await serve(t, { errorCss: true });
  site.write("src/c.scss", '@use "../out/c.css";');
  site.write("out/c.css", "c { top: 0 }");
  fs.symlinkSync(site.path("elsewhere"), site.path("out/deep"));
  fs.symlinkSync(site.path("secret.scss"), site.path("out/a.css"));
  const before = site.files();
  for (const path of ["/a.css", "/deep/b%20c.css"]) assert.match(await site.text(path), /leads out of the dest folder/);
  assert.match(await site.text("/c.css"), /it is an input/);
  assert.deepEqual(site.files(), before);
});

test("checks its options at once", () => {
  assert.throws(() => middleware({}), /needs src/);
  assert.throws(() => middleware({ src: ".", maxAge: "1\r\nX: y" }), /maxAge/);
});
