// How the legacy API calls the user's importers and functions.
import { delimiter } from "node:path";
import type { CustomFunction } from "../values/reference.ts";
import { toPublic } from "../values/convert.ts";
import { legacyLayout, type LegacyOptions, type Plugin } from "./options.ts";
import { Box, toLegacy } from "./types.ts";

export class Plugins {
  constructor(
    private readonly options: LegacyOptions,
    private readonly stats: { readonly start: number; readonly entry: string },
    private readonly isAsync: boolean,
  ) {}

  /** The functions, in the form that the modern API takes. */
  functions(): Record<string, CustomFunction> {
    const entries = Object.entries(this.options.functions ?? {}).map(([signature, plugin]) => {
      const context = this.context();
      const run: CustomFunction = (args) => {
        const values = args.map(({ inner }) => toLegacy(inner));
        return this.call(plugin, context, values, (result) =>
          result instanceof Box ? toPublic(result.unbox()) : result,
        );
      };
      return [signature.trimStart() + (signature.includes("(") ? "" : "()"), run];
    });
    return Object.fromEntries(entries);
  }

  /** The importer's result, or a promise of it. */
  import(importer: Plugin, url: string, previous: string, fromImport: boolean): unknown {
    return this.call(importer, Object.assign(this.context(), { fromImport }), [url, previous], (result) => result);
  }

  /** Gives a promise only if the plugin neither returns its result nor calls back at once. An error is thrown. */
  private call(plugin: Plugin, context: object, args: unknown[], convert: (result: unknown) => unknown): unknown {
    const finish = (result: unknown): unknown => {
      if (isError(result)) throw result;
      return convert(result);
    };
    if (!this.isAsync) return finish(plugin.apply(context, args));

    const early: unknown[] = [];
    let done = (result: unknown): void => void early.push(result);
    const returned = plugin.call(context, ...args, (result: unknown) => done(result));
    if (returned !== undefined) return finish(returned);
    if (early.length > 0) return finish(early[0]);
    return new Promise((resolve) => (done = resolve)).then(finish);
  }

  /** A plugin's `this`, in the shape that Node Sass gave it. */
  private context(): object {
    const { file, data, includePaths, indentType, precision } = this.options;
    const { indent, newline } = legacyLayout(this.options);
    const context = {};
    const options = {
      file,
      data,
      includePaths: [process.cwd(), ...(includePaths ?? [])].join(delimiter),
      precision: Number(precision ?? 10),
      style: 1,
      indentType: indentType === "tab" ? 1 : 0,
      indentWidth: indent.length,
      linefeed: newline,
      result: { stats: { ...this.stats } },
      context,
    };
    return Object.assign(context, { options });
  }
}

/** Test runners have an `Error` class of their own, which `instanceof` alone would miss. */
function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}
