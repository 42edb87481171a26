// From the options that select deprecations to the sets that the compiler consults.
import { type DeprecationId, DEPRECATIONS } from "../compiler/deprecations.ts";
import type { Logger, WarningOptions } from "../compiler/host.ts";
import type { PublicDeprecationId } from "./deprecations.ts";
import { isLater, SASS_VERSION, Version } from "./version.ts";

/** Each deprecation option takes an id, a deprecation or a list of them; `fatalDeprecations` takes any selector. */
export interface WarningChoices {
  readonly quietDeps?: unknown;
  readonly verbose?: unknown;
  readonly fatalDeprecations?: unknown;
  readonly silenceDeprecations?: unknown;
  readonly futureDeprecations?: unknown;
}

type Warn = (message: string, deprecation?: DeprecationId) => void;

/** A choice that has no effect is reported to `logger`. */
export function warningOptions(choices: WarningChoices, logger: Logger | null): WarningOptions {
  const warn: Warn = (message, deprecation) => {
    const place = { span: null, related: [], hint: null, trace: [] };
    logger?.warn({ message, ...place, deprecation: deprecation ?? null, isFromRule: false });
  };
  const fatal = new Set(select(choices.fatalDeprecations, warn));
  const silenced = new Set(listed(choices.silenceDeprecations, warn));
  const future = new Set(listed(choices.futureDeprecations, warn));

  for (const id of fatal) {
    if (isObsolete(id)) warn(`The ${id} deprecation is obsolete, so making it fatal has no effect.`);
    else if (silenced.delete(id)) warn(`The ${id} deprecation is both fatal and silenced. It stays fatal.`);
  }
  for (const id of silenced) {
    if (id === "user-authored") warn("The user-authored deprecation cannot be silenced.");
    else if (isObsolete(id)) warn(`The ${id} deprecation is obsolete: the change that it warned of has been made.`);
  }
  for (const id of future) warn(`The ${id} deprecation is not a future one, so there is no need to opt in to it.`);

  return {
    logger,
    quietDeps: Boolean(choices.quietDeps),
    verbose: Boolean(choices.verbose),
    silenced: new Set([...silenced].filter(isDeprecationId)),
    fatal: new Set([...fatal].filter(isDeprecationId)),
  };
}

function isDeprecationId(id: string): id is DeprecationId {
  return Object.hasOwn(DEPRECATIONS, id);
}

function isObsolete(id: PublicDeprecationId): boolean {
  return id !== "user-authored" && "until" in DEPRECATIONS[id];
}

function listed(choice: unknown, warn: Warn): PublicDeprecationId[] {
  if (choice == null) return [];
  if (Array.isArray(choice)) return choice.flatMap((item) => listed(item, warn));
  const id = typeof choice === "object" && "id" in choice ? choice.id : choice;
  if (typeof id === "string" && (id === "user-authored" || isDeprecationId(id))) return [id];
  warn(`There is no deprecation with the id "${String(id)}".`);
  return [];
}

function select(selector: unknown, warn: Warn): PublicDeprecationId[] {
  if (Array.isArray(selector)) return selector.flatMap((item) => select(item, warn));
  if (selector instanceof Version) return activeIn(selector, warn);
  if (typeof selector !== "object" || selector === null || !("include" in selector)) return listed(selector, warn);

  const included = select(selector.include, warn);
  const excluded = listed("exclude" in selector ? selector.exclude : null, warn);
  const stray = excluded.find((id) => !included.includes(id));
  if (stray !== undefined) throw new Error(`A selector excludes the ${stray} deprecation, but does not include it.`);
  return included.filter((id) => !excluded.includes(id));
}

/** The deprecations that `version` already had, and that are not yet obsolete. */
function activeIn(version: Version, warn: Warn): DeprecationId[] {
  if (isLater(version, Version.parse(SASS_VERSION))) {
    warn(
      `Selecting the deprecations of ${version} is deprecated, since this is only Sass ${SASS_VERSION}.`,
      "deprecation-version",
    );
  }
  const ids = Object.keys(DEPRECATIONS) as DeprecationId[];
  return ids.filter((id) => !isObsolete(id) && !isLater(Version.parse(DEPRECATIONS[id].since), version));
}
