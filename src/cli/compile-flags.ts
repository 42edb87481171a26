import { INDENT_TYPES, LINEFEEDS } from "../api/output-options.ts";
import { DIALECT_NAMES } from "../compiler/dialect.ts";
import { STYLES } from "../compiler/emit/printer.ts";
import type { CommandLine, FlagTable } from "./flags.ts";

export const COMPILE_FLAGS = {
  indented: { section: "Input", negatable: true, help: "Parse the input as the indented syntax." },
  stdin: { negatable: true, help: "Read the stylesheet from standard input." },
  "load-path": { short: "I", value: "DIR", help: "Also look for stylesheets here. Repeatable." },
  "pkg-importer": { short: "p", value: "node", choices: ["node"], help: "Find pkg: URLs in node_modules." },
  dialect: { value: "NAME", choices: DIALECT_NAMES, help: "sass1 (the default), sass2 or legacy." },
  "dependency-dialect": { value: "NAME", choices: DIALECT_NAMES, help: "The dialect of libraries, if it differs." },
  "additional-data": { value: "TEXT", help: "Run this Sass ahead of each input. Repeatable." },
  "glob-imports": { negatable: true, help: 'Let @use "parts/*" load every match.' },
  limit: { value: "NAME=N", help: "Change a limit, as in loopIterations=5000000. Repeatable." },

  style: {
    section: "Output",
    short: "s",
    value: "STYLE",
    choices: STYLES,
    help: "expanded (the default), compressed, nested or compact.",
  },
  precision: { value: "DIGITS", help: "The most decimal places of a number." },
  "indent-type": { value: "KIND", choices: INDENT_TYPES, help: "space (the default) or tab." },
  "indent-width": { value: "COUNT", help: "How many to a level (2 by default)." },
  linefeed: { value: "KIND", choices: LINEFEEDS, help: "lf (the default), crlf, cr or lfcr." },
  "source-comments": { negatable: true, help: "Say where each rule was written." },
  charset: { negatable: true, help: "Mark non-ASCII CSS as UTF-8 (on by default)." },
  "ascii-only": { negatable: true, help: "Escape every non-ASCII character." },
  "error-css": { negatable: true, help: "On failure, write CSS that shows the error." },
  depfile: { value: "FILE", help: "Write the dependencies, for Make or Ninja." },

  "source-map": { section: "Source maps", negatable: true, help: "Write a map beside each file (on by default)." },
  "source-map-urls": {
    value: "KIND",
    choices: ["relative", "absolute"],
    help: "relative (the default) or absolute links.",
  },
  "source-map-root": { value: "URL", help: "The map's sourceRoot." },
  "embed-sources": { negatable: true, help: "Put the stylesheets' text in the map." },
  "embed-source-map": { negatable: true, help: "Put the map in the CSS." },

  quiet: { section: "Warnings", short: "q", negatable: true, help: "Print errors only." },
  "quiet-deps": { negatable: true, help: "Hide deprecations in libraries." },
  verbose: { negatable: true, help: "Print every repeat of a deprecation." },
  "fatal-deprecation": { value: "IDS", help: "Fail on these ids, or all up to a version." },
  "silence-deprecation": { value: "IDS", help: "Hide these deprecations." },
  "future-deprecation": { value: "IDS", help: "Report these deprecations ahead of time." },

  watch: { section: "Modes", short: "w", help: "Compile again whenever a source changes." },
  poll: { negatable: true, help: "Watch by polling, as network drives need." },
  update: { help: "Skip outputs that are newer than their sources." },
  "cache-dir": { value: "DIR", help: "Skip entries that are as they were, by content." },
  jobs: { short: "j", value: "COUNT", help: "How many threads compile (auto by default)." },
  "stop-on-error": { negatable: true, help: "Stop at the first file that fails." },
  interactive: { short: "i", help: "Evaluate SassScript, a line at a time." },

  color: { section: "Messages", short: "c", negatable: true, help: "Use color (the default on a terminal)." },
  unicode: { negatable: true, help: "Draw with Unicode (on by default)." },
  trace: { negatable: true, help: "Add the JavaScript stack to errors." },
  help: { short: "h", help: "Print this help." },
  version: { help: "Print the version." },

  // Old build scripts still pass this, which changes nothing.
  async: { negatable: true },
} as const satisfies FlagTable<string>;

export type CompileFlag = keyof typeof COMPILE_FLAGS;
/** A line with at least these flags. */
export type CompileLine = Omit<CommandLine<CompileFlag>, "positionals">;
