/**
 * A private option of `render()`: the `FileSystem` to read through. The middleware is a bundle of its own, so the
 * symbol is a registered one.
 */
export const HOST_FILES: unique symbol = Symbol.for("sasskit.files");
