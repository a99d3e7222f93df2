// The old Chromiums inside Debian's Qt WebEngine packages, through the DevTools protocol.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { freePort } from '../browser/support/daemon.ts';
import { skipUnless } from '../browser/support/fixtures.ts';
import type { Engine, EngineHost } from './engine.ts';

/** Debian's own Python, which is the one that sees Debian's packages. */
const PYTHON = '/usr/bin/python3';
const WINDOW = fileURLToPath(new URL('qt-window.py', import.meta.url));

async function connect(port: number): Promise<Engine> {
  const [page] = await (await fetch(`http://127.0.0.1:${port}/json`)).json();
  const socket = new WebSocket(page.webSocketDebuggerUrl);
  await once(socket, 'open');
  // An answer is emitted under the number of its request, and an event under its name.
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    socket.emit(`devtools:${message.id ?? message.method}`, message);
  });
  let lastId = 0;
  const send = async (method: string, params = {}) => {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const [{ result, error }] = await once(socket, `devtools:${lastId}`);
    const failure = error?.message ?? result.exceptionDetails?.exception.description;
    if (failure) throw new Error(`${method} failed: ${failure}`);
    return result;
  };
  await send('Page.enable');
  return {
    async open(url) {
      await Promise.all([once(socket, 'devtools:Page.loadEventFired'), send('Page.navigate', { url })]);
    },
    evaluate: async (expression) =>
      (await send('Runtime.evaluate', { expression, returnByValue: true })).result.value,
    async click(x, y) {
      for (const type of ['mousePressed', 'mouseReleased']) {
        await send('Input.dispatchMouseEvent', {
          type,
          x,
          y,
          button: 'left',
          clickCount: 1,
        });
      }
    },
    screenshot: async () => Buffer.from((await send('Page.captureScreenshot')).data, 'base64'),
    close: async () => socket.terminate(),
  };
}

async function startQt(binding: string, { run, env }: EngineHost): Promise<Engine> {
  const { status } = spawnSync(PYTHON, ['-c', `import ${binding}.QtWebEngineWidgets`]);
  skipUnless(status === 0, `python3-${binding.toLowerCase()}.qtwebengine is not installed`);
  const port = await freePort();
  await run([PYTHON, WINDOW, binding], /The window is ready/, {
    env: {
      ...env,
      QTWEBENGINE_REMOTE_DEBUGGING: `127.0.0.1:${port}`,
      QTWEBENGINE_CHROMIUM_FLAGS: '--disable-gpu',
      // Chromium will not start its sandbox as root.
      ...(process.getuid?.() === 0 && { QTWEBENGINE_DISABLE_SANDBOX: '1' }),
    },
  });
  return connect(port);
}

export const startChromium87 = (host: EngineHost): Promise<Engine> => startQt('PyQt5', host);
export const startChromium102 = (host: EngineHost): Promise<Engine> => startQt('PyQt6', host);
