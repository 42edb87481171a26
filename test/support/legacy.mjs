// Differential tests of the legacy API.
import { temporaryFolder } from "./folder.mjs";
import { sameAsReference } from "./reference.mjs";

/** Makes a folder of `files` the working directory for the length of the test `t`. */
export function enterFolder(t, files) {
  const before = process.cwd();
  t.after(() => process.chdir(before));
  const root = temporaryFolder(t, files);
  process.chdir(root);
  return root;
}

/** Renders with `method` and the options that `optionsFor(sass, note)` gives, on both, and gives sasskit's outcome. */
export async function sameRendering(method, optionsFor) {
  const { result } = await sameAsReference(async (sass, note) => {
    const logger = { warn: (_, { deprecationType }) => note("warning", deprecationType?.id) };
    const options = { logger, silenceDeprecations: ["import", "legacy-js-api"], ...optionsFor(sass, note) };
    try {
      const { css, map, stats } = await RENDERERS[method](sass, options);
      return { css: String(css), map: map?.toString(), entry: stats.entry, includedFiles: [...stats.includedFiles] };
    } catch ({ status, file, line, column, message, formatted }) {
      return { status, file, line, column, isFormatted: formatted === `Error: ${message}` };
    }
  });
  return result;
}

const RENDERERS = {
  renderSync: (sass, options) => sass.renderSync(options),
  render: (sass, options) =>
    new Promise((resolve, reject) =>
      sass.render(options, (error, result) => (error ? reject(error) : resolve(result))),
    ),
};
