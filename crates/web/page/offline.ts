// The site's service worker. It asks the host first, so a new version comes with the next visit,
// and answers from its copy when the host does not. Results are not here, and outlast any version.

/** A host that takes longer is as good as out of reach. Its answer is still kept for next time. */
const PATIENCE_MS = 3000;

/** The DOM's types, which the rest of the page needs, lack these. */
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare function skipWaiting(): Promise<void>;
declare const clients: { claim(): Promise<void> };

const HOME = new URL("./", location.href).href;
const OWN = [HOME, ...SITE_FILES.map((name) => HOME + name)];

/** Other sites may share the host. */
const copies = (): Promise<Cache> => caches.open(`countdown-numbers ${HOME}`);

async function refresh(url: string): Promise<Response> {
  const response = await fetch(url, { cache: "no-cache", redirect: "error" });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  await (await copies()).put(url, response.clone());
  return response;
}

async function freshOrKept(url: string, fresh: Promise<Response>): Promise<Response> {
  const kept = await (await copies()).match(url);
  if (!kept) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

function on(name: string, listener: (event: WorkerEvent) => void): void {
  addEventListener(name, (event) => listener(event as WorkerEvent));
}

on("install", (event) => event.waitUntil(Promise.all(OWN.map(refresh)).then(() => skipWaiting())));
on("activate", (event) => event.waitUntil(clients.claim()));
on("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname.replace(/index\.html$/, "");
  if (event.request.method !== "GET" || !OWN.includes(url)) return;
  const fresh = refresh(url);
  event.waitUntil(Promise.allSettled([fresh]));
  event.respondWith(freshOrKept(url, fresh));
});

export {};
