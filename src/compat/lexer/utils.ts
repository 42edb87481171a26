import type { Token } from "./index.ts";

type MaybeToken = Token | null | undefined;

export function isType(token: MaybeToken, type: string): boolean {
  return !!token && token[0] === type;
}

export function isValue(token: MaybeToken, value: string): boolean {
  return !!token && token[1] === value;
}

export function notType(token: MaybeToken, type: string): boolean {
  return !!token && token[0] !== type;
}

export function notValue(token: MaybeToken, value: string): boolean {
  return !!token && token[1] !== value;
}

export function assertType(token: MaybeToken, type: string): void {
  if (!isType(token, type)) throw unexpected(token, `a token of the type ${type}`);
}

export function assertValue(token: MaybeToken, value: string): void {
  if (!isValue(token, value)) throw unexpected(token, JSON.stringify(value));
}

function unexpected(token: MaybeToken, wanted: string): SyntaxError {
  if (!token) return new SyntaxError(`Expected ${wanted}, but the text has ended.`);
  const [type, value, , line, column] = token;
  const message = `Expected ${wanted}, but found the ${type} ${JSON.stringify(value)}. (${line}:${column})`;
  return Object.assign(new SyntaxError(message), { line, column });
}
