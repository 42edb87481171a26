// The matrices between linear-light bases. Each is derived on first use, in exact arithmetic, from the chromaticities
// and constants in CSS Color 4, so that a conversion is a single multiplication.
import type { Basis } from "./space.ts";

/** Nine numbers, row by row. */
export type Matrix = readonly number[];

/** A matrix of fractions over one denominator. */
interface Exact {
  readonly cells: readonly bigint[];
  readonly denominator: bigint;
}

/** CIE x and y, in millionths. */
type Chromaticity = readonly [x: number, y: number];

const D65: Chromaticity = [312700, 329000];
const D50: Chromaticity = [345700, 358500];

const PLACES = 17;

/** From decimals separated by spaces. */
function decimals(text: string): Exact {
  const cells = text.split(" ").map((cell) => {
    const [whole, fraction = ""] = cell.split(".");
    return BigInt(whole + fraction.padEnd(PLACES, "0"));
  });
  return { cells, denominator: 10n ** BigInt(PLACES) };
}

function build(cell: (row: number, column: number) => bigint, denominator: bigint): Exact {
  return { cells: Array.from({ length: 9 }, (_, i) => cell(Math.floor(i / 3), i % 3)), denominator };
}

function diagonal(entries: readonly bigint[], denominator: bigint): Exact {
  return build((row, column) => (row === column ? entries[row] : 0n), denominator);
}

function times({ cells: a, denominator }: Exact, { cells: b, denominator: other }: Exact): Exact {
  return build((r, c) => a[3 * r] * b[c] + a[3 * r + 1] * b[3 + c] + a[3 * r + 2] * b[6 + c], denominator * other);
}

function inverse({ cells, denominator }: Exact): Exact {
  const at = (row: number, column: number): bigint => cells[3 * (row % 3) + (column % 3)];
  const cofactor = (r: number, c: number): bigint =>
    at(r + 1, c + 1) * at(r + 2, c + 2) - at(r + 1, c + 2) * at(r + 2, c + 1);
  const determinant = cells[0] * cofactor(0, 0) + cells[1] * cofactor(0, 1) + cells[2] * cofactor(0, 2);
  return build((row, column) => cofactor(column, row) * denominator, determinant);
}

function coordinates([x, y]: Chromaticity): bigint[] {
  return [x, y, 1e6 - x - y].map(BigInt);
}

/** A diagonal matrix of what `matrix` makes of a white of luminance 1. */
function responseTo(white: Chromaticity, { cells, denominator }: Exact): Exact {
  const [x, y, z] = coordinates(white);
  const response = [0, 3, 6].map((row) => cells[row] * x + cells[row + 1] * y + cells[row + 2] * z);
  return diagonal(response, denominator * y);
}

/** From RGB to XYZ: the primaries, scaled so that together they make the white. */
function fromPrimaries(white: Chromaticity, ...primaries: Chromaticity[]): Exact {
  const unscaled = build((row, column) => coordinates(primaries[column])[row], 1n);
  return times(unscaled, responseTo(white, inverse(unscaled)));
}

/** Bradford chromatic adaptation. */
function d50ToD65(): Exact {
  const cones = decimals("0.8951 0.2664 -0.1614 -0.7502 1.7135 0.0367 0.0389 -0.0685 1.0296");
  const gain = times(responseTo(D65, cones), inverse(responseTo(D50, cones)));
  return times(inverse(cones), times(gain, cones));
}

/** Oklab's cone responses, scaled so that each is 1 for white. */
function lmsToXyz(): Exact {
  const cones = decimals(
    "0.7784978 0.3439994 -0.1224972 0.03303601 0.93076195 0.03620204 0.05092917 0.27933344 0.66973739",
  );
  return times(inverse(cones), responseTo(D65, cones));
}

function toXyz(basis: Basis): Exact {
  switch (basis) {
    case "srgb":
      return fromPrimaries(D65, [640000, 330000], [300000, 600000], [150000, 60000]);
    case "display-p3":
      return fromPrimaries(D65, [680000, 320000], [265000, 690000], [150000, 60000]);
    case "a98-rgb":
      return fromPrimaries(D65, [640000, 330000], [210000, 710000], [150000, 60000]);
    case "rec2020":
      return fromPrimaries(D65, [708000, 292000], [170000, 797000], [131000, 46000]);
    case "prophoto-rgb":
      return times(d50ToD65(), fromPrimaries(D50, [734699, 265301], [159597, 840403], [36598, 105]));
    case "xyz":
      return diagonal([1n, 1n, 1n], 1n);
    case "xyz-d50":
      return d50ToD65();
    case "lms":
      return lmsToXyz();
  }
}

/** Cut off after `PLACES` decimals, which makes every conversion agree with Dart Sass's to the last bit. */
function truncated({ cells, denominator }: Exact): Matrix {
  return cells.map((cell) => Number(`${(cell * 10n ** BigInt(PLACES)) / denominator}e-${PLACES}`));
}

const derived: { [From in Basis]?: { [To in Basis]?: Matrix } } = {};

export function matrixBetween(from: Basis, to: Basis): Matrix {
  return ((derived[from] ??= {})[to] ??= truncated(times(inverse(toXyz(to)), toXyz(from))));
}

/** From the cube roots of the cone responses to Oklab. */
export const LMS_TO_OKLAB: Matrix = [
  0.210454268309314, 0.7936177747023054, -0.0040720430116193, 1.9779985324311684, -2.42859224204858, 0.450593709617411,
  0.0259040424655478, 0.7827717124575296, -0.8086757549230774,
];

/** Its inverse. The first column would be all ones but for rounding, which Dart Sass's digits depend on. */
export const OKLAB_TO_LMS: Matrix = [
  1.0000000000000002, 0.3963377773761749, 0.2158037573099136, 0.9999999999999998, -0.10556134581565854,
  -0.06385417282581334, 0.9999999999999999, -0.0894841775298118, -1.2914855480194094,
];
