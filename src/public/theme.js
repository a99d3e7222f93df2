// Runs before the first paint, so that the wrong theme never flashes. Written in ES5, for any browser.
(function () {
  var theme;
  try {
    theme = JSON.parse(localStorage.getItem('omi:settings')).theme;
  } catch (error) {
    // Nothing stored, or storage blocked: follow the system.
  }
  var dark = theme === 'dark' || (theme !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches);
  document.documentElement.setAttribute('data-theme', dark ? 'dark' : 'light');
})();
