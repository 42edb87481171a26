import { type BooleanValue, FALSE, NULL, type NullValue, TRUE } from "../../compiler/values/value.ts";
import { Value } from "./value.ts";

class SassNull extends Value<NullValue> {}

export class SassBoolean extends Value<BooleanValue> {
  constructor(inner: BooleanValue) {
    if (inner !== TRUE && inner !== FALSE) throw new TypeError("There are only two booleans: sassTrue and sassFalse.");
    super(inner);
  }

  get value(): boolean {
    return this.inner.value;
  }

  /** For the legacy API, whose `TRUE` and `FALSE` are these same objects. */
  getValue(): boolean {
    return this.inner.value;
  }
}

export const sassNull: Value = new SassNull(NULL);
export const sassTrue = new SassBoolean(TRUE);
export const sassFalse = new SassBoolean(FALSE);
