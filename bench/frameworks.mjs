import path from "node:path";
import { modules, scratchFile } from "./support.mjs";

const SOURCES = {
  "angular-material": `@use "@angular/material" as mat;
    html { @include mat.all-component-themes(mat.define-theme()); }`,
  bootstrap: '@import "bootstrap/scss/bootstrap";',
  bulma: '@use "bulma/sass";',
  carbon: '@use "@carbon/styles";',
  foundation: '@import "foundation-sites/scss/foundation"; @include foundation-everything;',
  govuk: '@use "govuk-frontend/dist/govuk";',
  pico: '@use "@picocss/pico/scss/pico";',
  uikit: '@import "uikit/src/scss/variables-theme", "uikit/src/scss/mixins-theme", "uikit/src/scss/uikit-theme";',
  uswds: '@use "uswds";',
};

export const loadPaths = [modules, path.join(modules, "@uswds/uswds/packages")];

export const frameworks = Object.entries(SOURCES).map(([name, source]) => ({
  name,
  source,
  file: scratchFile(`entries/${name}-entry.scss`, `${source}\n`),
}));

export const quietFlags = ["--quiet", ...loadPaths.map((folder) => `--load-path=${folder}`)];
