export type LegacyValue =
  types.Null | types.Boolean | types.Number | types.String | types.Color | types.List | types.Map;

export const NULL: types.Null;
export const TRUE: types.Boolean<true>;
export const FALSE: types.Boolean<false>;

/** The values of legacy functions. A setter changes that one object, and never the stylesheet's own value. */
export namespace types {
  /** `NULL` is the only instance. */
  export class Null {
    static readonly NULL: Null;
  }

  /** `TRUE` and `FALSE` are the only instances. */
  export class Boolean<T extends boolean = boolean> {
    static readonly TRUE: Boolean<true>;
    static readonly FALSE: Boolean<false>;
    getValue(): T;
  }

  /** Units are spelled `px`, `px*px`, `px/s` or `/s`; the empty string is none. */
  export class Number {
    constructor(value: number, unit?: string);
    getValue(): number;
    setValue(value: number): void;
    getUnit(): string;
    setUnit(unit: string): void;
  }

  /** Unquoted, unless it came quoted from a stylesheet and has not been set since. */
  export class String {
    constructor(value: string);
    getValue(): string;
    setValue(value: string): void;
  }

  /** Red, green and blue are rounded and held to 0-255, and alpha is held to 0-1. */
  export class Color {
    constructor(r: number, g: number, b: number, a?: number);
    /** From `0xAARRGGBB`. */
    constructor(argb: number);
    getR(): number;
    setR(value: number): void;
    getG(): number;
    setG(value: number): void;
    getB(): number;
    setB(value: number): void;
    getA(): number;
    setA(value: number): void;
  }

  /** Indexes count from 0. A separator is true for commas and false for spaces. */
  export class List {
    /** A list of nulls, with commas by default. */
    constructor(length: number, commaSeparator?: boolean);
    getLength(): number;
    getValue(index: number): LegacyValue | undefined;
    setValue(index: number, value: LegacyValue): void;
    getSeparator(): boolean;
    setSeparator(isComma: boolean): void;
  }

  /** Entries are reached by position, from 0. */
  export class Map {
    /** At first each key is its own position, and each value is null. */
    constructor(length: number);
    getLength(): number;
    getKey(index: number): LegacyValue;
    /** Throws if another entry has the key. */
    setKey(index: number, key: LegacyValue): void;
    getValue(index: number): LegacyValue;
    setValue(index: number, value: LegacyValue): void;
  }

  /** Returned, or passed to `done`, to make the call fail. */
  export class Error {
    constructor(message: string);
  }
}
