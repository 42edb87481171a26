// A worker thread that evaluates one stylesheet, blocking while the main thread answers its questions.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { DIALECTS } from "../../compiler/dialect.ts";
import type { Logger, Sheet } from "../../compiler/host.ts";
import type { Stylesheet } from "../../compiler/parse/ast.ts";
import { parseStylesheet } from "../../compiler/parse/index.ts";
import type { SourceFile } from "../../source/file.ts";
import { compileSheet } from "../compilation.ts";
import { type Answer, FileChannel, type Job, type Message, type PackedSheet, type Question } from "./protocol.ts";
import { type CallReply, type Line, type Note, replayHost } from "./replay-host.ts";

interface NumberedSheet extends Sheet {
  readonly id: number;
}

const job = workerData as Job;
const channel = new FileChannel(-1);
const stylesheets = new Map<SourceFile, Stylesheet>();

function send(message: Message): void {
  parentPort!.postMessage(message);
}

function ask(question: Question): unknown {
  Atomics.store(job.doorbell, 0, 0);
  send(question);
  // The bell for the previous answer can ring late, after that answer has been taken.
  while (Atomics.load(job.doorbell, 0) === 0) Atomics.wait(job.doorbell, 0, 0);
  const answer = receiveMessageOnPort(parentPort!)!.message as Answer;
  if ("error" in answer) throw channel.unpackError(answer.error);
  return answer.reply;
}

function unpackSheet({ id, file: packedFile, syntax, dialect, isDependency, prelude }: PackedSheet): NumberedSheet {
  const file = channel.unpackFile(packedFile);
  let stylesheet = stylesheets.get(file);
  if (stylesheet === undefined)
    stylesheets.set(file, (stylesheet = parseStylesheet(file, syntax, DIALECTS[dialect], job.output.limits)));
  return { id, stylesheet, isDependency, prelude: prelude && unpackSheet(prelude) };
}

const logger: Logger = {
  warn(warning) {
    const { deprecation, isFromRule } = warning;
    send({ type: "warn", report: channel.packReport(warning), deprecation, isFromRule });
  },
  debug: (message, span) => send({ type: "debug", message, span: channel.packSpan(span) }),
};

const line: Line = {
  functions: job.functions,
  warnings: { ...job.warnings, logger: job.hasLogger ? logger : null },
  load(url, from, offset, isImport) {
    const reply = ask({ type: "load", url, from: (from as NumberedSheet).id, offset, isImport });
    const { sheet, notes } = reply as { sheet: PackedSheet; notes: Note[] };
    return { sheet: unpackSheet(sheet), notes };
  },
  call: (callee, args) => ask({ type: "call", callee, args }) as CallReply,
  random: () => ask({ type: "random" }) as number,
};

try {
  const { css, map } = compileSheet(unpackSheet(job.entry), replayHost(line), job);
  send({ type: "done", css, map: map && { ...map, files: map.files.map((file) => channel.packFile(file)) } });
} catch (error) {
  send({ type: "failed", error: channel.packError(error) });
}
