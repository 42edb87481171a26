export function writeMessage(text: string): void {
  console.error(text.trimEnd());
}

export function supportsColor(): boolean {
  return false;
}
