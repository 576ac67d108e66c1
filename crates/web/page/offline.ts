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
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };

const HOME = new URL("./", location.href).href;
const OWN = [HOME, ...SITE_FILES.map((name) => HOME + name)];

/** Other sites may share the host. */
const CACHE = `countdown-numbers ${HOME}`;

/** What only our own page has. A host may answer with another, while it is being mended. */
const MARK = '<meta name="application-name" content="countdown-numbers">';

async function isOurs(url: string, response: Response): Promise<boolean> {
  if (!response.ok) return false;
  if (url === HOME) return (await response.clone().text()).includes(MARK);
  return !response.headers.get("content-type")?.includes("html");
}

/** What the host says, and whether that stands in place of a copy. */
interface Answer {
  response: Response;
  stands: boolean;
}

async function refresh(url: string): Promise<Answer> {
  const response = await fetch(url, { cache: "no-cache", redirect: "manual" });
  const isGone = url === HOME && (response.type === "opaqueredirect" || response.status === 410);
  if (isGone) await Promise.all([caches.delete(CACHE), registration.unregister()]);
  const isNew = await isOurs(url, response);
  if (isNew) await (await caches.open(CACHE)).put(url, response.clone());
  return { response, stands: isGone || isNew };
}

async function freshOrKept(url: string, fresh: Promise<Answer>): Promise<Response> {
  const kept = await caches.match(url, { cacheName: CACHE });
  if (!kept) return (await fresh).response;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const best = fresh.then(({ response, stands }) => (stands ? response : kept));
  return Promise.race([best.catch(() => kept), late]);
}

async function install(): Promise<void> {
  const answers = await Promise.all(OWN.map(refresh));
  if (!answers.every(({ stands }) => stands)) throw new Error("the host lacks some of the site");
  await skipWaiting();
}

function on(name: string, listener: (event: WorkerEvent) => void): void {
  addEventListener(name, (event) => listener(event as WorkerEvent));
}

on("install", (event) => event.waitUntil(install()));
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
