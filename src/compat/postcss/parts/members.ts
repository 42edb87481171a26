// What mixins, functions and modules take.
import { Entry, toExpression, type Expression, type ExpressionProps } from "./expressions.ts";
import { define, instanceOf, Sequence } from "./part.ts";

export type ParameterProps = string | { name: string; defaultValue?: ExpressionProps; rest?: boolean };

export class Parameter extends Entry {
  declare readonly sassType: "parameter";
  /** Without the `$`. */
  declare name: string;
  declare defaultValue: Expression | undefined;
  declare rest: boolean;
  static {
    define(this, "parameter", { name: String, defaultValue: toExpression, rest: Boolean });
  }

  constructor(props?: string | object) {
    super({ rest: false, ...(typeof props === "string" ? { name: props } : props) });
  }

  protected format(): string {
    return `$${this.name}${this.defaultValue ? `: ${this.fieldText("defaultValue")}` : ""}${this.rest ? "..." : ""}`;
  }
}

export class ParameterList extends Sequence<Parameter, ParameterProps> {
  declare readonly sassType: "parameter-list";
  static {
    define(this, "parameter-list", { nodes: (items: ParameterProps[]) => items.map(instanceOf(Parameter)) });
  }

  protected format(): string {
    return this.join("(", ", ", ")");
  }
}

export interface ConfiguredVariableProps {
  name: string;
  expression: ExpressionProps;
  guarded?: boolean;
}

export class ConfiguredVariable extends Entry {
  declare readonly sassType: "configured-variable";
  /** Without the `$`. */
  declare name: string;
  declare expression: Expression;
  /** Whether it has `!default`. */
  declare guarded: boolean;
  static {
    define(this, "configured-variable", { name: String, expression: toExpression, guarded: Boolean });
  }

  constructor(props?: object) {
    super({ guarded: false, ...props });
  }

  protected format(): string {
    return `$${this.name}: ${this.fieldText("expression")}${this.guarded ? " !default" : ""}`;
  }
}

/** The `with (…)` of `@use` and `@forward`. Names have no `$`. */
export class Configuration extends Sequence<ConfiguredVariable, ConfiguredVariableProps> {
  declare readonly sassType: "configuration";
  static {
    define(this, "configuration", { nodes: (items: object[]) => items.map(instanceOf(ConfiguredVariable)) });
  }

  get size(): number {
    return this.nodes.length;
  }

  protected override get isLeftOut(): boolean {
    return this.size === 0;
  }

  get(name: string): ConfiguredVariable | undefined {
    const wanted = name.replaceAll("_", "-");
    return this.nodes.find((variable) => variable.name.replaceAll("_", "-") === wanted);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, expression: ExpressionProps): this {
    const variable = this.get(name);
    if (variable === undefined) return this.append({ name, expression });
    variable.expression = toExpression(expression);
    return this;
  }

  delete(name: string): boolean {
    const variable = this.get(name);
    if (variable !== undefined) this.removeChild(variable);
    return variable !== undefined;
  }

  protected format(): string {
    return this.join("(", ", ", ")");
  }
}
