// The standard streams as plain descriptors. Touching `process.stdout` loads Node's streams, which takes longer than
// compiling a small file.
import { fstatSync, readSync, writeSync } from "node:fs";
import { readToEnd } from "../load/system.ts";
import { errorCode, FileError } from "./file-error.ts";

export const enum Stream {
  Input = 0,
  Output = 1,
  Messages = 2,
}

export function isTerminal(stream: Stream): boolean {
  return fstatSync(stream).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(stream);
}

export function writeOutput(text: string | Uint8Array): void {
  try {
    write(Stream.Output, text);
  } catch (error) {
    throw new FileError("write", "the standard output", error);
  }
}

/** Writes a message. A build goes on when nobody is left to read about it. */
export function writeMessage(stream: Stream, text: string): void {
  try {
    write(stream, text);
  } catch {
    // There is nowhere to report this.
  }
}

export function readInput(): Buffer {
  return readToEnd((chunk) => {
    try {
      return whenReady(() => readSync(Stream.Input, chunk));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === "EOF") return 0;
      throw new FileError("read", "the standard input", error);
    }
  });
}

function write(stream: Stream, text: string | Uint8Array): void {
  // A Windows console shows raw bytes in its own code page.
  if (process.platform === "win32" && isTerminal(stream)) {
    (stream === Stream.Output ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(stream, bytes, done));
}

/** A descriptor that is shared with another process may have been made non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
