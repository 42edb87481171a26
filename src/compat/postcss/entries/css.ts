import { css } from "../index.ts";

export const { parse, stringify } = css;
