// Stands in for the helper that Vite wraps round every `import()`.
//
// Many browsers remember that a module failed to load, and refuse it without asking again until the page is
// reloaded. So the files are first downloaded with `fetch`, whose failures nothing remembers, and imported only
// once they have all arrived. The import then finds them in the cache.

/** Downloads that have succeeded or are under way. */
const downloads = new Map<string, Promise<void>>();

async function download(url: string): Promise<void> {
  const response = await fetch(url);
  // Some hosts answer for a missing file with their front page.
  if (!response.ok || response.headers.get('content-type')?.includes('html')) {
    throw new Error(`Could not download ${url}`);
  }
  await response.blob();
}

/** `files` are the module's own file and all that it imports, relative to `importer`. */
export async function __vitePreload<T>(
  load: () => Promise<T>,
  files: string[] | undefined,
  importer: string,
): Promise<T> {
  const urls = (files ?? []).map((file) => new URL(file, importer).href);
  const fresh = urls.filter((url) => !downloads.has(url));
  for (const url of fresh) downloads.set(url, download(url));
  try {
    await Promise.all(urls.flatMap((url) => downloads.get(url) ?? []));
    return await load();
  } catch (error) {
    for (const url of fresh) downloads.delete(url);
    dispatchEvent(new Event('vite:preloadError'));
    throw error;
  }
}
