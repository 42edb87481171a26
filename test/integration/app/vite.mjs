// Usage: node vite.mjs ENTRY. Prints the CSS.
import { build } from "vite";

const { output } = await build({
  logLevel: "silent",
  css: { preprocessorOptions: { scss: { additionalData: "/*! added */" } } },
  build: { write: false, cssMinify: false, rollupOptions: { input: process.argv[2] } },
});
console.log(output.find((file) => file.fileName.endsWith(".css")).source);
