// Serves the site without a network. The page itself comes from the network whenever that answers, so a new
// version shows at the next load; everything it names has a hash in its name and never changes.

/** Filled in by the build. */
declare const SITE: { version: string; files: string[] };

// TypeScript cannot hold the types of a page and of a service worker in one project.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** A lecture hall's network may be there and yet not answer. */
const TIMEOUT = 3000;

const { scope } = self.registration;
const family = `ldg-lab ${scope} `;
const cacheName = family + SITE.version;
const matching = { ignoreSearch: true, ignoreVary: true };

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(
    SITE.files.map((file) => new Request(file, { cache: file === "./" ? "no-cache" : "default" })),
  );
  await self.skipWaiting();
}

/** The version before this one stays, for tabs that are still open and load their parts late. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function page(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, TIMEOUT));
  const answer = await Promise.race([fresh.catch(() => undefined), tooLate]);
  if (answer && answer.status < 500) return answer;
  return (await caches.match(scope, { ...matching, cacheName })) ?? fresh;
}

const asset = async (request: Request) => (await caches.match(request, matching)) ?? fetch(request);

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const [path] = url.slice(scope.length).split(/[?#]/);
  if (path === "" || path === "index.html") event.respondWith(page(event.request));
  else if (path.startsWith("assets/")) event.respondWith(asset(event.request));
});

export {};
