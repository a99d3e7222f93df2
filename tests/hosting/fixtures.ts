import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request, type IncomingMessage, type Server } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { Daemon, freePort } from '../browser/support/daemon.ts';
import { needProgram, test as base } from '../browser/support/fixtures.ts';
import { networkAddress } from '../browser/support/server.ts';

export * from '../browser/support/fixtures.ts';

interface Fixtures {
  /** An empty directory. */
  scratch: string;
  /** Starts a program, which is killed when the test ends. */
  run: (...args: ConstructorParameters<typeof Daemon>) => Promise<Daemon>;
  /** Listens on loopback until the test ends, and returns the origin. */
  listen: (server: Server) => Promise<string>;
  redis: { url: string; process: Daemon };
  /** `address` is its host and port. */
  coturn: { address: string; secret: string; process: Daemon };
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern. */
export const test = base.extend<Fixtures>({
  scratch: async ({}, use) => {
    const directory = mkdtempSync(join(tmpdir(), 'omi-'));
    await use(directory);
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  },
  run: async ({}, use) => {
    const daemons: Daemon[] = [];
    await use((...args) => {
      daemons.push(new Daemon(...args));
      return daemons.at(-1)!.start();
    });
    await Promise.all(daemons.map((daemon) => daemon.kill()));
  },
  listen: async ({}, use) => {
    const [servers, sockets] = [new Set<Server>(), new Set<Socket>()];
    await use(async (server) => {
      servers.add(server.on('connection', (socket) => sockets.add(socket)));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    });
    for (const server of servers) server.close();
    for (const socket of sockets) socket.destroy();
  },
  redis: async ({ scratch, run }, use) => {
    const port = String(await freePort());
    const flags = ['--port', port, '--bind', '127.0.0.1', '--save', '', '--dir', scratch];
    const process = await run([needProgram('redis-server'), ...flags], /Ready to accept connections/);
    await use({ url: `redis://127.0.0.1:${port}`, process });
  },
  coturn: async ({ scratch, run }, use) => {
    const [host, port, secret] = [networkAddress(), await freePort(), 'a secret for tests'];
    const flags = `-n --verbose --no-cli --no-tls --no-dtls --log-file=stdout --simple-log --relay-threads=1
      --listening-ip=${host} --relay-ip=${host} --listening-port=${port} --realm=omi.test --use-auth-secret`;
    const files = [`--pidfile=${join(scratch, 'turn.pid')}`, `--db=${join(scratch, 'turn.db')}`];
    const command = [
      needProgram('turnserver'),
      ...flags.split(/\s+/),
      `--static-auth-secret=${secret}`,
      ...files,
    ];
    await use({ address: `${host}:${port}`, secret, process: await run(command, /UDP listener opened/) });
  },
});

/** A plain file server, with `directory` under the path `prefix`. */
export function staticHost(directory: string, prefix: string): Server {
  const files = sirv(directory, { dev: true });
  return createServer((incoming, response) => {
    if (!incoming.url!.startsWith(`${prefix}/`)) return void response.writeHead(404).end();
    incoming.url = incoming.url!.slice(prefix.length);
    files(incoming, response);
  });
}

/** A reverse proxy that puts the server on `port` under the path `prefix`, as nginx or Caddy would. */
export function reverseProxy(port: number, prefix: string): Server {
  const inside = ({ url = '', headers, socket }: IncomingMessage) => ({
    path: url.startsWith(`${prefix}/`) ? url.slice(prefix.length) : '/outside-the-prefix',
    headers: {
      ...headers,
      host: `127.0.0.1:${port}`,
      'x-forwarded-host': headers.host,
      'x-forwarded-prefix': prefix,
      'x-forwarded-for': [headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(', '),
    },
  });
  return createServer((incoming, response) => {
    request({ host: '127.0.0.1', port, ...inside(incoming) }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  }).on('upgrade', (incoming, socket) => {
    const { path, headers } = inside(incoming);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(port, '127.0.0.1').on('error', () => socket.destroy());
    upstream.write(`GET ${path} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.on('error', () => upstream.destroy());
    socket.pipe(upstream).pipe(socket);
  });
}
