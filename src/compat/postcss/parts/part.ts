import { Node } from "postcss";

/** Checks what is assigned to a field, and turns a shorthand into the part that it stands for. */
export type Coercion = (value: never) => unknown;

/** Text as it was written, or the field whose part stands at that place. */
export type Layout = ReadonlyArray<string | { readonly field: string }>;

/** A piece of a statement, such as an expression. It prints as it was written, until it is changed. */
export abstract class Part extends Node {
  declare readonly sassType: string;
  /** @internal */
  fields = new Map<string, unknown>();
  /** @internal */
  layout: Layout | null = null;
  /** @internal Set on the outermost part, to rewrite its statement. */
  onChange: (() => void) | null = null;

  constructor(props: object = {}) {
    super();
    this.type = "sass";
    Object.assign(this, props);
  }

  /** The part in the usual style. */
  protected abstract format(): string;

  override toString(): string {
    return (
      this.layout?.map((item) => (typeof item === "string" ? item : this.fieldText(item.field))).join("") ??
      this.format()
    );
  }

  override clone(overrides: object = {}): this {
    const copy = new (this.constructor as new () => this)();
    for (const [field, value] of this.fields) copy.put(field, copyOf(value));
    copy.layout = this.layout;
    copy.source = this.source;
    copy.raws = { ...this.raws };
    return Object.assign(copy, overrides);
  }

  override toJSON(): object {
    return { sassType: this.sassType, ...Object.fromEntries(this.fields) };
  }

  /** @internal */
  put(field: string, value: unknown): void {
    const old = this.fields.get(field);
    const next = Array.isArray(value) ? Object.freeze(value.map((item) => this.own(item, old))) : this.own(value, old);
    if (next === old) return;
    const kept = new Set([next].flat());
    for (const item of [old].flat()) if (item instanceof Part && !kept.has(item)) item.parent = undefined;
    if (!(old instanceof Part && next instanceof Part)) this.layout = null;
    this.fields.set(field, next);
    this.changed(next instanceof Part ? next : null);
  }

  /** Whether the words that introduce the part must go, since it has nothing to say. */
  protected get isLeftOut(): boolean {
    return false;
  }

  protected fieldText(field: string): string {
    return String(this.fields.get(field) ?? "");
  }

  private changed(child: Part | null): void {
    // An empty argument list, for one, had no place in the text.
    const hasPlace = (item: Layout[number]): boolean =>
      typeof item !== "string" && this.fields.get(item.field) === child;
    if (child !== null && (child.isLeftOut || this.layout?.some(hasPlace) === false)) this.layout = null;
    const parent: unknown = this.parent;
    if (parent instanceof Part) parent.changed(this);
    else this.onChange?.();
  }

  /** A part that stands elsewhere is copied, so that neither place is left with a hole. */
  private own(value: unknown, old: unknown): unknown {
    if (!(value instanceof Part)) return value;
    const isHere = value === old || (Array.isArray(old) && (value.parent as unknown) === this);
    const part = isHere || (value.parent === undefined && !isWithin(this, value)) ? value : value.clone();
    part.parent = this as never;
    return part;
  }
}

function isWithin(part: Node, outer: Node): boolean {
  for (let next: Node | undefined = part; next; next = next.parent) if (next === outer) return true;
  return false;
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return value instanceof Part ? value.clone() : value;
}

export const asIs: Coercion = (value) => value;

/** Makes each field an accessor, so that an assignment reaches the statement's text. */
export function define(Class: { prototype: Part }, sassType: string, fields: Record<string, Coercion>): void {
  Object.defineProperty(Class.prototype, "sassType", { value: sassType });
  for (const [field, coerce] of Object.entries(fields)) {
    Object.defineProperty(Class.prototype, field, {
      get(this: Part) {
        return this.fields.get(field);
      },
      set(this: Part, value: never) {
        this.put(field, value === undefined ? undefined : coerce(value));
      },
    });
  }
}

/** Takes an instance of `Class`, or the properties to make one of. */
export function instanceOf<Props, Instance>(Class: new (props: Props) => Instance): (value: Props) => Instance {
  return (value) => (value instanceof Class ? value : new Class(value));
}

/** The methods of a PostCSS container, for a part that is a list of others. */
export abstract class Sequence<Item, Props> extends Part {
  declare nodes: readonly Item[];

  constructor(props: object = {}) {
    super({ nodes: [], ...(Array.isArray(props) ? { nodes: props } : props) });
  }

  get first(): Item | undefined {
    return this.nodes[0];
  }

  get last(): Item | undefined {
    return this.nodes.at(-1);
  }

  /** Returning `false` stops the loop. The callback may edit the list. */
  each(callback: (item: Item, index: number) => unknown): false | undefined {
    return this.nodes.every((item, index) => callback(item, index) !== false) ? undefined : false;
  }

  index(item: Item | number): number {
    const index = typeof item === "number" ? item : this.nodes.indexOf(item);
    if (index >= 0 && index < this.nodes.length) return index;
    throw new RangeError("This is not an item of the list.");
  }

  append(...items: Array<Item | Props>): this {
    return this.splice(this.nodes.length, 0, items);
  }

  prepend(...items: Array<Item | Props>): this {
    return this.splice(0, 0, items);
  }

  insertBefore(place: Item | number, item: Item | Props): this {
    return this.splice(this.index(place), 0, [item]);
  }

  insertAfter(place: Item | number, item: Item | Props): this {
    return this.splice(this.index(place) + 1, 0, [item]);
  }

  removeChild(item: Item | number): this {
    return this.splice(this.index(item), 1, []);
  }

  removeAll(): this {
    return this.splice(0, this.nodes.length, []);
  }

  /**
   * Prints the items between brackets. `raws.open` and `raws.close` hold the brackets as they were written, with the
   * spaces and comments inside them, and an item's `raws.before` holds the separator that was before it.
   */
  protected join(open: string, separator: string, close: string, show: (item: Item) => string = String): string {
    if (this.nodes.length === 0) return this.raws.empty ?? open + close;
    let text: string = this.raws.open ?? open;
    let usual = separator;
    this.nodes.forEach((item, index) => {
      const { before, separator: written } = (item as Part).raws;
      const own: string | undefined = written === separator ? before : undefined;
      // A new item is set off as the one before it is, but for any comment there.
      if (own !== undefined && !own.includes("/")) usual = own;
      text += (index === 0 ? "" : (own ?? usual)) + show(item);
    });
    return text + (this.raws.close ?? close);
  }

  private splice(index: number, count: number, items: ReadonlyArray<Item | Props>): this {
    const stays = (item: Item): boolean => typeof item === "string" || !items.includes(item);
    const { nodes } = this;
    this.nodes = [
      ...nodes.slice(0, index).filter(stays),
      ...(items as Item[]),
      ...nodes.slice(index + count).filter(stays),
    ];
    return this;
  }
}

/** Writes text between quotes. */
export function escapeString(text: string, quote: string): string {
  // oxlint-disable-next-line no-control-regex -- These are what a string cannot hold unescaped.
  return text.replace(/["'\\\x00-\x08\x0a-\x1f]|#(?=\{)/g, (char) => {
    if (char < " ") return `\\${char.charCodeAt(0).toString(16)} `;
    return (char === '"' || char === "'") && char !== quote ? char : `\\${char}`;
  });
}
