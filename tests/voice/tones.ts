import { readFileSync } from 'node:fs';
import { CHROMIUM_FLAGS, findChromium } from '../browser/support/programs.ts';

/** In hertz. None is a multiple of another. */
export const TONES = [430, 610, 790, 1010, 1370];

const PROBE = readFileSync(new URL('in-page.js', import.meta.url), 'utf8')
  .replace(/^[^]*?^\(/m, '(')
  .replace(/;\s*$/, '');

/** With no tone, the page gets the browser's own fake microphone. */
export const probeScript = (tone) => `(${PROBE})(${tone}, ${JSON.stringify(TONES)})`;

export const WITH_FAKE_MICROPHONE = {
  executablePath: findChromium() ?? undefined,
  args: [...CHROMIUM_FLAGS, '--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'],
};
