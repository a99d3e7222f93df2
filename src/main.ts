import './polyfills.ts';
import './ui/shell/omi-app.ts';
import { followSettings } from './ui/shell/apply-settings.ts';

const app = document.createElement('omi-app');
// Vite fires this for any `import()` that fails, whoever asked for it.
addEventListener('vite:preloadError', () => (app.downloadFailed = true));
// browser-check.js sets this in a browser that is too old, which shows a message in place of the game.
const isTooOld = document.documentElement.hasAttribute('data-needs');
// Waiting for the language keeps English from flashing past.
if (!isTooOld) void followSettings().then(() => document.body.append(app));
