import { List, OrderedMap } from "immutable";
import { type Keywords, ListValue, Separator } from "../../compiler/values/list.ts";
import { describe } from "../importers.ts";
import { toPublic } from "./convert.ts";
import { SassMap } from "./map.ts";
import { isIterable, positionAt, toInternal, Value } from "./value.ts";

/** In the order of `Separator`. */
const SEPARATORS = [null, " ", ",", "/"];

interface ListOptions {
  readonly separator?: string | null;
  readonly brackets?: boolean | null;
}

export class SassList extends Value<ListValue> {
  /** The items wrapped so far, so that asking twice gives the same object. */
  readonly #items: Value[];
  #asList: List<Value> | null = null;

  constructor(contents?: Iterable<Value> | ListOptions | ListValue, options?: ListOptions) {
    const items = isIterable<Value>(contents) ? [...contents] : [];
    const style = isIterable<Value>(contents) ? options : (contents as ListOptions | undefined);
    super(contents instanceof ListValue ? contents : listOf(items, style ?? {}, null));
    this.#items = items;
  }

  override get asList(): List<Value> {
    return (this.#asList ??= List(Array.from({ length: this.inner.length }, (_, i) => this.get(i)!)));
  }

  override get hasBrackets(): boolean {
    return this.inner.bracketed;
  }

  override get separator(): string | null {
    return SEPARATORS[this.inner.separator];
  }

  override get(index: number): Value | undefined {
    const position = positionAt(index, this.inner.length);
    return position < 0 ? undefined : (this.#items[position] ??= toPublic(this.inner.at(position)));
  }

  override tryMap(): SassMap | null {
    return this.inner.length === 0 ? new SassMap() : null;
  }
}

export class SassArgumentList extends SassList {
  #keywords: OrderedMap<string, Value> | null = null;

  constructor(
    contents: Iterable<Value> | ListValue,
    keywords: Iterable<[string, Value]> | Record<string, Value> = {},
    separator?: string | null,
  ) {
    super(contents instanceof ListValue ? contents : listOf([...contents], { separator }, toKeywords(keywords)));
  }

  get keywords(): OrderedMap<string, Value> {
    const keywords = this.inner.keywords!;
    keywords.wereRead = true;
    return (this.#keywords ??= OrderedMap(keywords.values).map(toPublic));
  }
}

function listOf(items: Value[], { separator = ",", brackets }: ListOptions, keywords: Keywords | null): ListValue {
  const kind = SEPARATORS.indexOf(separator);
  if (kind < 0) throw new Error(`A list's separator is ",", " ", "/" or null, not ${describe(separator)}.`);
  if (kind === Separator.Undecided && items.length > 1) throw new Error("A list of several items needs a separator.");
  return new ListValue(items.map(toInternal), kind, Boolean(brackets), keywords);
}

function toKeywords(named: Iterable<[string, Value]> | Record<string, Value>): Keywords {
  const entries = isIterable<[string, Value]>(named) ? [...named] : Object.entries(named);
  return { values: new Map(entries.map(([name, value]) => [name, toInternal(value)])), wereRead: false };
}
