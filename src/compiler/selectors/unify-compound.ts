import {
  type Combinators,
  CompoundSelector,
  elementSelector,
  isPseudoElement,
  selectorArgument,
  SimpleKind,
  type SimpleSelector,
} from "./selector.ts";

type Simples = readonly SimpleSelector[];

/** The compound that matches the elements that both do, followed by `combinators`; null if there can be none. */
export function unifyCompounds(
  first: CompoundSelector,
  second: CompoundSelector,
  combinators: Combinators,
): CompoundSelector | null {
  let simples: Simples | null = first.simples;
  // Pseudo selectors written after a pseudo-element describe it, not its element, so they must stay after it.
  let afterElement: Simples | null = [];
  let hasElement = false;
  for (const simple of second.simples) {
    if (hasElement && simple.pseudo !== null) afterElement = addSimple(afterElement, simple);
    else simples = addSimple(simples, simple);
    if (simples === null || afterElement === null) return null;
    hasElement ||= simple.kind === SimpleKind.PseudoElement;
  }
  return new CompoundSelector(afterElement.length === 0 ? simples : simples.concat(afterElement), combinators);
}

function addSimple(simples: Simples, simple: SimpleSelector): Simples | null {
  if (simples.length === 0) return [simple];
  if (isElementSelector(simple)) return addElementSelector(simples, simple);
  if (isHost(simple)) {
    // A shadow host has no features of its own to match.
    if (!simples.every((other) => isPseudoClass(other, "host") || selectorArgument(other) !== null)) return null;
  } else if (simples.length === 1 && (simples[0].kind === SimpleKind.Universal || isHost(simples[0]))) {
    return addSimple([simple], simples[0]);
  }
  if (simple.kind === SimpleKind.Id && hasRival(simples, simple)) return null;
  if (simples.some((other) => other.key === simple.key)) return simples;
  if (simple.kind === SimpleKind.PseudoElement && hasRival(simples, simple)) return null;
  const place = simples.findIndex(simple.pseudo === null ? isPseudo : isPseudoElement);
  return place < 0 ? [...simples, simple] : [...simples.slice(0, place), simple, ...simples.slice(place)];
}

/** Whether `simples` holds a different selector of the same kind. */
function hasRival(simples: Simples, simple: SimpleSelector): boolean {
  return simples.some((other) => other.kind === simple.kind && other.key !== simple.key);
}

function addElementSelector(simples: Simples, element: SimpleSelector): Simples | null {
  const first = simples[0];
  if (isElementSelector(first)) {
    const name = narrower(element.name, first.name);
    const namespace = narrower(element.namespace, first.namespace);
    if (name === undefined || namespace === undefined) return null;
    return [elementSelector(name, namespace), ...simples.slice(1)];
  }
  if (element.kind === SimpleKind.Universal) {
    if (simples.length === 1 && isHost(first)) return null;
    if (element.namespace === null || element.namespace === "*") return simples;
  }
  return [element, ...simples];
}

/** Of two names or namespaces, either of which may be `*`, the one that both allow. */
function narrower<T extends string | null>(a: T, b: T): T | undefined {
  if (a === b || b === "*") return a;
  return a === "*" ? b : undefined;
}

function isElementSelector(simple: SimpleSelector): boolean {
  return simple.kind === SimpleKind.Type || simple.kind === SimpleKind.Universal;
}

function isPseudo(simple: SimpleSelector): boolean {
  return simple.pseudo !== null;
}

function isPseudoClass(simple: SimpleSelector, name: string): boolean {
  return simple.kind === SimpleKind.PseudoClass && simple.name === name;
}

function isHost(simple: SimpleSelector): boolean {
  return isPseudoClass(simple, "host") || isPseudoClass(simple, "host-context");
}
