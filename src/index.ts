// Everything that the package exports. Its types are declared in types/.
export {
  AsyncCompiler,
  compile,
  compileAsync,
  Compiler,
  compileString,
  compileStringAsync,
  initAsyncCompiler,
  initCompiler,
} from "./api/compile.ts";
export { deprecations } from "./api/deprecations.ts";
export { Exception } from "./api/exception.ts";
export { NodePackageImporter } from "./api/importers.ts";
export { render, renderSync } from "./api/legacy/render.ts";
export { types } from "./api/legacy/types.ts";
export { Logger } from "./api/logger.ts";
export { CalculationInterpolation, CalculationOperation, SassCalculation } from "./api/values/calculation.ts";
export { SassColor } from "./api/values/color.ts";
export { SassBoolean, sassFalse, sassNull, sassTrue } from "./api/values/constants.ts";
export { sassFalse as FALSE, sassNull as NULL, sassTrue as TRUE } from "./api/values/constants.ts";
export { SassArgumentList, SassList } from "./api/values/list.ts";
export { SassMap } from "./api/values/map.ts";
export { SassNumber } from "./api/values/number.ts";
export { SassFunction, SassMixin, SassModule } from "./api/values/reference.ts";
export { SassString } from "./api/values/string.ts";
export { Value } from "./api/values/value.ts";
export { info, Version } from "./api/version.ts";
