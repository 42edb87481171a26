// Code as users write it. It must compile both against sasskit and against Dart Sass, each under the name `sass`.
import { List, OrderedMap } from "immutable";
import type { RawSourceMap } from "source-map-js";
import * as sass from "sass";

const importer: sass.Importer<"sync"> = {
  canonicalize: (url, { containingUrl, fromImport }) => (fromImport ? containingUrl : new URL(url)),
  load: () => ({ contents: "", syntax: "indented" }),
  nonCanonicalScheme: ["db"],
};
const finder: sass.FileImporter<"async"> = { findFileUrl: async (url) => new URL(url) };

const options: sass.StringOptions<"sync"> = {
  importer,
  importers: [importer, new sass.NodePackageImporter()],
  fatalDeprecations: [sass.Version.parse("1.80.0"), { include: sass.deprecations.dartSass2, exclude: "import" }],
  silenceDeprecations: [sass.deprecations["slash-div"], "color-4-api"],
  logger: { warn: (message, details) => console.log(message, details.deprecation && details.deprecationType.id) },
  functions: {
    "tint($color)": ([color]) => color.assertColor("color").change({ lightness: 90, space: "oklch" }),
    "pair()": () =>
      new sass.SassMap(OrderedMap([[new sass.SassString("a"), new sass.SassList(List([sass.sassNull]))]])),
    "gray()": () => new sass.SassColor({ lightness: 50, a: 0, b: null, space: "lab" }),
  },
};
export const map: RawSourceMap | undefined = sass.compileString("", options).sourceMap;
export const result: Promise<sass.CompileResult> = sass
  .initAsyncCompiler()
  .then((compiler) => compiler.compileAsync("a.scss", { importers: [finder], logger: sass.Logger.silent }));

export const lineOf = (error: unknown): number => (error instanceof sass.Exception ? error.span.start.line : 0);

sass.render(
  {
    data: "",
    importer(url, previous, done) {
      done(this.fromImport ? { file: url + previous + this.options.includePaths } : null);
    },
    functions: {
      "half($n)": (n: sass.LegacyValue, done: sass.LegacyAsyncFunctionDone) =>
        done(n instanceof sass.types.Number ? new sass.types.Number(n.getValue() / 2) : new sass.types.Error("no")),
      yes: () => sass.TRUE,
    },
  },
  (error, rendered) => console.log(error?.formatted, rendered?.css.byteLength),
);

// @ts-expect-error A synchronous compile cannot wait.
sass.compile("a.scss", { importers: [finder] });
// @ts-expect-error Lab has no hue.
export const hue = new sass.SassColor({ red: 0, green: 0, blue: 0 }).channel("hue", { space: "lab" });
// @ts-expect-error There is no such deprecation.
sass.compile("a.scss", { silenceDeprecations: ["imports"] });
