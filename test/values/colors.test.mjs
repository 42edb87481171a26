import { testExpressions } from "../support/expressions.mjs";

testExpressions("a color prints", [
  ["#AbC", "#AbC"],
  ["Tomato", "Tomato"],
  ["transparent", "transparent"],
  ["#11223380", "rgba(17, 34, 51, 0.5019607843)"],
  ["rgb(255 0 0)", "rgb(255, 0, 0)"],
  ["rgba(#0ff, 1)", "aqua"],
  ["rgba(#123456, 1)", "#123456"],
  ["rgb(25.5, 0, 51)", "rgb(10%, 0%, 20%)"],
  ["hsl(-90, 50%, 40%)", "hsl(270, 50%, 40%)"],
  ["hwb(240 20% 20%)", "#3333cc"],
  ["hwb(200 15% 15%)", "hsl(200, 70%, 50%)"],
  ["color.change(#808080, $green: 280)", "hsl(120, 149.0196078431%, 80%)"],
  ["rgb(none 4 5 / none)", "rgb(none 4 5 / none)"],
  ["hsl(40 none 60%)", "hsl(40deg none 60%)"],
  ["oklch(0.7 25% 0.5turn / 25%)", "oklch(70% 0.1 180deg / 0.25)"],
  ["color(xyz-d65 0.1 20% 0.3)", "color(xyz 0.1 0.2 0.3)"],
  ["color(srgb calc(NaN) calc(infinity) -0)", "color(srgb 0 calc(infinity) 0)"],
  [
    "color.change(lab(40% 5 6), $lightness: 130%)",
    "color-mix(in lab, color(xyz 1.9319018086 1.9900866479 2.019148524) 100%, black)",
  ],
  ["color.change(lch(40% 5 none), $lightness: -5%)", "lch(from black -5% 5 none)"],
  ["meta.inspect(hwb(200 15% 15% / 0.5))", "hwb(200 15% 15% / 0.5)"],
  ["meta.inspect(color.change(#808080, $green: 280))", "rgb(128, 280, 128)"],
]);

testExpressions(
  "a compressed color prints",
  [
    ["#FF0000", "red"],
    ["white", "#fff"],
    ["#d2b48c", "tan"],
    ["#123456", "#123456"],
    ["rgba(10, 20, 30, 0.5)", "rgba(10,20,30,.5)"],
    ["hsl(0, 0%, 30%)", "hsl(0,0%,30%)"],
    ["hsl(60, 100%, 25%)", "rgb(50%,50%,0%)"],
    ["oklch(70% 0.1 30deg / 0.5)", "oklch(.7 .1 30/.5)"],
    ["hwb(20 none 5%)", "hwb(20 none 5%)"],
    [
      "color.change(lab(40% 5 6), $lightness: 130%)",
      "color-mix(in lab,color(xyz 1.9319018086 1.9900866479 2.019148524)100%,red)",
    ],
  ],
  { style: "compressed" },
);

testExpressions("color equality", [
  ["lime == hsl(120, 100%, 50%)", "true"],
  ["lime == color(srgb 0 1 0)", "false"],
  ["rgb(0 none 0) == black", "false"],
  ["hsl(30 0% 0%) == hsl(60 0% 0%)", "false"],
  ["lch(50% 10 400) == lch(50% 10 40)", "true"],
  ["map.get((lime: found), hwb(120 0% 0%))", "found"],
]);

testExpressions("conversion", [
  ["color.to-space(teal, oklch)", "oklch(54.3122569117% 0.0927100472 194.768959898deg)"],
  ["color.to-space(teal, lab)", "lab(47.9858266566% -30.3873584131 -8.9750698406)"],
  ["color.to-space(teal, prophoto-rgb)", "color(prophoto-rgb 0.2807367271 0.4028218971 0.4226587568)"],
  ["color.to-space(color(display-p3 0 1 0), rgb)", "hsl(127.8802882795, 301.9517233026%, 25.3330337676%)"],
  ["color.to-space(silver, lch)", "lch(77.70436359% 0 none)"],
  ["color.to-space(silver, hsl)", "hsl(0, 0%, 75.2941176471%)"],
  ["color.to-space(hsl(none 40% 60%), oklch)", "oklch(63.5921801679% 0.1035762987 none)"],
  ["color.to-space(lab(60% none none), oklch)", "oklch(65.5172413793% none none)"],
  ["color.to-space(color(srgb none 0.2 0.4), xyz)", "color(xyz none 0.0332675639 0.130241527)"],
  ["color.to-space(lch(60% 0 180), lab)", "lab(60% -0 0)"],
]);

testExpressions("gamut mapping", [
  ["color.is-in-gamut(oklch(70% 0.3 150), rgb)", "false"],
  ["color.is-in-gamut(oklch(70% 0.3 150))", "true"],
  ["color.to-gamut(color(srgb 1.2 0.5 -0.1), $method: clip)", "color(srgb 1 0.5 0)"],
  ["color.to-gamut(oklch(70% 0.3 150), rgb, local-minde)", "oklch(70.9115179372% 0.2103361831 147.0731270056deg)"],
  ["color.to-gamut(color(srgb 2 2 1.5), $method: local-minde)", "color(srgb 1 1 1)"],
]);
