// The legacy API is built on paths and buffers, which a browser lacks.

export function render(): never {
  throw new Error("render() works only in Node.js. Use compileStringAsync().");
}

export function renderSync(): never {
  throw new Error("renderSync() works only in Node.js. Use compileString().");
}
