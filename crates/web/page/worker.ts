// Runs the engine off the page's thread. The first message is the module, and each later one a job.
import start, { work } from "engine";

let ready: Promise<unknown>;

async function unpack(packed: string): Promise<ArrayBuffer> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  // WebKit cannot read a Blob in a worker of a file that was opened from disk.
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

self.onmessage = ({ data }: MessageEvent<string>): void => {
  if (ready === undefined) {
    ready = unpack(data).then((module) => start({ module_or_path: module }));
  } else {
    ready.then(() => work(data)).catch(reportError);
  }
};
