// What CSS says about its units.
const enum Dimension {
  Length,
  Angle,
  Time,
  Frequency,
  Resolution,
}

/** A unit of fixed size: `count` of it make `size` of its dimension's base. Keeping both makes ratios round once. */
interface AbsoluteUnit {
  readonly dimension: Dimension;
  readonly count: number;
  readonly size: number;
  /** How many make a centimetre, for the metric lengths, whose ratios to each other are exact. Otherwise 0. */
  readonly perCentimetre: number;
}

function absolute(dimension: Dimension, count: number, size: number = 1, perCentimetre: number = 0): AbsoluteUnit {
  return { dimension, count, size, perCentimetre };
}

const ABSOLUTE_UNITS: ReadonlyMap<string, AbsoluteUnit> = new Map([
  ["in", absolute(Dimension.Length, 1)],
  ["px", absolute(Dimension.Length, 96)],
  ["pt", absolute(Dimension.Length, 72)],
  ["pc", absolute(Dimension.Length, 6)],
  ["cm", absolute(Dimension.Length, 2.54, 1, 1)],
  ["mm", absolute(Dimension.Length, 25.4, 1, 10)],
  ["q", absolute(Dimension.Length, 101.6, 1, 40)],
  ["turn", absolute(Dimension.Angle, 1)],
  ["deg", absolute(Dimension.Angle, 360)],
  ["grad", absolute(Dimension.Angle, 400)],
  ["rad", absolute(Dimension.Angle, 2 * Math.PI)],
  ["s", absolute(Dimension.Time, 1)],
  ["ms", absolute(Dimension.Time, 1000)],
  ["kHz", absolute(Dimension.Frequency, 1)],
  ["Hz", absolute(Dimension.Frequency, 1000)],
  ["dpi", absolute(Dimension.Resolution, 1)],
  ["dpcm", absolute(Dimension.Resolution, 1, 2.54)],
  ["dppx", absolute(Dimension.Resolution, 1, 96)],
]);

const RELATIVE_LENGTH = /^(?:r?(?:em|ex|cap|ch|ic|lh)|(?:[lsd]?v|cq)(?:[whib]|min|max))$/;

/** How many of `to` make one of `from`, or 0 if there is no fixed ratio. */
export function conversionFactor(from: string, to: string): number {
  if (from === to) return 1;
  const source = ABSOLUTE_UNITS.get(from);
  if (source === undefined) return 0;
  const target = ABSOLUTE_UNITS.get(to);
  if (target === undefined || source.dimension !== target.dimension) return 0;
  if (source.perCentimetre !== 0 && target.perCentimetre !== 0) return target.perCentimetre / source.perCentimetre;
  return (source.size * target.count) / (source.count * target.size);
}

/** The size of a unit in its dimension's base, or 1 if it has no fixed size. */
export function unitSize(unit: string): number {
  const known = ABSOLUTE_UNITS.get(unit);
  return known === undefined ? 1 : known.size / known.count;
}

/** Whether a browser is sure to refuse a sum of these two units. Unlike Sass, it ignores their case. */
export function measureDifferentThings(a: string, b: string): boolean {
  const first = dimensionOf(a);
  const second = dimensionOf(b);
  return first !== null && second !== null && first !== second;
}

function dimensionOf(unit: string): Dimension | null {
  const name = unit.toLowerCase();
  const known = ABSOLUTE_UNITS.get(name);
  if (known !== undefined) return known.dimension;
  if (name === "hz" || name === "khz") return Dimension.Frequency;
  return RELATIVE_LENGTH.test(name) ? Dimension.Length : null;
}
