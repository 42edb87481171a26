import assert from "node:assert/strict";
import { test } from "node:test";
import * as sass from "sasskit";

function nest(outer, inner) {
  return sass.compileString(`@media ${outer} { @media ${inner} { p { q: r } } }`, { style: "compressed" }).css;
}

const merges = [
  ["screen", "(color)", " screen and (color)"],
  ["(hover)", "(color)", "(hover)and (color)"],
  ["only Screen", "screen and (color)", " only Screen and (color)"],
  ["all and (hover)", "print", " print and (hover)"],
  ["screen, print", "(color), print", " screen and (color),print and (color),print"],
  ["not print", "screen and (color)", " screen and (color)"],
  ["not screen", "not screen and (color)", " not screen and (color)"],
  ["screen", "not (color)", " screen and not (color)"],
];

for (const [outer, inner, merged] of merges) {
  test(`${inner} inside ${outer} merges`, () => assert.equal(nest(outer, inner), `@media${merged}{p{q:r}}`));
}

for (const [outer, inner] of [
  ["screen", "print"],
  ["not screen", "screen and (color)"],
]) {
  test(`${inner} inside ${outer} never matches`, () => assert.equal(nest(outer, inner), ""));
}

for (const [outer, inner] of [
  ["not screen", "not print"],
  ["not screen and (color)", "screen"],
  ["screen", "(color) or (hover)"],
]) {
  test(`${inner} inside ${outer} stays nested`, () => assert.equal(nest(outer, inner).split("@media").length, 3));
}

for (const query of ["screen and", "(color) and (hover) or (grid)", "only screen print", "(color"]) {
  test(`the interpolated query "${query}" is an error`, () => {
    assert.throws(() => nest(`#{"${query}"}`, "all"), sass.Exception);
  });
}
