import { Folder } from "../cli/support.mjs";

/** A new folder, which is the working directory until the next is made or the test ends. */
export function enter(t, files) {
  const folder = new Folder(files);
  process.chdir(folder.root);
  t.after(() => process.chdir(START));
  return folder;
}

const START = process.cwd();
