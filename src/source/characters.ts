export const enum Char {
  /** What a scanner sees past the end of its text. */
  End = 0,
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperA = 0x41,
  UpperZ = 0x5a,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Caret = 0x5e,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerI = 0x69,
  LowerL = 0x6c,
  LowerN = 0x6e,
  LowerO = 0x6f,
  LowerR = 0x72,
  LowerS = 0x73,
  LowerU = 0x75,
  LowerZ = 0x7a,
  OpenBrace = 0x7b,
  Pipe = 0x7c,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  Delete = 0x7f,
  FirstNonAscii = 0x80,
  ByteOrderMark = 0xfeff,
  /** Or-ed with an ASCII letter, gives its lower case. */
  LowerCaseBit = 1 << 5,
}

export function isNewline(char: number): boolean {
  return char === Char.LineFeed || char === Char.CarriageReturn || char === Char.FormFeed;
}

export function isSpaceOrTab(char: number): boolean {
  return char === Char.Space || char === Char.Tab;
}

export function isWhitespace(char: number): boolean {
  return char <= Char.Space && (char === Char.Space || char === Char.Tab || isNewline(char));
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isLetter(char: number): boolean {
  return (char >= Char.LowerA && char <= Char.LowerZ) || (char >= Char.UpperA && char <= Char.UpperZ);
}

export function isHex(char: number): boolean {
  const lower = char | Char.LowerCaseBit;
  return (char >= Char.Zero && char <= Char.Nine) || (lower >= Char.LowerA && lower <= Char.LowerF);
}

/** The value of a character for which `isHex` holds. */
export function hexValue(char: number): number {
  return char <= Char.Nine ? char - Char.Zero : (char | Char.LowerCaseBit) - Char.LowerA + 10;
}

export function hasLineBreak(text: string): boolean {
  return /[\n\r\f]/.test(text);
}

export function isQuote(char: number): boolean {
  return char === Char.DoubleQuote || char === Char.SingleQuote;
}

export function isNameStart(char: number): boolean {
  const lower = char | Char.LowerCaseBit;
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || char === Char.Underscore || char >= Char.FirstNonAscii;
}

export function isName(char: number): boolean {
  return isNameStart(char) || char === Char.Minus || isDigit(char);
}

/** A lookup table of the characters up to `FirstNonAscii`, with 1 for each one of `members`. */
export function characterSet(members: string): Uint8Array {
  const table = new Uint8Array(Char.FirstNonAscii + 1);
  for (let i = 0; i < members.length; i++) table[members.charCodeAt(i)] = 1;
  return table;
}
