// From the files, folders and globs of `sasskit build`, and its `-o`, to entries.
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { globMatcher, MAY_IGNORE_CASE } from "../load/system.ts";
import { emptyListing, type Entry, type Listing, type Plan, searchFolder } from "./entries.ts";
import { FileError, PlanError } from "./file-error.ts";
import { isFolder, realPathOf, statOf } from "./files.ts";
import type { OutputFunction } from "./types.ts";

export interface Request {
  readonly inputs: readonly string[];
  readonly output: string | OutputFunction | null;
  readonly flatten: boolean;
  /** Whether results that have no output are joined, as they must be to share a stream. */
  readonly joinsUnwritten: boolean;
  /** A watch may start before there is anything to build. */
  readonly mayBeEmpty: boolean;
}

/** One input: a path, and for a glob the pattern that goes on from there. */
interface Selector {
  readonly base: string;
  readonly pattern: string | null;
  readonly matches: (below: string) => boolean;
}

interface Found {
  readonly input: string;
  /** Its path below the folder or the glob's base. */
  readonly below: string;
  readonly isNamed: boolean;
}

const STYLESHEET = /\.(?:s[ac]|c)ss$/i;

export class BuildPlan implements Plan {
  readonly roots: readonly string[];
  private readonly selectors: readonly Selector[];
  private readonly exclusions: readonly Selector[];
  private readonly joined: Listing["joined"];

  /** Throws a `PlanError` for a pattern that makes no sense. */
  constructor(private readonly request: Request) {
    const { inputs, output } = request;
    const isExclusion = (input: string): boolean => /^![^(]/.test(input) && statOf(input) === null;
    this.selectors = inputs.filter((input) => !isExclusion(input)).map(toSelector);
    this.exclusions = inputs.filter(isExclusion).map((input) => toSelector(input.slice(1)));
    this.roots = this.selectors.map(({ base }) => base);

    if (typeof output !== "string") {
      this.joined = output === null && request.joinsUnwritten ? { output } : null;
    } else {
      const path = fillIn(output, "", "");
      this.joined = path === fillIn(output, "d", "n") && namesFile(path) ? { output: path } : null;
    }
  }

  list(): Listing {
    const listing = emptyListing();
    const found = new Map<string, Found>();
    for (const selector of this.selectors) {
      this.search(selector, listing, (file) => {
        const path = resolve(file.input);
        const isExcluded = this.exclusions.some((exclusion) => covers(exclusion, path));
        if (!isExcluded && !found.has(path)) found.set(path, file);
      });
    }

    const placed = [...found.values()].map((file) => ({ ...file, output: this.outputOf(file) }));
    const outputs = new Set(placed.flatMap(({ output }) => (output === null ? [] : identityOf(output))));
    // A search also finds the CSS that the last run wrote.
    const entries = placed.filter(
      ({ input, isNamed }) => isNamed || !/\.css$/i.test(input) || !outputs.has(identityOf(input)),
    );
    const refusal = listing.errors[0] ?? this.faultOf(entries);
    if (refusal !== null) return { ...listing, errors: listing.errors.slice(1), refusal };
    for (const { input, output } of entries) listing.entries.set(resolve(input), { input, output });
    return { ...listing, joined: this.joined };
  }

  private search({ base, pattern, matches }: Selector, listing: Listing, add: (file: Found) => void): void {
    if (!isFolder(base)) {
      const isFile = pattern === null && (statOf(base) !== null || STYLESHEET.test(base));
      if (isFile && !basename(base).startsWith("_")) add({ input: base, below: basename(base), isNamed: true });
      if (statOf(base) === null && !this.request.mayBeEmpty) {
        listing.errors.push(new FileError("read", base, "no such file or directory"));
      }
      return;
    }
    const text = pattern ?? "**";
    const depth = text.includes("**") ? Infinity : text.split("/").length;
    const isWanted = (name: string): boolean => text.includes(name) || !(name === "node_modules" || name[0] === ".");
    const takesCss = /\bcss\b[^/]*$/.test(text);
    searchFolder(base, listing, {
      enters: (below) => below.split("/").length < depth && isWanted(basename(below)),
      visit(below) {
        if (!matches(below) || (!takesCss && /\.css$/i.test(below))) return;
        add({ input: join(base, below), below, isNamed: false });
      },
    });
  }

  private outputOf({ input, below }: Found): string | null {
    const { output, flatten } = this.request;
    if (output === null || this.joined !== null) return this.joined?.output ?? null;
    const folder = flatten ? "." : dirname(below);
    const name = basename(below, extname(below));
    const usual = join(folder, `${name}.css`);
    if (typeof output === "string") {
      const path = fillIn(output, folder, name);
      if (namesFile(path) || (/%n[^/\\]*$/.test(output) && extname(path) !== extname(name))) return join(path);
      // A pattern that has placed the folder itself does not get it twice.
      return join(path, path === fillIn(output, "d", name) ? usual : `${name}.css`);
    }
    const path: unknown = output(input, usual);
    if (typeof path !== "string" || path === "") throw new PlanError(`The output function gave no path for ${input}.`);
    const renamed = path.replace(STYLESHEET, ".css");
    return namesFile(renamed) ? join(renamed) : join(path, `${name}.css`);
  }

  /** Why nothing should be written, if there is a reason. */
  private faultOf(entries: readonly (Entry & Found)[]): Error | null {
    const { inputs, mayBeEmpty } = this.request;
    if (entries.length === 0 && !mayBeEmpty) {
      return new FileError("read", inputs.join(", "), "no stylesheet is there, other than partials");
    }
    const sources = new Set(entries.map(({ input }) => identityOf(input)));
    const owners = new Map<string, string>();
    for (const { input, output } of entries) {
      if (output === null) continue;
      const identity = identityOf(output);
      if (sources.has(identity)) return new FileError("write", output, "it is an input");
      const owner = owners.get(identity);
      if (owner !== undefined && this.joined === null) {
        const advice = "Give them different outputs, or name one .css file as the output to join them.";
        return new PlanError(`${owner} and ${input} would both be written to ${output}. ${advice}`);
      }
      owners.set(identity, input);
    }
    return null;
  }
}

/** A path that exists is never a glob, so `[id].scss` needs no escapes. */
function toSelector(input: string): Selector {
  const text = input.split(sep).join("/");
  const special = statOf(input) === null ? text.search(/[*?[{]|[+@!]\(/) : -1;
  if (special < 0) return { base: input, pattern: null, matches: (below) => !basename(below).startsWith(".") };
  const baseEnd = text.lastIndexOf("/", special) + 1;
  const pattern = text.slice(baseEnd);
  return { base: join(text.slice(0, baseEnd)), pattern, matches: globMatcher(pattern) };
}

function covers({ base, pattern, matches }: Selector, path: string): boolean {
  const way = relative(base, path);
  const below = way.split(sep).join("/");
  if (below === ".." || below.startsWith("../") || isAbsolute(way)) return false;
  return pattern === null || (below !== "" && matches(below));
}

function fillIn(pattern: string, folder: string, name: string): string {
  return pattern.replace(/%(.?)/gs, (placeholder, letter: string) => {
    if (letter === "d") return folder;
    if (letter === "n") return name;
    if (letter === "%") return letter;
    throw new PlanError(`The output has ${placeholder}, but only %d (folder), %n (name) and %% are known.`);
  });
}

/** Any other path is a folder, so `dist/v1.2` is one. */
function namesFile(path: string): boolean {
  const stats = statOf(path);
  return stats === null ? /\.css$/i.test(path) : !stats.isDirectory();
}

/** The same for any two paths that lead to one file, whether or not it exists yet. */
function identityOf(file: string): string {
  const path = resolve(file);
  const real = realPathOf(path) ?? (dirname(path) === path ? path : join(identityOf(dirname(path)), basename(path)));
  return MAY_IGNORE_CASE ? real.normalize().toLowerCase() : real;
}
