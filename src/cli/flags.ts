// Node's parseArgs reads the argument `-:out.css` as a group of flags and is slow to load, so flags are read here.
import { closestName } from "../source/suggest.ts";

/** A command line that cannot be run. */
export class UsageError extends Error {}

export interface Flag {
  readonly short?: string;
  /** What the help calls the flag's value. A flag without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** Whether a switch has a `--no-` form. */
  readonly negatable?: boolean;
  /** A flag without help is accepted but not listed. */
  readonly help?: string;
  /** The heading that the help puts above this flag and those after it. */
  readonly section?: string;
}

export type FlagTable<Name extends string> = Readonly<Record<Name, Flag>>;

export class CommandLine<Name extends string> {
  readonly positionals: string[] = [];
  private readonly switches = new Map<Name, boolean>();
  private readonly values = new Map<Name, string[]>();

  constructor(
    private readonly table: FlagTable<Name>,
    args: readonly string[],
  ) {
    const rest = args.toReversed();
    for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
      if (arg === "--") this.positionals.push(...rest.splice(0).reverse());
      else if (arg.startsWith("--")) this.readLong(arg.slice(2), rest);
      else if (arg.startsWith("-") && arg !== "-" && arg[1] !== ":") this.readShort(arg.slice(1), rest);
      else this.positionals.push(arg);
    }
  }

  /** Whether the flag was given, in any form. */
  has(name: Name): boolean {
    return this.switches.has(name) || this.values.has(name);
  }

  /** A switch's last setting, or null if it was not given. */
  setting(name: Name): boolean | null {
    return this.switches.get(name) ?? null;
  }

  isOn(name: Name): boolean {
    return this.switches.get(name) === true;
  }

  last(name: Name): string | null {
    return this.values.get(name)?.at(-1) ?? null;
  }

  all(name: Name): readonly string[] {
    return this.values.get(name) ?? [];
  }

  private readLong(text: string, rest: string[]): void {
    const equals = text.indexOf("=");
    const written = equals < 0 ? text : text.slice(0, equals);
    const name = written.replace(/^no-/, "");
    if (!this.isName(name) || (name !== written && !this.table[name].negatable)) {
      const near = closestName(written, this.spellings());
      throw new UsageError(`There is no flag --${written}.${near === null ? "" : ` Did you mean --${near}?`}`);
    }
    if (this.table[name].value !== undefined) this.addValue(name, equals < 0 ? rest.pop() : text.slice(equals + 1));
    else if (equals < 0) this.switches.set(name, name === written);
    else throw new UsageError(`--${written} takes no value.`);
  }

  private readShort(letters: string, rest: string[]): void {
    for (let i = 0; i < letters.length; i++) {
      const name = this.names().find((candidate) => this.table[candidate].short === letters[i]);
      if (name === undefined) throw new UsageError(`There is no flag -${letters[i]}.`);
      if (this.table[name].value !== undefined) return this.addValue(name, letters.slice(i + 1) || rest.pop());
      this.switches.set(name, true);
    }
  }

  private addValue(name: Name, value: string | undefined): void {
    const { choices } = this.table[name];
    if (value === undefined) throw new UsageError(`--${name} needs a value.`);
    if (choices?.includes(value) === false) {
      throw new UsageError(`--${name} takes ${choices.join(" or ")}, not "${value}".`);
    }
    this.values.set(name, [...this.all(name), value]);
  }

  private isName(text: string): text is Name {
    return Object.hasOwn(this.table, text);
  }

  private names(): Name[] {
    return Object.keys(this.table) as Name[];
  }

  private spellings(): string[] {
    return this.names().flatMap((name) => (this.table[name].negatable ? [name, `no-${name}`] : [name]));
  }
}

/** The flags' part of a command's help. */
export function describeFlags(table: FlagTable<string>): string {
  const rows = Object.entries(table)
    .filter(([, flag]) => flag.help !== undefined)
    .map(([name, flag]) => {
      const long = `--${flag.negatable ? "[no-]" : ""}${name}${flag.value === undefined ? "" : `=${flag.value}`}`;
      return { flag, spelling: `${flag.short === undefined ? "   " : `-${flag.short},`} ${long}` };
    });
  const width = Math.max(...rows.map((row) => row.spelling.length));
  return rows
    .map(
      ({ flag, spelling }) =>
        `${flag.section ? `\n${flag.section}:\n` : ""}  ${spelling.padEnd(width)}  ${flag.help}\n`,
    )
    .join("");
}
