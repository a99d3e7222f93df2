// Keeps the game playable with no network. A new version takes over at once, which no page notices:
// nothing is reloaded, and the older files stay until no page that could ask for them is open.

/** The few parts of a worker's scope used here; TypeScript cannot load its DOM and worker types together. */
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: true }): Promise<readonly unknown[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

/** How long a slow network may hold up the page before the stored one is shown. */
const PATIENCE_MS = 1500;

const { scope } = self.registration;
const manifest = self.__WB_MANIFEST;
const PAGE = `${scope}index.html`;
// Two copies of the game under different paths of one origin share its caches.
const PREFIX = `omi ${scope} `;
const CACHE = PREFIX + (manifest.find(({ url }) => url === 'index.html')?.revision ?? '');

/** A file in assets/ is named by its content, so a copy kept by any version will do. */
const isHashed = (url: string): boolean => url.startsWith(`${scope}assets/`);

/** Storage that fails counts as empty, so that the game still loads from the network. */
const stored = (url: string): Promise<Response | undefined> =>
  caches.match(url, { ignoreVary: true, ...(!isHashed(url) && { cacheName: CACHE }) }).catch(() => undefined);

const ownCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(PREFIX));

const withoutHash = (url: string): string => url.replace(/-[\w-]{8}\.\w+$/, '');

/** All that solo play needs; of the languages, only those that an older version was using. */
async function needed(): Promise<string[]> {
  const kept = await Promise.all((await ownCaches()).map(async (name) => (await caches.open(name)).keys()));
  const used = new Set(kept.flat().map(({ url }) => withoutHash(url)));
  return manifest
    .map(({ url }) => scope + url)
    .filter((url) => !url.startsWith(`${scope}assets/language/`) || used.has(withoutHash(url)));
}

async function precache(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    (await needed()).map(async (url) => {
      const response = isHashed(url)
        ? ((await stored(url)) ?? (await fetch(url)))
        : await fetch(url, { cache: 'no-cache' });
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      // Some hosts redirect index.html to ./, and a browser refuses a redirected answer for a page.
      await cache.put(url, new Response(response.body, response));
    }),
  );
}

async function dropOlderVersions(): Promise<void> {
  const { installing, waiting } = self.registration;
  const open = await self.clients.matchAll({ includeUncontrolled: true });
  if (installing || waiting || open.length > 0) return;
  const older = (await ownCaches()).filter((name) => name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
}

/** The network comes first, so that a reload brings the version that the player's friends have. */
async function page(request: Request): Promise<Response> {
  const fetched = fetch(request);
  const prompt = await Promise.race([
    fetched.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  if (prompt && prompt.status < 400) return prompt;
  return (await stored(PAGE)) ?? fetched;
}

async function file(event: WorkerEvent): Promise<Response> {
  const { url } = event.request;
  const response = (await stored(url)) ?? (await fetch(event.request));
  // A host that answers every address with the page must not have that kept as a script.
  if (response.status === 200 && !response.headers.get('content-type')?.includes('html')) {
    event.waitUntil(keep(url, response.clone()));
  }
  return response;
}

async function keep(url: string, response: Response): Promise<void> {
  const cache = await caches.open(CACHE);
  if (!(await cache.match(url, { ignoreVary: true }))) await cache.put(url, response);
}

self.addEventListener('install', (event) => event.waitUntil(precache().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// Anything else, config.json above all, goes to the network untouched.
self.addEventListener('fetch', (event) => {
  const { url, method, mode } = event.request;
  if (method !== 'GET') return;
  if (mode === 'navigate') {
    const [path] = url.split(/[?#]/);
    if (path !== scope && path !== PAGE) return;
    event.waitUntil(dropOlderVersions());
    event.respondWith(page(event.request));
  } else if (isHashed(url) || manifest.some((entry) => scope + entry.url === url)) {
    event.respondWith(file(event));
  }
});

export {};
