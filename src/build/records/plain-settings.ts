// Settings as data, to be sent to a thread or made into a cache's key.
import { CompilerCache, type Settings } from "../../api/compilation.ts";
import { toDialects } from "../../api/options.ts";
import type { WarningOptions } from "../../compiler/host.ts";
import { PackageImporter } from "../../load/package-importer.ts";
import { settleNow } from "../../load/task.ts";
import { spanText } from "../../source/file.ts";
import { MUTE } from "./recorder.ts";

/** Any other setting is data already, and is carried along without being named here. */
export interface PlainSettings extends Omit<Settings, "dialects" | "importers" | "functions" | "warnings"> {
  readonly dialects: readonly [own: string, dependency: string];
  /** Where a package importer starts from matters only to an entry that is not a file. */
  readonly importers: readonly ("package" | "custom")[];
  readonly functions: readonly string[];
  readonly warnings: Omit<WarningOptions, "logger"> & { readonly logger: boolean };
}

export function plainSettings(settings: Settings): PlainSettings {
  const { dialects, importers, functions, warnings } = settings;
  return {
    ...settings,
    cache: null,
    dialects: [dialects.own.name, dialects.dependency.name],
    importers: importers.map((importer) => (importer.callsUser ? "custom" : "package")),
    functions: functions?.(settleNow).map(({ name, parameters }) => name + spanText(parameters)) ?? [],
    warnings: { ...warnings, logger: warnings.logger !== null },
  };
}

export function callsUser({ importers, functions }: Settings): boolean {
  return functions !== undefined || importers.some((importer) => importer.callsUser);
}

/** The reverse of `plainSettings`, for settings that do not call the user's code. */
export function liveSettings(plain: PlainSettings): Settings {
  return {
    ...plain,
    cache: new CompilerCache(),
    dialects: toDialects(...plain.dialects),
    importers: plain.importers.map(() => new PackageImporter(".")),
    functions: undefined,
    warnings: { ...plain.warnings, logger: plain.warnings.logger ? MUTE : null },
  };
}
