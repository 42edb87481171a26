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
export { Logger } from "./api/logger.ts";
export { info, Version } from "./api/version.ts";
