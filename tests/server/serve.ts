import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { LIMITS, type Limits, type ServerOptions } from '../../src/server/options.ts';
import { startServer } from '../../src/server/server.ts';
import { dial, frames, relayed, updateOf } from './pages.ts';

export const SCRIPT = 'console.log("omi");\n'.repeat(500);
const APP = {
  'index.html': '<!doctype html><meta content="./card.png" property="og:image" /><title>Omi</title>',
  'assets/index-a1b2c3.js': SCRIPT,
  'card.png': 'not really a picture',
  'sw.js': '',
  '.secret': 'hidden',
};

export function scratch() {
  const directory = mkdtempSync(join(tmpdir(), 'omi-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 60_000, interval: 10 });

type Overrides = Partial<Omit<ServerOptions, 'limits'>> & { limits?: Partial<Limits>; port?: number };

/** A server in this process, on loopback, which closes with the test. */
export async function serve({ port = 0, limits, ...overrides }: Overrides = {}) {
  const app = join(scratch(), 'app');
  for (const [name, text] of Object.entries({ ...APP, '../outside.txt': 'outside' })) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
  const log: string[] = [];
  const defaults = {
    stun: [],
    nostr: [],
    turn: null,
    relay: true,
    data: null,
    redis: null,
    trustProxy: false,
  };
  const server = await startServer(
    { app, port, host: '127.0.0.1' },
    { ...defaults, ...overrides, limits: { ...LIMITS, ...limits }, log: (line) => log.push(line) },
  );
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address.port}/`;

  async function get(path: string, headers = {}, options: RequestOptions = {}) {
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      request(url, { path, headers, agent: false, ...options }, resolve)
        .on('error', reject)
        .end(),
    );
    const body = Buffer.concat(await response.toArray());
    return { status: response.statusCode, headers: response.headers, body, text: body.toString() };
  }

  function page(name: string, document?: Parameters<typeof relayed>[2]) {
    const opened = relayed(url, name, document);
    onTestFinished(opened.close);
    return opened;
  }

  /** A bare socket that has entered a room and written these entries. */
  async function enter(room: string, entries?: Record<string, unknown>) {
    const client = await dial(url, 'relay');
    client.socket.send(frames.hello(room));
    if (entries) client.socket.send(frames.update(room, updateOf(entries)));
    await client.settled();
    return client;
  }

  const health = async () => JSON.parse((await get('/healthz')).text);

  return {
    url,
    port: server.address.port,
    log,
    close: server.close,
    get,
    page,
    enter,
    health,
    /** What a newcomer finds in a room. */
    async contents(room: string) {
      const visitor = page(room);
      await until(visitor.isSynced);
      visitor.close();
      return visitor.map.toJSON();
    },
    async hangUp(client: Awaited<ReturnType<typeof dial>>) {
      const { connections } = await health();
      client.socket.close();
      await until(async () => (await health()).connections < connections);
    },
  };
}
