import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { household } from './addresses.ts';
import { serveApp } from './app-files.ts';
import type { Log, ServerOptions } from './options.ts';
import { refuseUpgrade, reply } from './replies.ts';
import { startServices } from './services.ts';
import { KeyCounter } from './key-counter.ts';

export interface Site {
  /** The directory of the built app. */
  readonly app: string;
  readonly port: number;
  /** Every interface when left out. */
  readonly host?: string;
}

export interface RunningServer {
  readonly address: AddressInfo;
  close(): Promise<void>;
}

const HTTP = { headersTimeout: 15_000, requestTimeout: 15_000, connectionsCheckingInterval: 5000 };
/** Beside its WebSockets a page holds a few connections for files. */
const TCP_PER_WEBSOCKET = 2;

/** Bounds the connections that never become WebSockets, which the gate does not see. */
function limitTcp(server: Server, { limits, trustProxy }: ServerOptions): void {
  server.maxConnections = limits.connections * TCP_PER_WEBSOCKET;
  server.timeout = limits.silenceMs;
  if (trustProxy) return;
  const households = new KeyCounter();
  server.on('connection', (socket: Socket) => {
    const from = household(socket.remoteAddress ?? '');
    households.add(from);
    socket.on('close', () => households.remove(from));
    if (households.count(from) > limits.connectionsPerAddress * TCP_PER_WEBSOCKET) socket.destroy();
  });
}

/**
 * A fault in answering one request ends that connection, not the server. The error's message is not
 * logged, since it could hold a room's name.
 */
function catchingFaults<Rest extends unknown[]>(
  answer: (request: IncomingMessage, ...rest: Rest) => void | Promise<void>,
  log: Log,
): (request: IncomingMessage, ...rest: Rest) => void {
  return (request, ...rest) => {
    new Promise((resolve) => resolve(answer(request, ...rest))).catch((error: Error) => {
      log(`Failed to answer a request (${error.name}).`);
      request.socket.destroy();
    });
  };
}

/** Serves the app, its signalling and its relay on one port. */
export async function startServer({ app, port, host }: Site, options: ServerOptions): Promise<RunningServer> {
  const serveFile = serveApp(app, options);
  const server = createServer(HTTP);
  // `server.address()` turns null on closing, while requests may still be on their way.
  const services = await startServices(options, () => address);
  limitTcp(server, options);

  server.on(
    'request',
    catchingFaults(async (request, response: ServerResponse) => {
      if (request.method !== 'GET' && request.method !== 'HEAD') {
        response.setHeader('Allow', 'GET, HEAD').setHeader('Connection', 'close');
        reply(response, 405, 'Only GET and HEAD are served.');
      } else if (!services.request(request, response)) {
        await serveFile(request, response);
      }
    }, options.log),
  );
  server.on(
    'upgrade',
    catchingFaults((request, socket: Duplex, head: Buffer) => {
      if (!services.upgrade(request, socket, head)) refuseUpgrade(socket, 404, 'No such WebSocket.');
    }, options.log),
  );

  try {
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (error) {
    await services.close();
    throw error;
  }
  const address = server.address() as AddressInfo;
  server.on('error', ({ code }: NodeJS.ErrnoException) =>
    options.log(`Could not take a connection (${code}).`),
  );

  return {
    address,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      await services.close();
      server.closeAllConnections();
      await closed;
    },
  };
}
