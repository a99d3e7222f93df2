import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../browser/support/server.ts';
import { needProgram, test as hosting } from '../hosting/fixtures.ts';
import type { Engine, EngineHost } from './engine.ts';

export const ONE_FILE = pathToFileURL(`${ROOT}dist/omi.html`).href;

/** `launch` starts an engine on a display of its own. Its last screen is kept with the test's results. */
export const test = hosting.extend<{
  launch: (start: (host: EngineHost) => Promise<Engine>) => Promise<Engine>;
}>({
  launch: async ({ run, scratch }, use, info) => {
    const display = await run([needProgram('Xvfb'), '-displayfd', '1', '-nolisten', 'tcp'], /^\d+$/m);
    const env = {
      PATH: process.env.PATH,
      HOME: scratch,
      DISPLAY: `:${/^\d+$/m.exec(display.output)![0]}`,
    };
    let engine: Engine | undefined;
    await use(async (start) => (engine = await start({ run, env })));
    try {
      if (engine) writeFileSync(info.outputPath('last-screen.png'), await engine.screenshot());
    } finally {
      await engine?.close();
      // Given the chance, Xvfb removes its socket.
      await display.kill('SIGTERM');
    }
  },
});
