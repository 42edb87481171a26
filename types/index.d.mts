import * as sass from "./index.js";

export * from "./index.js";
export default sass;
