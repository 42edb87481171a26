// Runs in the browser: styles the page with CSS that it compiles there.
import * as sass from "sass";

const importer = {
  canonicalize: async (url) => new URL(`memory:${url}`),
  load: async () => ({ contents: "$gap: 7px;", syntax: "scss" }),
};
const functions = { "triple($length)": ([length]) => new sass.SassNumber(length.value * 3, "px") };

const sheets = [
  sass.compileString("p { padding-top: triple(2px) + 1; }", { functions }),
  await sass.compileStringAsync('@use "tokens"; p { padding-left: tokens.$gap * 2; }', { importers: [importer] }),
];
document.querySelector("style").textContent = sheets.map((sheet) => sheet.css).join("\n");
document.title = "compiled";
