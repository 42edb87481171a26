type LanguageDeprecationId =
  | "call-string"
  | "elseif"
  | "moz-document"
  | "relative-canonical"
  | "new-global"
  | "color-module-compat"
  | "slash-div"
  | "bogus-combinators"
  | "strict-unary"
  | "function-units"
  | "duplicate-var-flags"
  | "null-alpha"
  | "abs-percent"
  | "fs-importer-cwd"
  | "css-function-mixin"
  | "mixed-decls"
  | "feature-exists"
  | "color-4-api"
  | "color-functions"
  | "legacy-js-api"
  | "import"
  | "global-builtin"
  | "type-function"
  | "compile-string-relative-url"
  | "misplaced-rest"
  | "with-private"
  | "if-function"
  | "function-name"
  | "adjacent-compounds"
  | "deprecation-version"
  | "color-opacity"
  | "meta-escape";

type LanguageDeprecations = { [Id in LanguageDeprecationId]: Deprecation<Id> };

/** Every deprecation, by id. */
export interface Deprecations extends LanguageDeprecations {
  /** `list.slash()`, which only the `sass2` dialect reports. */
  "list-slash": Deprecation<"list-slash", "active">;
  /** Stands for deprecations that a stylesheet or plugin declares itself. */
  "user-authored": Deprecation<"user-authored", "user">;
}

/** `future` ones warn only on request, and `obsolete` ones no longer warn at all. */
export type DeprecationStatus = "active" | "user" | "future" | "obsolete";

export interface Deprecation<
  Id extends keyof Deprecations = keyof Deprecations,
  Status extends DeprecationStatus = DeprecationStatus,
> {
  id: Id;
  status: Status;
  description?: string;
  /** The first version of Sass that warned. */
  deprecatedIn: Status extends "future" | "user" ? null : Version;
  /** The first version of Sass that stopped warning. */
  obsoleteIn: Status extends "obsolete" ? Version : null;
}

export type DeprecationOrId = Deprecation | keyof Deprecations;

/** A set of deprecations. A `Version` selects those that were active in it, and an array is a union. */
export type DeprecationSelector = DeprecationOrId | Version | DeprecationSelectorDifference | DeprecationSelector[];

export interface DeprecationSelectorDifference {
  include: DeprecationSelector;
  exclude: DeprecationOrId | DeprecationOrId[];
}

export interface DeprecationsUtil {
  /** Selects what Sass 2 no longer accepts. */
  dartSass2: DeprecationSelector;
}

export const deprecations: Deprecations & DeprecationsUtil;

/** A version of Sass. */
export class Version {
  constructor(major: number, minor: number, patch: number);
  /** Reads `major.minor.patch`, and throws for any other form. */
  static parse(version: string): Version;
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
}

export {};
