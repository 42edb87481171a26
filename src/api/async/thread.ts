// The main thread's part while the evaluator runs in a worker. The browser build takes thread.browser.ts instead.
import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import type { Logger } from "../../compiler/host.ts";
import type { LoadedSheet } from "../../load/loader.ts";
import { ScriptError } from "../../source/diagnostic.ts";
import type { Output } from "../compilation.ts";
import { type Answer, FileChannel, type Job, type Message, type PackedSheet, type Question } from "./protocol.ts";
import type { Session } from "./session.ts";

/** Evaluates `entry` from the top. Null if no worker would start, as when a bundler has left its file behind. */
export function runInWorker(session: Session, entry: LoadedSheet): Promise<Output | null> {
  const server = new Server(session);
  const job = server.job(entry);
  const worker = startWorker(job);
  if (worker === null) return Promise.resolve(null);

  const outcome = new Promise<Output | null>((resolve, reject) => {
    let hasStarted = false;
    const reply = (answer: Answer): void => {
      worker.postMessage(answer);
      Atomics.store(job.doorbell, 0, 1);
      Atomics.notify(job.doorbell, 0);
    };
    const ask = (question: Question): void => {
      // A promise that never settles must not keep the process alive, just as it would not without the worker.
      worker.unref();
      server
        .answer(question)
        .then((answer) => (worker.ref(), reply(answer)))
        .catch(reject);
    };
    worker.on("message", (message: Message) => {
      hasStarted = true;
      try {
        if (message.type === "load" || message.type === "call" || message.type === "random") return ask(message);
        const output = server.hear(message);
        if (output !== null) resolve(output);
      } catch (error) {
        worker.removeAllListeners("message");
        reject(error);
      }
    });
    worker.on("error", (error) => (hasStarted ? reject(error) : resolve(null)));
  });
  return outcome.finally(() => worker.terminate());
}

function startWorker(job: Job): Worker | null {
  try {
    // Required here, since few compiles get this far.
    const threads = require("node:worker_threads") as typeof import("node:worker_threads");
    return new threads.Worker(join(__dirname, "worker.cjs"), { workerData: job, execArgv: [] });
  } catch {
    return null;
  }
}

/** Translates between a worker's messages and the session. */
class Server {
  private readonly channel = new FileChannel(1);
  private readonly sheets: LoadedSheet[] = [];
  private readonly sheetIds = new Map<LoadedSheet, number>();
  private readonly logger: Logger | null;
  /** What the user's code threw, which cannot cross to the worker and back. */
  private cause: unknown;

  constructor(private readonly session: Session) {
    this.logger = session.rewind();
  }

  job(entry: LoadedSheet): Job {
    const { output, warnings } = this.session.compilation.settings;
    const { logger, ...rules } = warnings;
    return {
      entry: this.packSheet(entry),
      functions: this.session.functions,
      output,
      warnings: rules,
      hasLogger: logger !== null,
      doorbell: new Int32Array(new SharedArrayBuffer(4)),
    };
  }

  async answer(question: Question): Promise<Answer> {
    const { session } = this;
    try {
      if (question.type === "random") return { reply: session.random() };
      if (question.type === "call") return { reply: await session.call(question.callee, question.args) };
      const { url, from, offset, isImport } = question;
      const { sheet, notes } = await session.load(url, this.sheets[from], offset, isImport);
      return { reply: { sheet: this.packSheet(sheet), notes } };
    } catch (error) {
      if (error instanceof ScriptError) this.cause = error.details.cause;
      return { error: this.channel.packError(error) };
    }
  }

  /** Gives the output if that is what `message` brings, and throws the error if it brings that. */
  hear(message: Exclude<Message, Question>): Output | null {
    const { channel, logger } = this;
    switch (message.type) {
      case "warn": {
        const { report, deprecation, isFromRule } = message;
        logger?.warn({ ...channel.unpackReport(report), deprecation, isFromRule });
        return null;
      }
      case "debug":
        logger?.debug(message.message, channel.unpackSpan(message.span));
        return null;
      case "failed":
        throw channel.unpackError(message.error, this.cause);
      case "done": {
        const { css, map } = message;
        return { css, map: map && { ...map, files: map.files.map((file) => channel.unpackFile(file)) } };
      }
    }
  }

  private packSheet(sheet: LoadedSheet): PackedSheet {
    let id = this.sheetIds.get(sheet);
    if (id === undefined) this.sheetIds.set(sheet, (id = this.sheets.push(sheet) - 1));
    const { file, syntax, dialect } = sheet.stylesheet;
    return {
      id,
      file: this.channel.packFile(file),
      syntax,
      dialect: dialect.name,
      isDependency: sheet.isDependency,
      prelude: sheet.prelude && this.packSheet(sheet.prelude),
    };
  }
}
