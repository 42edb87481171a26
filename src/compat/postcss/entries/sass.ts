import { sass } from "../index.ts";

export const { parse, stringify } = sass;
