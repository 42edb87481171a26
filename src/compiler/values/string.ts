import { ValueKind } from "./value.ts";

export class StringValue {
  readonly kind = ValueKind.String;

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
