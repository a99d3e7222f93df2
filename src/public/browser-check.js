// Written in ES5, for any browser. Firefox had <dialog> before findLast, which the page supplies to it.
(function () {
  if (window.HTMLDialogElement && ([].findLast || 'MozAppearance' in document.documentElement.style)) return;
  var own = document.getElementById('browser-check');
  document.documentElement.setAttribute('data-needs', own.getAttribute('data-oldest'));
  // The one-file game already holds the message.
  if (own.src) document.head.appendChild(document.createElement('script')).src = 'old-browser.js';
})();
