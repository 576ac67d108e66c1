// What the build supplies.

/** The worker's script. */
declare const WORKER_SOURCE: string;

/** The WebAssembly module, compressed with gzip, in Base64. */
declare const PACKED_ENGINE: string;

/** The files of the site, beside its page. */
declare const SITE_FILES: string[];

declare module "engine" {
  export default function start(options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  export function work(request: string): void;
}

/** Each file of `languages`, by its name. */
declare module "catalogues" {
  const catalogues: Record<string, import("./languages/en").Catalogue>;
  export default catalogues;
}
