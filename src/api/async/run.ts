import type { Compilation, Output } from "../compilation.ts";

export async function runAsync(compilation: Compilation): Promise<Output> {
  return compilation.run();
}
