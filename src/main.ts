import './ui/shell/omi-app.ts';
import { followSettings } from './ui/shell/apply-settings.ts';

const app = document.createElement('omi-app');
// Vite fires this for any `import()` that fails, whoever asked for it.
addEventListener('vite:preloadError', () => (app.downloadFailed = true));
// Waiting for the language keeps English from flashing past.
void followSettings().then(() => document.body.append(app));
