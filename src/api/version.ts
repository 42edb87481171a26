/** The release of Sass whose language and API this package has. */
export const SASS_VERSION = "1.109.0";

/** Build tools refuse an implementation whose first field is not `dart-sass`. */
export const info = `dart-sass\t${SASS_VERSION}\t(Sass Compiler)\t[sasskit]\nsasskit\t${SASS_VERSION}\t(Sass Compiler)\t[JavaScript]`;

export class Version {
  constructor(
    readonly major: number,
    readonly minor: number,
    readonly patch: number,
  ) {
    if (![major, minor, patch].every((part) => Number.isInteger(part) && part >= 0)) {
      throw new Error(`A version is three whole numbers, not ${major}, ${minor} and ${patch}.`);
    }
  }

  static parse(version: string): Version {
    const match = /^(\d+)\.(\d+)\.(\d+)$/.exec(version);
    if (match === null) throw new Error(`"${version}" is not a version of the form 1.2.3.`);
    return new Version(Number(match[1]), Number(match[2]), Number(match[3]));
  }

  toString(): string {
    return `${this.major}.${this.minor}.${this.patch}`;
  }
}

export function isLater(a: Version, b: Version): boolean {
  return (a.major - b.major || a.minor - b.minor || a.patch - b.patch) > 0;
}
