import { relative, sep } from "node:path";
import { FileError } from "./file-error.ts";

/**
 * Make rules for `dependencies`, which maps each output to the files that it was built from. An output keeps the
 * name that Make knows it by; the rest are relative to the working directory, and so the same in every checkout.
 */
export function formatDepfile(depfile: string, dependencies: ReadonlyMap<string, readonly string[]>): string {
  const spell = (file: string): string => {
    const name = file.split(sep).join("/");
    // Make would read what follows one of these as a command or an assignment, and has no escape for them.
    if (/[\p{Cc};=|]|\\$/u.test(name)) {
      throw new FileError("write", depfile, `Make has no way to spell the path ${JSON.stringify(name)}`);
    }
    return name.replace(/(\\*)([ #:])/g, "$1$1\\$2").replaceAll("$", "$$$$");
  };
  const asTarget = (name: string): string => `${name.replaceAll("%", "\\%")}:`;

  let rules = "";
  const loaded = new Set<string>();
  for (const [output, files] of dependencies) {
    const names = files.map((file) => spell(relative("", file)));
    rules += `${[asTarget(spell(output)), ...names].join(" ")}\n`;
    for (const name of names.slice(1)) loaded.add(name);
  }
  // With a rule of its own, a partial that has since been deleted causes a rebuild rather than an error.
  for (const name of loaded) rules += `${asTarget(name)}\n`;
  return rules;
}
