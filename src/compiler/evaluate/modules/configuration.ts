// The values that `with` gives to a module's `!default` variables.
import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import type { ForwardRule } from "../../parse/ast.ts";
import type { Value } from "../../values/value.ts";
import { forwardedName } from "./members.ts";

export class Setting {
  isUsed = false;

  constructor(
    readonly value: Value,
    /** Where it is configured, and where its value was written. */
    readonly span: Span | null,
    readonly origin: Span | null,
  ) {}

  copy(): Setting {
    return new Setting(this.value, this.span, this.origin);
  }
}

const NO_SETTINGS: ReadonlyMap<string, Setting> = new Map();

export class Configuration {
  /** The configuration that this one is a view of, through any number of `@forward`s. */
  readonly source: Configuration;

  constructor(
    private readonly settings: ReadonlyMap<string, Setting>,
    /** False for the variables that an `@import` offers, none of which has to be used. */
    readonly isExplicit: boolean,
    source: Configuration | null = null,
  ) {
    this.source = source ?? this;
  }

  static none(): Configuration {
    return new Configuration(NO_SETTINGS, false);
  }

  unused(): [name: string, setting: Setting][] {
    return this.settings.size === 0 ? [] : [...this.settings].filter(([, setting]) => !setting.isUsed);
  }

  /** The setting for `name`, which only the first to ask gets. */
  take(name: string): Setting | undefined {
    const setting = this.settings === NO_SETTINGS ? undefined : this.settings.get(name);
    if (setting === undefined || setting.isUsed) return undefined;
    setting.isUsed = true;
    return setting;
  }

  /** This configuration as the module behind `rule` sees it. Taking a setting from one takes it from both. */
  through(rule: ForwardRule): Configuration {
    if (this.settings.size === 0) return this;
    const visible = new Map<string, Setting>();
    for (const [name, setting] of this.unused()) {
      const inner = name.slice(rule.prefix.length);
      if (forwardedName(rule, "variables", inner) === name) visible.set(inner, setting);
    }
    return new Configuration(visible, this.isExplicit && visible.size > 0, this.source);
  }

  /** Fails if a setting went unused. */
  expectUsed(): void {
    if (!this.isExplicit) return;
    for (const [name, { span }] of this.unused()) {
      throw new SassError(`$${name} cannot be configured: the module has no such variable with !default.`, span!);
    }
  }
}
