/* global document, localStorage, matchMedia */
// A classic script, so that it runs before the first paint and the wrong theme never flashes.
{
  let theme;
  try {
    theme = JSON.parse(localStorage.getItem('omi:settings')).theme;
  } catch {
    // Nothing stored, or storage blocked: follow the system.
  }
  const dark = theme === 'dark' || (theme !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches);
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
}
