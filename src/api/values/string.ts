import { StringValue } from "../../compiler/values/string.ts";
import { describe } from "../importers.ts";
import { type Name, positionOfSassIndex, Value } from "./value.ts";

interface StringOptions {
  readonly quotes?: boolean | null;
}

export class SassString extends Value<StringValue> {
  constructor(text?: string | StringOptions | StringValue, options?: StringOptions) {
    if (text instanceof StringValue) super(text);
    else if (typeof text === "string") super(new StringValue(text, Boolean(options?.quotes ?? true)));
    else if (text === undefined || typeof text === "object") super(new StringValue("", Boolean(text?.quotes ?? true)));
    else throw new TypeError(`The text of a SassString must be a string, not ${describe(text)}.`);
  }

  get text(): string {
    return this.inner.text;
  }

  get hasQuotes(): boolean {
    return this.inner.quoted;
  }

  get sassLength(): number {
    return Array.from(this.text).length;
  }

  sassIndexToStringIndex(sassIndex: Value, name: Name = null): number {
    const codePoints = Array.from(this.text);
    return codePoints.slice(0, positionOfSassIndex(sassIndex, codePoints.length, name)).join("").length;
  }
}
