import type { Node } from "../gonzales/index.ts";

export interface Problem {
  message: string;
  line: number;
  column: number;
  /** The line that the problem is on. */
  context?: string;
}

/** An option of the user's own, which works on a gonzales-pe tree. */
export interface Plugin {
  name: string;
  syntax: readonly string[];
  /** Another plugin to run before. The name of a built-in option puts this one before all of those. */
  runBefore?: string;
  accepts?: { boolean?: readonly boolean[]; number?: boolean; string?: RegExp };
  setValue?(value: unknown): unknown;
  /** Set by `configure`. A plugin without a value does not run. */
  value?: unknown;
  process(tree: Node, config: Readonly<Record<string, unknown>>): void;
  lint?(tree: Node): Problem[] | undefined;
}

export function checkPlugin(plugin: Plugin): void {
  if (typeof plugin?.name !== "string" || !Array.isArray(plugin.syntax) || typeof plugin.process !== "function") {
    throw new TypeError("A plugin needs a name, a list of syntaxes and a process() method.");
  }
}

/** The value that a plugin gets for a setting, or undefined if it does not take it. */
export function pluginValue(plugin: Plugin, setting: unknown): unknown {
  if (plugin.setValue !== undefined) return plugin.setValue(setting);
  const { boolean, number, string } = plugin.accepts ?? {};
  if (typeof setting === "boolean") return boolean?.includes(setting) ? setting : undefined;
  if (typeof setting === "string") return string?.test(setting) ? setting : undefined;
  if (typeof setting !== "number" || !number || !Number.isInteger(setting) || setting < 0) return undefined;
  return string === undefined ? setting : " ".repeat(setting);
}
