// The color spaces of CSS Color 4, and the channels that each has.

/** What a channel measures. Channels of different spaces that share a role are "analogous" in CSS's terms. */
export const enum Role {
  Red,
  Green,
  Blue,
  Lightness,
  Colorfulness,
  Hue,
  OpponentA,
  OpponentB,
  Whiteness,
  Blackness,
  Alpha,
}

/** Which ends of its range a channel is held to by the function that creates the color. */
export const enum Clamp {
  Neither,
  Lower,
  Both,
}

export interface Channel {
  readonly name: string;
  readonly role: Role;
  readonly min: number;
  /** The value that `100%` stands for. */
  readonly max: number;
  /** The unit that the channel is conventionally written with. */
  readonly unit: "" | "%" | "deg";
  readonly clamp: Clamp;
}

/** How a space's channels relate to a color. */
export const enum Model {
  Rgb,
  Xyz,
  Hsl,
  Hwb,
  Lab,
  Lch,
}

/** The linear-light coordinates that a space is a curve or a change of shape away from. */
export type Basis = "srgb" | "display-p3" | "a98-rgb" | "prophoto-rgb" | "rec2020" | "xyz" | "xyz-d50" | "lms";

export class ColorSpace {
  /** Whether the space has a gamut that colors can fall outside of. */
  readonly isBounded: boolean;
  /** The position of the hue channel, or -1 in a rectangular space. */
  readonly hueIndex: number;

  constructor(
    readonly name: string,
    readonly model: Model,
    readonly basis: Basis,
    readonly channels: readonly [Channel, Channel, Channel],
    /** Whether Sass had the space before CSS Color 4. Such colors are interchangeable. */
    readonly isLegacy: boolean = false,
  ) {
    this.isBounded = isLegacy || model === Model.Rgb;
    this.hueIndex = model === Model.Lch ? 2 : model === Model.Hsl || model === Model.Hwb ? 0 : -1;
  }

  /** The position of a channel, with alpha at `ALPHA_INDEX`, or -1. */
  indexOf(name: string): number {
    const { channels } = this;
    if (name === channels[0].name) return 0;
    if (name === channels[1].name) return 1;
    if (name === channels[2].name) return 2;
    return name === ALPHA.name ? ALPHA_INDEX : -1;
  }
}

function channel(name: string, role: Role, min: number, max: number, unit: Channel["unit"], clamp: Clamp): Channel {
  return { name, role, min, max, unit, clamp };
}

type Channels = ColorSpace["channels"];

function primaries(red: string, green: string, blue: string, max: number, clamp: Clamp): Channels {
  return [
    channel(red, Role.Red, 0, max, "", clamp),
    channel(green, Role.Green, 0, max, "", clamp),
    channel(blue, Role.Blue, 0, max, "", clamp),
  ];
}

function opponents(maxLightness: number, reach: number): Channels {
  return [
    channel("lightness", Role.Lightness, 0, maxLightness, "%", Clamp.Both),
    channel("a", Role.OpponentA, -reach, reach, "", Clamp.Neither),
    channel("b", Role.OpponentB, -reach, reach, "", Clamp.Neither),
  ];
}

function polar(rectangular: ColorSpace, maxChroma: number): Channels {
  return [rectangular.channels[0], channel("chroma", Role.Colorfulness, 0, maxChroma, "", Clamp.Lower), HUE];
}

export const ALPHA_INDEX = 3;
export const ALPHA = channel("alpha", Role.Alpha, 0, 1, "", Clamp.Both);

const HUE = channel("hue", Role.Hue, 0, 360, "deg", Clamp.Neither);
const SATURATION = channel("saturation", Role.Colorfulness, 0, 100, "%", Clamp.Lower);
const LIGHTNESS = channel("lightness", Role.Lightness, 0, 100, "%", Clamp.Neither);
const WHITENESS = channel("whiteness", Role.Whiteness, 0, 100, "%", Clamp.Neither);
const BLACKNESS = channel("blackness", Role.Blackness, 0, 100, "%", Clamp.Neither);
const UNIT_RGB = primaries("red", "green", "blue", 1, Clamp.Neither);
const UNIT_XYZ = primaries("x", "y", "z", 1, Clamp.Neither);

export const RGB = new ColorSpace("rgb", Model.Rgb, "srgb", primaries("red", "green", "blue", 255, Clamp.Both), true);
export const HSL = new ColorSpace("hsl", Model.Hsl, "srgb", [HUE, SATURATION, LIGHTNESS], true);
export const HWB = new ColorSpace("hwb", Model.Hwb, "srgb", [HUE, WHITENESS, BLACKNESS], true);
export const SRGB = new ColorSpace("srgb", Model.Rgb, "srgb", UNIT_RGB);
const SRGB_LINEAR = new ColorSpace("srgb-linear", Model.Rgb, "srgb", UNIT_RGB);
export const DISPLAY_P3 = new ColorSpace("display-p3", Model.Rgb, "display-p3", UNIT_RGB);
const DISPLAY_P3_LINEAR = new ColorSpace("display-p3-linear", Model.Rgb, "display-p3", UNIT_RGB);
export const A98_RGB = new ColorSpace("a98-rgb", Model.Rgb, "a98-rgb", UNIT_RGB);
export const PROPHOTO_RGB = new ColorSpace("prophoto-rgb", Model.Rgb, "prophoto-rgb", UNIT_RGB);
export const REC2020 = new ColorSpace("rec2020", Model.Rgb, "rec2020", UNIT_RGB);
export const XYZ = new ColorSpace("xyz", Model.Xyz, "xyz", UNIT_XYZ);
const XYZ_D50 = new ColorSpace("xyz-d50", Model.Xyz, "xyz-d50", UNIT_XYZ);
export const LAB = new ColorSpace("lab", Model.Lab, "xyz-d50", opponents(100, 125));
export const LCH = new ColorSpace("lch", Model.Lch, "xyz-d50", polar(LAB, 150));
export const OKLAB = new ColorSpace("oklab", Model.Lab, "lms", opponents(1, 0.4));
export const OKLCH = new ColorSpace("oklch", Model.Lch, "lms", polar(OKLAB, 0.4));

export const SPACES: readonly ColorSpace[] = [
  RGB,
  HSL,
  HWB,
  OKLCH,
  OKLAB,
  LCH,
  LAB,
  SRGB,
  SRGB_LINEAR,
  DISPLAY_P3,
  DISPLAY_P3_LINEAR,
  A98_RGB,
  PROPHOTO_RGB,
  REC2020,
  XYZ,
  XYZ_D50,
];

/** The space with this name, in any case, or null. */
export function spaceNamed(name: string): ColorSpace | null {
  const lowerCase = name.toLowerCase();
  for (const space of SPACES) if (space.name === lowerCase) return space;
  return lowerCase === "xyz-d65" ? XYZ : null;
}

/** Whether colors in the space are written with `color()`, and not with a function of the space's own. */
export function isPredefined(space: ColorSpace): boolean {
  return !space.isLegacy && (space.model === Model.Rgb || space.model === Model.Xyz);
}
