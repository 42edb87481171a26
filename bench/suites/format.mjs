import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { compare, inNewProcess, load, median, modules, timed } from "../support.mjs";

export const description = "the csscomb preset, on the files of a framework that CSScomb can read, after three passes";

const WARM_UPS = 3;
const CONTENDERS = ["sasskit", "csscomb"];
const WORKLOADS = [
  { name: "bootstrap", folder: "bootstrap/scss", syntax: "scss" },
  { name: "carbon", folder: "@carbon/styles/scss", syntax: "scss" },
  { name: "foundation", folder: "foundation-sites/scss", syntax: "scss" },
  { name: "uikit", folder: "uikit/src/less", syntax: "less" },
  { name: "foundation-css", folder: "foundation-sites/dist/css", syntax: "css", only: /^foundation\.css$/ },
];

/** sasskit is measured as its users run it: keeping the meaning. */
function formatterOf(contender, syntax) {
  if (contender === "sasskit") {
    const { format } = load("sasskit/format");
    return (text) => format(text, { syntax, config: "csscomb" });
  }
  const comb = new (load("csscomb"))("csscomb");
  return (text) => comb.processString(text, { syntax });
}

async function readableFiles({ folder, syntax, only = /./ }) {
  const root = path.join(modules, folder);
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(`.${syntax}`) && only.test(name));
  const format = formatterOf("csscomb", syntax);
  const files = names.map((name) => path.join(root, name));
  const results = await Promise.allSettled(files.map(async (file) => format(readFileSync(file, "utf8"))));
  return files.filter((_, i) => results[i].status === "fulfilled");
}

export async function measure({ contender, files, syntax, runs }) {
  const texts = files.map((file) => readFileSync(file, "utf8"));
  const format = formatterOf(contender, syntax);
  const times = [];
  for (let i = 0; i < WARM_UPS + runs; i++) times.push((await timed(() => Promise.all(texts.map(format)))).time);
  // The texts are not compared: they differ wherever CSScomb changes the meaning.
  return { figure: median(times.slice(WARM_UPS)) };
}

export function run({ runs, isChosen }) {
  return compare(CONTENDERS, "ms", WORKLOADS.filter(isChosen), async (workload) => {
    const job = { files: await readableFiles(workload), syntax: workload.syntax, runs };
    return CONTENDERS.map((contender) => inNewProcess(import.meta.url, "measure", { contender, ...job }));
  });
}
