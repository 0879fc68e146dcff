// Bundles what libraries.d.ts exports into libraries.js, which is committed so that users need no Node.js.
// With --check, it fails if the committed file is not what the locked versions give.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const FOLDER = "app/workbench/static";
const BUNDLE = `${FOLDER}/libraries.js`;

/** The name, the version and the licence of a package, as a comment. */
function credit(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `/*! ${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").replaceAll("\r", "").trim()}\n*/\n`;
}

const built = await build({
  stdin: { contents: readFileSync(`${FOLDER}/libraries.d.ts`, "utf8"), loader: "ts", resolveDir: "." },
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
  legalComments: "none",
  metafile: true,
  write: false,
});
const packages = Object.keys(built.metafile.inputs).flatMap(
  (path) => path.match(/^node_modules\/(@[^/]+\/)?[^/]+/g) ?? [],
);
const text = built.outputFiles[0].text + [...new Set(packages)].sort().map(credit).join("");

if (!process.argv.includes("--check")) {
  writeFileSync(BUNDLE, text);
} else if (readFileSync(BUNDLE, "utf8").replaceAll("\r\n", "\n") !== text) {
  console.error(`${BUNDLE} is out of date: run \`npm run bundle\``);
  process.exit(1);
}
