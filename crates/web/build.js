// Puts the engine, the scripts and the styles into one HTML file. `cargo xtask web` runs it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [bound, output] = process.argv.slice(2);

/** @type {(entry: string, options?: import("esbuild").BuildOptions) => string} */
const bundle = (entry, options = {}) =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    ...options,
  }).outputFiles[0].text;

const worker = bundle("page/worker.ts", { alias: { engine: join(bound, "countdown_web.js") } });
const engine = gzipSync(readFileSync(join(bound, "countdown_web_bg.wasm")), { level: 9 });
const define = {
  WORKER_SOURCE: JSON.stringify(worker),
  PACKED_ENGINE: JSON.stringify(engine.toString("base64")),
};
const parts = { style: bundle("page/style.css"), script: bundle("page/main.tsx", { define }) };

const template = readFileSync("page/index.html", "utf8");
mkdirSync(dirname(output), { recursive: true });
writeFileSync(
  output,
  template.replace(/<(style|script)>/g, (tag, name) => tag + parts[name]),
);
