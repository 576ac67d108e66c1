// Puts the engine, the scripts and the styles into one HTML file, and makes the site beside it.
// `cargo xtask web` runs it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.js";
import { writeSite } from "./site.js";

const [bound, output] = process.argv.slice(2);

/** @type {(folder: string) => string} A module with the default export of each file, by its name. */
function indexOf(folder) {
  const entry = (/** @type {string} */ file) =>
    `"${basename(file, ".ts")}": require(${JSON.stringify(resolve(folder, file))}).default`;
  const files = readdirSync(folder).filter((file) => file.endsWith(".ts"));
  return `export default { ${files.sort().map(entry).join(", ")} };`;
}

const catalogues = join(bound, "catalogues.js");
writeFileSync(catalogues, indexOf("page/languages"));

const worker = bundle("page/worker.ts", { alias: { engine: join(bound, "countdown_web.js") } });
const engine = gzipSync(readFileSync(join(bound, "countdown_web_bg.wasm")), { level: 9 });
const define = {
  WORKER_SOURCE: JSON.stringify(worker),
  PACKED_ENGINE: JSON.stringify(engine.toString("base64")),
};
const parts = {
  style: bundle("page/style.css"),
  script: bundle("page/main.tsx", { define, alias: { catalogues } }),
};

const template = readFileSync("page/index.html", "utf8");
const page = template.replace(/<(style|script)>/g, (tag, name) => tag + parts[name]);
mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, page);
writeSite(page, join(dirname(output), "site"));
