/** Lets the deal that prompted this finish first. */
const DELAY_MS = 1000;

const fetchQuietly = (url: string): Promise<unknown> =>
  fetch(url)
    .then((response) => response.blob())
    .catch(() => undefined);

/** The language and its font came before the worker could see them, so they are asked for again. */
function keepLanguage(): void {
  for (const { name } of performance.getEntriesByType('resource')) {
    if (name.includes('/assets/language/')) void fetchQuietly(name);
  }
}

async function store(): Promise<void> {
  try {
    navigator.serviceWorker.addEventListener('controllerchange', keepLanguage);
    await navigator.serviceWorker.register('service-worker.js');
  } catch {
    // Plain http has no service workers. The browser's own cache at least lets this page outlive its server.
    const files = (await (await fetch('offline.json')).json()) as string[];
    for (const file of files) await fetchQuietly(file);
  }
}

let started = false;

/** Downloads the rest of the game, so that it plays on with no network. Call it at a quiet moment. */
export function prepareOffline(): void {
  // The one-file game has nothing more to download.
  if (started || import.meta.env.DEV || import.meta.env.MODE === 'single-file') return;
  started = true;
  setTimeout(() => void store().catch(() => undefined), DELAY_MS);
}
