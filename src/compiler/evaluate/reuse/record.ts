// A record of one module's evaluation: all that it depended on, and all that it did besides making the module.
import type { Span } from "../../../source/file.ts";
import type { Stylesheet } from "../../parse/ast.ts";
import type { Value } from "../../values/value.ts";
import type { Evaluation, Site } from "../evaluation.ts";
import type { Cell } from "../environment.ts";
import type { Configuration, Setting } from "../modules/configuration.ts";
import type { Module } from "../modules/module.ts";

/** Past this a record would cost more to keep than the module does to evaluate. */
const MOST_EVENTS = 50_000;

/**
 * An assignment to a variable of a module that had finished loading. Each links to the one before, so the latest
 * stands for the state of every loaded module: two runs that reach the same `Write` see the same variables.
 */
export interface Write {
  readonly type: "write";
  readonly cell: Cell;
  readonly value: Value;
  readonly origin: Span | null;
  readonly oldValue: Value;
  readonly oldOrigin: Span | null;
  readonly previous: Write | null;
}

/** A URL that the host resolved. */
export interface LoadEvent {
  readonly type: "load";
  readonly url: string;
  readonly site: Site;
  readonly isImport: boolean;
  readonly stylesheet: Stylesheet;
}

/** A module that was evaluated, or found to be loaded already. */
export interface ModuleEvent {
  readonly type: "module";
  readonly record: ModuleRecord;
  /** The Sass stack from the recorded module to the rule that loaded this one. */
  readonly stack: readonly Site[];
  readonly wasFirst: boolean;
  /** Whether anything but the order of events hung on `wasFirst`: a configuration, or comments ahead of the rule. */
  readonly mustStaySo: boolean;
  readonly source: Configuration;
  readonly lastWrite: Write | null;
}

/** A warning or a `@debug`, as it was before any option filtered it. */
export interface MessageEvent {
  readonly type: "message";
  readonly stack: readonly Site[];
  readonly span: Span;
  readonly repeat: (run: Evaluation) => void;
}

export type Event = Write | LoadEvent | ModuleEvent | MessageEvent;

export class ModuleRecord {
  /** Set when the evaluation has finished. */
  module: Module | null = null;
  /** The names of the settings that the module took. */
  taken: readonly string[] = [];
  /** False once something has happened that a record cannot repeat: chance, or a call to JavaScript. */
  isRepeatable = true;

  readonly offered: readonly [name: string, setting: Setting][];
  readonly isExplicit: boolean;
  readonly source: Configuration;

  constructor(
    readonly stylesheet: Stylesheet,
    configuration: Configuration,
    readonly lastWrite: Write | null,
    /** The depth of the Sass stack at the top level of the module. */
    readonly depth: number,
    readonly events: Event[] = [],
  ) {
    this.offered = configuration.unused();
    this.isExplicit = configuration.isExplicit;
    this.source = configuration.source;
  }

  add(event: Event): void {
    if (this.isRepeatable && this.events.push(event) > MOST_EVENTS) this.isRepeatable = false;
  }

  finish(module: Module): void {
    this.module = module;
    this.taken = this.offered.filter(([, setting]) => setting.isUsed).map(([name]) => name);
  }
}
