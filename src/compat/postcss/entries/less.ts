import { less } from "../index.ts";

export const { parse, stringify } = less;
