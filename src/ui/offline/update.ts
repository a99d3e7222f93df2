/** Resolves once a newer service worker, if the host has one, has stored its version or failed to. */
async function updateWorker(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration?.update();
  const worker = registration?.installing ?? registration?.waiting;
  while (worker && worker.state !== 'activated' && worker.state !== 'redundant') {
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
  }
}

const hostAnswers = (): Promise<boolean> =>
  fetch(location.pathname, { cache: 'reload' }).then(
    ({ ok }) => ok,
    () => false,
  );

/**
 * Reloads the page into the newest version. A plain reload may not: on a slow link the service worker answers
 * with the version that it has stored. Where a reload could only bring the browser's error page, this keeps the
 * page and reports a failed download instead.
 */
export async function reloadToUpdate(): Promise<void> {
  if (navigator.serviceWorker?.controller) {
    await updateWorker().catch(() => undefined);
  } else if (location.protocol.startsWith('http') && !(await hostAnswers())) {
    dispatchEvent(new Event('vite:preloadError'));
    return;
  }
  location.reload();
}
