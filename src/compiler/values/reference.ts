// First-class functions, mixins and modules. What they refer to is the evaluator's business.
import { ValueKind } from "./value.ts";

export interface Callable {
  readonly name: string;
}

export class FunctionValue {
  readonly kind = ValueKind.Function;

  constructor(readonly callable: Callable) {}
}

export class MixinValue {
  readonly kind = ValueKind.Mixin;

  constructor(readonly callable: Callable) {}
}

export interface ModuleReference {
  readonly url: string | null;
}

export class ModuleValue {
  readonly kind = ValueKind.Module;

  constructor(readonly module: ModuleReference) {}
}
