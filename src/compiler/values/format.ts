/** How values are spelt. */
export interface ValueFormat {
  readonly compressed: boolean;
  /** Whether numbers keep every digit, as they do in `meta.inspect()`. */
  readonly exact: boolean;
}

export const EXPANDED: ValueFormat = { compressed: false, exact: false };
export const COMPRESSED: ValueFormat = { compressed: true, exact: false };
export const INSPECTED: ValueFormat = { compressed: false, exact: true };
