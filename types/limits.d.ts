/** Past one of these a compilation ends in a Sass error. Each is a whole number from 1 up, or `Infinity`. */
export interface Limits {
  /** Characters in one file. Default: 30,000,000. */
  sourceSize?: number;
  /** Rules, declarations, comments and other statements in one file. Default: 1,000,000. */
  statements?: number;
  /** Levels of blocks, of expressions or of pseudo selectors, as written. Default: 1,000. */
  nesting?: number;
  /** Functions, mixins, content blocks and loads that are running at once. Default: 4,000. */
  callDepth?: number;
  /** Iterations of one run of a loop. Default: 2,000,000. */
  loopIterations?: number;
  /** Calls and loop iterations in the whole compilation. Default: 20,000,000. */
  steps?: number;
  /** Characters in one computed string or printed value. Default: 10,000,000. */
  stringLength?: number;
  /** Items in one computed list or map. Default: 1,000,000. */
  collectionSize?: number;
  /** Characters in one selector list, as written or after nesting. Default: 1,000,000. */
  selectorLength?: number;
  /** Selectors that extending and unifying make in the whole compilation. Default: 1,000,000. */
  extendedSelectors?: number;
  /** Selectors, declarations, at-rules and comments in the CSS. Default: 1,000,000. */
  outputNodes?: number;
  /** Characters in the CSS. Default: 100,000,000. */
  outputSize?: number;
}
