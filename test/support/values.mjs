// For differential tests of the value classes: what a value, or an attempt to get one, looks like from outside.
import { isCollection } from "immutable";

/** Plain data that tells apart any two results that a caller could. */
export function portrait(sass, value) {
  const each = (items) => Array.from(items, (item) => portrait(sass, item));
  if (Array.isArray(value)) return each(value);
  if (isCollection(value)) return { immutable: each(value) };
  if (value instanceof sass.SassNumber) {
    return { number: String(value.value), units: each([value.numeratorUnits, value.denominatorUnits]) };
  }
  if (value instanceof sass.SassString) return { text: value.text, quoted: value.hasQuotes };
  if (value instanceof sass.SassColor) {
    const alpha = value.isChannelMissing("alpha") ? null : value.alpha;
    return { space: value.space, channels: each([...value.channelsOrNull, alpha]) };
  }
  if (value instanceof sass.SassList) {
    return { items: each(value.asList), separator: value.separator, brackets: value.hasBrackets };
  }
  if (value instanceof sass.SassMap) return { entries: each(value.contents) };
  if (value instanceof sass.SassCalculation) return { name: value.name, terms: each(value.arguments) };
  if (value instanceof sass.CalculationOperation) return each([value.left, value.operator, value.right]);
  if (value instanceof sass.CalculationInterpolation) return { interpolation: value.value };
  return value instanceof sass.Value ? { value: String(value) } : `${typeof value} ${value}`;
}

/** The portrait of what `action` gives, or "throws". */
export function attempt(sass, action) {
  let result;
  try {
    result = action();
  } catch {
    return "throws";
  }
  return portrait(sass, result);
}

/** Runs `action` inside a custom function, on the values of `expressions`, and notes its deprecation warnings. */
export function insideFunction(sass, note, expressions, action) {
  let result;
  const source = `@use "sass:list"; @use "sass:math"; @use "sass:meta"; @mixin m {} $_: run(${expressions.join(", ")});`;
  const run = ([values]) => {
    result = action(values.asList.toArray());
    return sass.sassNull;
  };
  const logger = { warn: (_, { deprecationType }) => note(deprecationType.id) };
  sass.compileString(source, { functions: { "run($values...)": run }, logger, verbose: true });
  return result;
}
