import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { httpOrigin, isLocalVisit, networkAddresses } from './addresses.ts';
import { connectBus } from './bus.ts';
import { Gate, type UpgradeHandler } from './gate.ts';
import type { ServerOptions } from './options.ts';
import { pageConfig } from './page-config.ts';
import { RelaySession } from './relay.ts';
import { pathOf, reply } from './replies.ts';
import { RoomFiles } from './room-files.ts';
import { Rooms } from './rooms.ts';
import { Signalling } from './signalling.ts';

/** Every route but the app's own files. `request` and `upgrade` return false for a path that is not theirs. */
export interface Services {
  request(request: IncomingMessage, response: ServerResponse): boolean;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  close(): Promise<void>;
}

/** `listening` is asked where the HTTP server that carries these routes is bound. */
export async function startServices(options: ServerOptions, listening: () => AddressInfo): Promise<Services> {
  const { limits, data, log } = options;
  const files = data && new RoomFiles(data.directory, { days: data.days, bytes: limits.diskBytes }, log);
  const bus = options.redis ? await connectBus(options.redis, log) : null;
  const gate = new Gate(options);
  const signalling = new Signalling(limits, bus);
  const rooms = new Rooms(limits, bus, files);

  const sockets = new Map<string, UpgradeHandler>();
  sockets.set(
    '/signal',
    gate.route(limits.signal, (client) => signalling.open(client)),
  );
  if (options.relay)
    sockets.set(
      '/relay',
      gate.route(limits.relay, (client) => new RelaySession(client, rooms)),
    );

  function networkOrigin(): string | null {
    const { address: bound, port } = listening();
    const [address] = networkAddresses(bound);
    return address ? httpOrigin(address, port) : null;
  }

  return {
    request(request, response) {
      const path = pathOf(request);
      if (path === '/config.json') {
        reply(response, 200, pageConfig(options, isLocalVisit(request) ? networkOrigin() : null));
      } else if (path === '/healthz') {
        const redis = bus ? (bus.up ? 'up' : 'down') : 'off';
        reply(response, 200, { status: 'ok', connections: gate.size, rooms: rooms.size, redis });
      } else if (sockets.has(path)) {
        response.setHeader('Upgrade', 'websocket');
        reply(response, 426, 'This is a WebSocket. A proxy in front of it must pass the Upgrade header on.');
      } else {
        return false;
      }
      return true;
    },
    upgrade(request, socket, head) {
      const handler = sockets.get(pathOf(request));
      handler?.(request, socket, head);
      return handler !== undefined;
    },
    async close() {
      await gate.close();
      rooms.close();
      bus?.close();
    },
  };
}
