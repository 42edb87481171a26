// What the content may put into a page.
import { Words } from "./words.ts";

/** Elements that need not be written, with what makes a browser add them. */
const IMPLIED_BY: ReadonlyMap<string, readonly string[]> = new Map([
  ["tbody", ["table", "tr"]],
  ["tr", ["td", "th"]],
  ["colgroup", ["col"]],
  ["img", ["image"]],
]);
const IN_EVERY_PAGE: readonly string[] = ["html", "head", "body"];
/** A user adds these by opening a `<details>` or resizing a box. */
const SET_BY_BROWSER: readonly string[] = ["open", "style"];

export class Usage {
  /** In lower case. */
  readonly tags = new Set<string>(IN_EVERY_PAGE);
  /** The values that markup gives to each attribute, by its name in lower case. */
  readonly attributes = new Map<string, Set<string>>();
  readonly classes = new Set<string>();
  readonly ids = new Set<string>();
  /** The classes and ids, in lower case, of pages in quirks mode, where selectors ignore their case. */
  readonly caseless = new Set<string>();
  readonly words = new Words();
  /** The properties that scripts use, any of which may reflect an attribute. */
  readonly properties = new Set<string>();
  /** CSS and attribute values, which may name an animation, a font or a custom property. */
  readonly styles = new Words();
  /** Whether some file's encoding had to be guessed, so that names beyond ASCII may have been misread. */
  isGarbled = false;
  private folded: Set<string> | null = null;

  addAttribute(name: string, value: string): void {
    this.attributes.set(name, (this.attributes.get(name) ?? new Set<string>()).add(value));
  }

  hasTag(name: string): boolean {
    const lower = name.toLowerCase();
    if (this.tags.has(lower) || this.words.has(name) || this.words.has(lower)) return true;
    if (this.words.has(name.toUpperCase()) || this.words.has(lower[0].toUpperCase() + lower.slice(1))) return true;
    return IMPLIED_BY.get(lower)?.some((tag) => this.hasTag(tag)) ?? false;
  }

  hasClass(name: string): boolean {
    return this.classes.has(name) || this.caseless.has(`.${name.toLowerCase()}`) || this.words.has(name);
  }

  hasId(name: string): boolean {
    return this.ids.has(name) || this.caseless.has(`#${name.toLowerCase()}`) || this.words.has(name);
  }

  /** Whether an attribute may be given a value that the markup does not show. */
  maySet(attribute: string): boolean {
    if (SET_BY_BROWSER.includes(attribute) || this.words.has(attribute)) return true;
    this.folded ??= new Set([...this.words.plain, ...this.properties].map(fold));
    return this.folded.has(fold(attribute));
  }
}

/** Makes an attribute and its property alike: `data-is-open` and `isOpen`, `for` and `htmlFor`, `rel` and `relList`. */
function fold(name: string): string {
  return name
    .replace(/^(?:data-|html(?=[A-Z])|default(?=[A-Z]))|(?<=[a-z])(?:List|Elements?)$/g, "")
    .replaceAll("-", "")
    .toLowerCase();
}
