import { DEFAULT_LIMITS, LIMIT_NAMES, type LimitName, type Limits } from "../source/limits.ts";
import { badOption } from "./bad-option.ts";

/** The defaults, with the `limits` option laid over them. */
export function toLimits(option: unknown): Limits {
  if (option == null) return DEFAULT_LIMITS;
  if (typeof option !== "object" || Array.isArray(option)) throw badOption("limits", "an object", option);
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(option)) {
    if (!LIMIT_NAMES.includes(name as LimitName)) {
      throw new Error(`There is no limit called "${name}". The limits are ${LIMIT_NAMES.join(", ")}.`);
    }
    if (value == null) continue;
    if (!(Number.isInteger(value) && value >= 1) && value !== Infinity) {
      throw badOption(`limits.${name}`, "a whole number from 1 up, or Infinity", value);
    }
    limits[name as LimitName] = value;
  }
  return limits;
}
