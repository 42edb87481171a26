import type { Config, PresetName } from "./config.ts";
import { presetOrder } from "./orders.ts";

export const PRESET_NAMES: readonly PresetName[] = ["default", "csscomb", "zen", "yandex"];

/** What the default style and CSScomb's own agree on. */
const TIDY: Config = {
  "always-semicolon": true,
  "color-case": "lower",
  "eof-newline": true,
  "space-before-colon": "",
  "space-after-colon": " ",
  "space-before-combinator": " ",
  "space-after-combinator": " ",
  "space-before-selector-delimiter": "",
  "space-after-selector-delimiter": "\n",
  "space-after-opening-brace": "\n",
  "space-before-closing-brace": "\n",
  "strip-spaces": true,
};

const STYLES: Readonly<Record<PresetName, Config>> = {
  default: {
    ...TIDY,
    "block-indent": "  ",
    "leading-zero": true,
    "lines-between-rulesets": 1,
    quotes: "double",
    "space-before-opening-brace": " ",
    "space-between-declarations": "\n",
  },
  csscomb: {
    ...TIDY,
    "block-indent": "    ",
    "color-shorthand": true,
    "element-case": "lower",
    "leading-zero": false,
    quotes: "single",
    "remove-empty-rulesets": true,
    "space-before-opening-brace": "\n",
    "unitless-zero": true,
    "vendor-prefix-align": true,
  },
  zen: {},
  yandex: {},
};

export function isPresetName(name: unknown): name is PresetName {
  return PRESET_NAMES.includes(name as PresetName);
}

/** A new copy, which the caller may change. */
export function preset(name: PresetName): Config {
  const config = { exclude: [".git", "node_modules", "bower_components"].map((top) => `${top}/**`), ...STYLES[name] };
  return name === "default" ? config : { ...config, "sort-order": presetOrder(name) };
}
