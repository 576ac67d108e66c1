// What the build supplies.

/** The worker's script. */
declare const WORKER_SOURCE: string;

/** The WebAssembly module, compressed with gzip, in Base64. */
declare const PACKED_ENGINE: string;

declare module "engine" {
  export default function start(options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  export function work(request: string): void;
}
