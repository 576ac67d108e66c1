// One script or style sheet, from its source and all that it imports.
import { buildSync } from "esbuild";

/** @type {(entry: string, options?: import("esbuild").BuildOptions) => string} */
export const bundle = (entry, options = {}) =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    charset: "utf8",
    ...options,
  }).outputFiles[0].text;
