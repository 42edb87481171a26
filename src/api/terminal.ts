// Where messages go when the user has no logger. The browser build takes terminal.browser.ts in its place.

export function writeMessage(text: string): void {
  process.stderr.write(text);
}

export function supportsColor(): boolean {
  return process.stderr.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
