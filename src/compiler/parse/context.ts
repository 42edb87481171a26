/** What encloses a statement, as bits. It decides which statements may stand there. */
export const enum Context {
  Root = 0,
  StyleRule = 1,
  UnknownAtRule = 2,
  Mixin = 4,
  ContentBlock = 8,
  Control = 16,
  Function = 32,
  NestedProperties = 64,
  CssFunction = 128,
  /** Anything that has no bit of its own. */
  OtherRule = 256,
  /** The places where a declaration may stand. */
  Declarations = StyleRule | UnknownAtRule | Mixin | ContentBlock,
}
