import { ValueKind } from "./value.ts";

export class StringValue {
  readonly kind = ValueKind.String;
  /** Whether the text is known to print as it is, when it has no quotes. Printing it once finds that out. */
  needsNoEscape = false;

  constructor(
    readonly text: string,
    readonly quoted: boolean,
  ) {}
}

export function quoted(text: string): StringValue {
  return new StringValue(text, true);
}

export function unquoted(text: string): StringValue {
  return new StringValue(text, false);
}
