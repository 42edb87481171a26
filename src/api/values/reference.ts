// First-class functions, mixins and modules. JavaScript can make a function, and can only pass the others along.
import type { Parameters } from "../../compiler/parse/ast.ts";
import { parseSignature } from "../../compiler/parse/index.ts";
import { FunctionValue, MixinValue, ModuleValue } from "../../compiler/values/reference.ts";
import { SassError } from "../../source/diagnostic.ts";
import { Value } from "./value.ts";

export type CustomFunction = (args: Value[]) => unknown;

/** A function written in JavaScript that no compilation has taken in yet. */
export class Callback {
  readonly name: string;
  readonly parameters: Parameters;

  constructor(
    signature: string,
    readonly run: CustomFunction,
  ) {
    try {
      ({ name: this.name, parameters: this.parameters } = parseSignature(signature));
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      const hint = 'A signature is written as in a @function rule: "scale($size, $factor: 2)".';
      throw new SassError(`${JSON.stringify(signature)} is not a signature. ${error.message}`, error.span, { hint });
    }
  }
}

export class SassFunction extends Value<FunctionValue> {
  constructor(signature: string | FunctionValue, callback?: CustomFunction) {
    super(signature instanceof FunctionValue ? signature : new FunctionValue(new Callback(signature, callback!)));
  }
}

export class SassMixin extends Value<MixinValue> {
  constructor(inner: MixinValue) {
    if (!(inner instanceof MixinValue)) throw new TypeError("Only a stylesheet can make a SassMixin.");
    super(inner);
  }
}

export class SassModule extends Value<ModuleValue> {
  constructor(inner: ModuleValue) {
    if (!(inner instanceof ModuleValue)) throw new TypeError("Only a stylesheet can make a SassModule.");
    super(inner);
  }
}
