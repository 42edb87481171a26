/** How values are spelt. */
export interface ValueFormat {
  readonly compressed: boolean;
  /** Whether numbers keep every digit, as they do in `meta.inspect()`. */
  readonly exact: boolean;
  /** The most digits that a number otherwise gets after its decimal point. */
  readonly precision: number;
}

export function valueFormat(precision: number, compressed: boolean): ValueFormat {
  return { compressed, exact: false, precision };
}

export const EXPANDED = valueFormat(10, false);
export const INSPECTED: ValueFormat = { ...EXPANDED, exact: true };
