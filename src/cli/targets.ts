// What the arguments that are not flags ask to be compiled.
import type { Target } from "../build/entries.ts";
import { isFolder } from "../build/files.ts";
import { UsageError } from "./flags.ts";

export function parseTargets(args: readonly string[], readsStdin: boolean): Target[] {
  const hasPairs = args.some((arg) => separatorOf(arg) >= 0);
  if (readsStdin) {
    if (hasPairs || args.length > 1) throw new UsageError("With --stdin, the only argument is the output file.");
    return [singleTarget("-", args[0])];
  }
  if (!hasPairs && !args.every(isFolder)) {
    if (args.length > 2) throw new UsageError("To compile several files, write each as input:output.");
    return [singleTarget(args[0], args[1])];
  }

  const inputs = new Set<string>();
  return args.map((arg): Target => {
    const colon = separatorOf(arg);
    if (colon < 0 && !isFolder(arg)) throw new UsageError(`Among input:output pairs, "${arg}" needs an output too.`);
    const [input, output] = colon < 0 ? [arg, arg] : [arg.slice(0, colon), arg.slice(colon + 1)];
    if (input === "" || output === "") throw new UsageError(`One side of "${arg}" is empty.`);
    if (inputs.has(input)) throw new UsageError(`The input "${input}" is given twice.`);
    inputs.add(input);
    return input !== "-" && isFolder(input) ? { input, output, isFolder: true } : fileTarget(input, output);
  });
}

function singleTarget(input: string, output: string | undefined): Target {
  if (input !== "-" && isFolder(input)) {
    throw new UsageError(`"${input}" is a folder. To compile all that is in it, write ${input}:${output}.`);
  }
  if (output !== undefined && isFolder(output))
    throw new UsageError(`The output "${output}" is a folder. Name a file.`);
  return fileTarget(input, output ?? null);
}

function fileTarget(input: string, output: string | null): Target {
  return { input: input === "-" ? null : input, output, isFolder: false };
}

/** The colon between an input and its output, as opposed to that of a Windows drive, or -1. */
function separatorOf(arg: string): number {
  return arg.indexOf(":", process.platform === "win32" && /^[a-z]:[\\/]/i.test(arg) ? 2 : 0);
}
