// The matrices between linear-light bases. Each is derived on first use, in exact arithmetic, from the chromaticities
// and constants in CSS Color 4, so that a conversion is one multiplication with one rounding of each coefficient.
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

/** From decimals separated by spaces. */
function decimals(text: string): Exact {
  const places = 17;
  const cells = text.split(" ").map((cell) => {
    const [whole, fraction = ""] = cell.split(".");
    return BigInt(whole + fraction.padEnd(places, "0"));
  });
  return { cells, denominator: 10n ** BigInt(places) };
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
      return inverse(
        decimals(
          "0.8190224379967030 0.3619062600528904 -0.1288737815209879 " +
            "0.0329836539323885 0.9292868615863434 0.0361446663506424 " +
            "0.0481771893596242 0.2642395317527308 0.6335478284694309",
        ),
      );
  }
}

function rounded({ cells, denominator }: Exact): Matrix {
  return cells.map((cell) => Number(Number(`${(cell * 10n ** 40n) / denominator}e-40`).toFixed(17)));
}

const derived: { [From in Basis]?: { [To in Basis]?: Matrix } } = {};

export function matrixBetween(from: Basis, to: Basis): Matrix {
  return ((derived[from] ??= {})[to] ??= rounded(times(inverse(toXyz(to)), toXyz(from))));
}

/** From the cube roots of the cone responses to Oklab. */
export const LMS_TO_OKLAB: Matrix = [
  0.210454268309314, 0.7936177747023054, -0.0040720430116193, 1.9779985324311684, -2.42859224204858, 0.450593709617411,
  0.0259040424655478, 0.7827717124575296, -0.8086757549230774,
];

export const OKLAB_TO_LMS: Matrix = [
  1, 0.3963377773761749, 0.2158037573099136, 1, -0.1055613458156586, -0.0638541728258133, 1, -0.0894841775298119,
  -1.2914855480194092,
];
