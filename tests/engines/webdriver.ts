// WebKitGTK and an old Firefox, through their WebDriver servers.
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { freePort } from '../browser/support/daemon.ts';
import { needProgram, skipUnless } from '../browser/support/fixtures.ts';
import type { Engine, EngineHost } from './engine.ts';

async function connect(port: number, capabilities: object): Promise<Engine> {
  let base = `http://127.0.0.1:${port}`;
  const send = async (method: string, path: string, body?: object) => {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(base + path, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver's ${path} failed: ${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => send('GET', '/status')).toPass({
    intervals: [50],
    timeout: 30_000,
  });
  const { sessionId } = await send('POST', '/session', {
    capabilities: { alwaysMatch: capabilities },
  });
  base += `/session/${sessionId}`;
  await send('POST', '/window/rect', { width: 450, height: 820 });
  return {
    open: (url) => send('POST', '/url', { url }),
    evaluate: (expression) =>
      send('POST', '/execute/sync', {
        script: `return ${expression}`,
        args: [],
      }),
    async click(x, y) {
      const actions = [
        { type: 'pointerMove', x, y, duration: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await send('POST', '/actions', {
        actions: [{ type: 'pointer', id: 'mouse', actions }],
      });
    },
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    close: () => send('DELETE', ''),
  };
}

export async function startWebKit({ run, env }: EngineHost): Promise<Engine> {
  const port = await freePort();
  await run([needProgram('WebKitWebDriver'), `--port=${port}`], null, {
    env: { ...env, LIBGL_ALWAYS_SOFTWARE: '1', NO_AT_BRIDGE: '1' },
  });
  // With no binary named, the driver starts the MiniBrowser of its own package.
  return connect(port, {});
}

/** `OLD_FIREFOX` names a conda environment that holds the packages firefox and geckodriver. */
export async function startOldFirefox({ run, env }: EngineHost): Promise<Engine> {
  const prefix = process.env.OLD_FIREFOX ?? '';
  skipUnless(prefix !== '', 'OLD_FIREFOX is not set');
  const port = await freePort();
  await run([join(prefix, 'bin/geckodriver'), `--port=${port}`], /Listening/, {
    env,
  });
  const binary = join(prefix, 'bin/FirefoxApp/firefox');
  return connect(port, {
    'moz:firefoxOptions': { binary, args: ['-headless'] },
  });
}
