import { describe } from "./importers.ts";

export function badOption(name: string, expected: string, actual: unknown): Error {
  return new Error(`The ${name} option must be ${expected}, not ${describe(actual)}.`);
}
