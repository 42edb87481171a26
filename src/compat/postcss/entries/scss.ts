import { scss } from "../index.ts";

export const { parse, stringify } = scss;
